package org.pickyparser.internal.nn.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A matrix cut into panels two vectors wide, each contiguous, so that a product streams through
 * memory while a tile of the result stays in registers. Every tile adds its terms in the same
 * order.
 */
final class VectorPanels implements Panels {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int PANEL = 2 * LANES;
  private static final int TILE = Kernel.ROW_UNIT;
  private static final boolean HAS_32_REGISTERS = LANES == 16;

  private final float[][] panels;
  private final int depth;

  VectorPanels(float[] matrix, int rows, int columns) {
    this.depth = rows;
    this.panels = new float[columns / PANEL][rows * PANEL];
    for (int row = 0; row < rows; row++) {
      for (int panel = 0; panel < panels.length; panel++) {
        System.arraycopy(matrix, row * columns + panel * PANEL, panels[panel], row * PANEL, PANEL);
      }
    }
  }

  @Override
  public void multiply(float[][] left, int rows, float[][] sums) {
    for (int panel = 0; panel < panels.length; panel++) {
      int first = 0;
      for (; HAS_32_REGISTERS && first + TILE < rows; first += 2 * TILE) {
        eightRows(left, first, panels[panel], sums, panel * PANEL);
      }
      for (; first < rows; first += TILE) {
        fourRows(left, first, panels[panel], sums, panel * PANEL);
      }
    }
  }

  /** With more rows than this, the JIT runs out of AVX2's 16 registers. */
  private void fourRows(float[][] left, int first, float[] panel, float[][] sums, int at) {
    float[] row0 = left[first];
    float[] row1 = left[first + 1];
    float[] row2 = left[first + 2];
    float[] row3 = left[first + 3];
    FloatVector zero = FloatVector.zero(SPECIES);
    FloatVector low0 = zero;
    FloatVector high0 = zero;
    FloatVector low1 = zero;
    FloatVector high1 = zero;
    FloatVector low2 = zero;
    FloatVector high2 = zero;
    FloatVector low3 = zero;
    FloatVector high3 = zero;
    for (int k = 0; k < depth; k++) {
      FloatVector low = FloatVector.fromArray(SPECIES, panel, k * PANEL);
      FloatVector high = FloatVector.fromArray(SPECIES, panel, k * PANEL + LANES);
      FloatVector scale0 = FloatVector.broadcast(SPECIES, row0[k]);
      low0 = scale0.fma(low, low0);
      high0 = scale0.fma(high, high0);
      FloatVector scale1 = FloatVector.broadcast(SPECIES, row1[k]);
      low1 = scale1.fma(low, low1);
      high1 = scale1.fma(high, high1);
      FloatVector scale2 = FloatVector.broadcast(SPECIES, row2[k]);
      low2 = scale2.fma(low, low2);
      high2 = scale2.fma(high, high2);
      FloatVector scale3 = FloatVector.broadcast(SPECIES, row3[k]);
      low3 = scale3.fma(low, low3);
      high3 = scale3.fma(high, high3);
    }
    low0.intoArray(sums[first], at);
    high0.intoArray(sums[first], at + LANES);
    low1.intoArray(sums[first + 1], at);
    high1.intoArray(sums[first + 1], at + LANES);
    low2.intoArray(sums[first + 2], at);
    high2.intoArray(sums[first + 2], at + LANES);
    low3.intoArray(sums[first + 3], at);
    high3.intoArray(sums[first + 3], at + LANES);
  }

  /** Reads a panel half as often, which matters when it does not fit the first cache. */
  private void eightRows(float[][] left, int first, float[] panel, float[][] sums, int at) {
    float[] row0 = left[first];
    float[] row1 = left[first + 1];
    float[] row2 = left[first + 2];
    float[] row3 = left[first + 3];
    float[] row4 = left[first + 4];
    float[] row5 = left[first + 5];
    float[] row6 = left[first + 6];
    float[] row7 = left[first + 7];
    FloatVector zero = FloatVector.zero(SPECIES);
    FloatVector low0 = zero;
    FloatVector high0 = zero;
    FloatVector low1 = zero;
    FloatVector high1 = zero;
    FloatVector low2 = zero;
    FloatVector high2 = zero;
    FloatVector low3 = zero;
    FloatVector high3 = zero;
    FloatVector low4 = zero;
    FloatVector high4 = zero;
    FloatVector low5 = zero;
    FloatVector high5 = zero;
    FloatVector low6 = zero;
    FloatVector high6 = zero;
    FloatVector low7 = zero;
    FloatVector high7 = zero;
    for (int k = 0; k < depth; k++) {
      FloatVector low = FloatVector.fromArray(SPECIES, panel, k * PANEL);
      FloatVector high = FloatVector.fromArray(SPECIES, panel, k * PANEL + LANES);
      FloatVector scale0 = FloatVector.broadcast(SPECIES, row0[k]);
      low0 = scale0.fma(low, low0);
      high0 = scale0.fma(high, high0);
      FloatVector scale1 = FloatVector.broadcast(SPECIES, row1[k]);
      low1 = scale1.fma(low, low1);
      high1 = scale1.fma(high, high1);
      FloatVector scale2 = FloatVector.broadcast(SPECIES, row2[k]);
      low2 = scale2.fma(low, low2);
      high2 = scale2.fma(high, high2);
      FloatVector scale3 = FloatVector.broadcast(SPECIES, row3[k]);
      low3 = scale3.fma(low, low3);
      high3 = scale3.fma(high, high3);
      FloatVector scale4 = FloatVector.broadcast(SPECIES, row4[k]);
      low4 = scale4.fma(low, low4);
      high4 = scale4.fma(high, high4);
      FloatVector scale5 = FloatVector.broadcast(SPECIES, row5[k]);
      low5 = scale5.fma(low, low5);
      high5 = scale5.fma(high, high5);
      FloatVector scale6 = FloatVector.broadcast(SPECIES, row6[k]);
      low6 = scale6.fma(low, low6);
      high6 = scale6.fma(high, high6);
      FloatVector scale7 = FloatVector.broadcast(SPECIES, row7[k]);
      low7 = scale7.fma(low, low7);
      high7 = scale7.fma(high, high7);
    }
    low0.intoArray(sums[first], at);
    high0.intoArray(sums[first], at + LANES);
    low1.intoArray(sums[first + 1], at);
    high1.intoArray(sums[first + 1], at + LANES);
    low2.intoArray(sums[first + 2], at);
    high2.intoArray(sums[first + 2], at + LANES);
    low3.intoArray(sums[first + 3], at);
    high3.intoArray(sums[first + 3], at + LANES);
    low4.intoArray(sums[first + 4], at);
    high4.intoArray(sums[first + 4], at + LANES);
    low5.intoArray(sums[first + 5], at);
    high5.intoArray(sums[first + 5], at + LANES);
    low6.intoArray(sums[first + 6], at);
    high6.intoArray(sums[first + 6], at + LANES);
    low7.intoArray(sums[first + 7], at);
    high7.intoArray(sums[first + 7], at + LANES);
  }
}
