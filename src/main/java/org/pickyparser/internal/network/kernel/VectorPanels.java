package org.pickyparser.internal.network.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A matrix cut into panels two vectors wide, each contiguous, so that a product streams through
 * memory while a tile of the result stays in registers. Every tile adds its terms in the same
 * order.
 */
final class VectorPanels implements Kernel.Factor {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int PANEL = 2 * LANES;
  private static final int ROWS_IN_CACHE = 64;

  private final float[][] panels;
  private final int depth;
  private final int columns;

  VectorPanels(float[] matrix, int rows, int columns) {
    this.depth = rows;
    this.columns = columns;
    this.panels = new float[columns / PANEL][rows * PANEL];
    for (int row = 0; row < rows; row++) {
      for (int panel = 0; panel < panels.length; panel++) {
        System.arraycopy(matrix, row * columns + panel * PANEL, panels[panel], row * PANEL, PANEL);
      }
    }
  }

  @Override
  public void multiplyInto(
      float[] left, int leftOffset, int rows, float[] result, int resultOffset) {
    for (int first = 0; first < rows; first += ROWS_IN_CACHE) {
      int end = Math.min(rows, first + ROWS_IN_CACHE);
      for (int panel = 0; panel < panels.length; panel++) {
        int at = resultOffset + panel * PANEL;
        int row = first;
        for (; row + 4 <= end; row += 4) {
          fourRows(left, leftOffset + row * depth, panels[panel], result, at + row * columns);
        }
        if (row + 2 <= end) {
          twoRows(left, leftOffset + row * depth, panels[panel], result, at + row * columns);
          row += 2;
        }
        if (row < end) {
          oneRow(left, leftOffset + row * depth, panels[panel], result, at + row * columns);
        }
      }
    }
  }

  /** Eight independent sums keep both multiply-add units busy. */
  private void fourRows(float[] left, int leftOffset, float[] panel, float[] result, int at) {
    FloatVector low0 = FloatVector.fromArray(SPECIES, result, at);
    FloatVector high0 = FloatVector.fromArray(SPECIES, result, at + LANES);
    FloatVector low1 = FloatVector.fromArray(SPECIES, result, at + columns);
    FloatVector high1 = FloatVector.fromArray(SPECIES, result, at + columns + LANES);
    FloatVector low2 = FloatVector.fromArray(SPECIES, result, at + 2 * columns);
    FloatVector high2 = FloatVector.fromArray(SPECIES, result, at + 2 * columns + LANES);
    FloatVector low3 = FloatVector.fromArray(SPECIES, result, at + 3 * columns);
    FloatVector high3 = FloatVector.fromArray(SPECIES, result, at + 3 * columns + LANES);
    for (int k = 0; k < depth; k++) {
      FloatVector low = FloatVector.fromArray(SPECIES, panel, k * PANEL);
      FloatVector high = FloatVector.fromArray(SPECIES, panel, k * PANEL + LANES);
      FloatVector scale0 = FloatVector.broadcast(SPECIES, left[leftOffset + k]);
      low0 = scale0.fma(low, low0);
      high0 = scale0.fma(high, high0);
      FloatVector scale1 = FloatVector.broadcast(SPECIES, left[leftOffset + depth + k]);
      low1 = scale1.fma(low, low1);
      high1 = scale1.fma(high, high1);
      FloatVector scale2 = FloatVector.broadcast(SPECIES, left[leftOffset + 2 * depth + k]);
      low2 = scale2.fma(low, low2);
      high2 = scale2.fma(high, high2);
      FloatVector scale3 = FloatVector.broadcast(SPECIES, left[leftOffset + 3 * depth + k]);
      low3 = scale3.fma(low, low3);
      high3 = scale3.fma(high, high3);
    }
    low0.intoArray(result, at);
    high0.intoArray(result, at + LANES);
    low1.intoArray(result, at + columns);
    high1.intoArray(result, at + columns + LANES);
    low2.intoArray(result, at + 2 * columns);
    high2.intoArray(result, at + 2 * columns + LANES);
    low3.intoArray(result, at + 3 * columns);
    high3.intoArray(result, at + 3 * columns + LANES);
  }

  private void twoRows(float[] left, int leftOffset, float[] panel, float[] result, int at) {
    FloatVector low0 = FloatVector.fromArray(SPECIES, result, at);
    FloatVector high0 = FloatVector.fromArray(SPECIES, result, at + LANES);
    FloatVector low1 = FloatVector.fromArray(SPECIES, result, at + columns);
    FloatVector high1 = FloatVector.fromArray(SPECIES, result, at + columns + LANES);
    for (int k = 0; k < depth; k++) {
      FloatVector low = FloatVector.fromArray(SPECIES, panel, k * PANEL);
      FloatVector high = FloatVector.fromArray(SPECIES, panel, k * PANEL + LANES);
      FloatVector scale0 = FloatVector.broadcast(SPECIES, left[leftOffset + k]);
      low0 = scale0.fma(low, low0);
      high0 = scale0.fma(high, high0);
      FloatVector scale1 = FloatVector.broadcast(SPECIES, left[leftOffset + depth + k]);
      low1 = scale1.fma(low, low1);
      high1 = scale1.fma(high, high1);
    }
    low0.intoArray(result, at);
    high0.intoArray(result, at + LANES);
    low1.intoArray(result, at + columns);
    high1.intoArray(result, at + columns + LANES);
  }

  private void oneRow(float[] left, int leftOffset, float[] panel, float[] result, int at) {
    FloatVector low0 = FloatVector.fromArray(SPECIES, result, at);
    FloatVector high0 = FloatVector.fromArray(SPECIES, result, at + LANES);
    for (int k = 0; k < depth; k++) {
      FloatVector low = FloatVector.fromArray(SPECIES, panel, k * PANEL);
      FloatVector high = FloatVector.fromArray(SPECIES, panel, k * PANEL + LANES);
      FloatVector scale0 = FloatVector.broadcast(SPECIES, left[leftOffset + k]);
      low0 = scale0.fma(low, low0);
      high0 = scale0.fma(high, high0);
    }
    low0.intoArray(result, at);
    high0.intoArray(result, at + LANES);
  }
}
