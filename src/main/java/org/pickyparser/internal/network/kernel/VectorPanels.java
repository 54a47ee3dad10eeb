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
  private static final int TILE = Kernel.ROW_UNIT;
  private static final int TILES_IN_CACHE = 8;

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
    int tiled = rows - rows % TILE;
    float[][] tiles = new float[Math.min(TILES_IN_CACHE, tiled / TILE)][depth * TILE];
    for (int first = 0; first < tiled; first += TILES_IN_CACHE * TILE) {
      int count = Math.min(TILES_IN_CACHE, (tiled - first) / TILE);
      for (int tile = 0; tile < count; tile++) {
        interleave(left, leftOffset + (first + tile * TILE) * depth, tiles[tile]);
      }
      multiplyTiles(tiles, count, result, resultOffset + first * columns);
    }
    if (tiled < rows) {
      multiplyRest(
          left, leftOffset + tiled * depth, rows - tiled, result, resultOffset + tiled * columns);
    }
  }

  private void multiplyTiles(float[][] tiles, int count, float[] result, int resultOffset) {
    for (int panel = 0; panel < panels.length; panel++) {
      for (int tile = 0; tile < count; tile++) {
        sixRows(
            tiles[tile],
            panels[panel],
            result,
            resultOffset + tile * TILE * columns + panel * PANEL);
      }
    }
  }

  private void multiplyRest(
      float[] left, int leftOffset, int rows, float[] result, int resultOffset) {
    for (int panel = 0; panel < panels.length; panel++) {
      int at = resultOffset + panel * PANEL;
      int row = 0;
      for (; row + 2 <= rows; row += 2) {
        twoRows(left, leftOffset + row * depth, panels[panel], result, at + row * columns);
      }
      if (row < rows) {
        oneRow(left, leftOffset + row * depth, panels[panel], result, at + row * columns);
      }
    }
  }

  /** Interleaves a tile's rows, so that the product reads them through one index. */
  private void interleave(float[] left, int leftOffset, float[] tile) {
    for (int row = 0; row < TILE; row++) {
      int from = leftOffset + row * depth;
      for (int k = 0; k < depth; k++) {
        tile[k * TILE + row] = left[from + k];
      }
    }
  }

  /** Twelve sums, two columns and a scale fill 15 of AVX2's 16 registers. */
  private void sixRows(float[] tile, float[] panel, float[] result, int at) {
    FloatVector low0 = FloatVector.fromArray(SPECIES, result, at);
    FloatVector high0 = FloatVector.fromArray(SPECIES, result, at + LANES);
    FloatVector low1 = FloatVector.fromArray(SPECIES, result, at + columns);
    FloatVector high1 = FloatVector.fromArray(SPECIES, result, at + columns + LANES);
    FloatVector low2 = FloatVector.fromArray(SPECIES, result, at + 2 * columns);
    FloatVector high2 = FloatVector.fromArray(SPECIES, result, at + 2 * columns + LANES);
    FloatVector low3 = FloatVector.fromArray(SPECIES, result, at + 3 * columns);
    FloatVector high3 = FloatVector.fromArray(SPECIES, result, at + 3 * columns + LANES);
    FloatVector low4 = FloatVector.fromArray(SPECIES, result, at + 4 * columns);
    FloatVector high4 = FloatVector.fromArray(SPECIES, result, at + 4 * columns + LANES);
    FloatVector low5 = FloatVector.fromArray(SPECIES, result, at + 5 * columns);
    FloatVector high5 = FloatVector.fromArray(SPECIES, result, at + 5 * columns + LANES);
    for (int k = 0; k < depth; k++) {
      FloatVector low = FloatVector.fromArray(SPECIES, panel, k * PANEL);
      FloatVector high = FloatVector.fromArray(SPECIES, panel, k * PANEL + LANES);
      FloatVector scale0 = FloatVector.broadcast(SPECIES, tile[k * TILE]);
      low0 = scale0.fma(low, low0);
      high0 = scale0.fma(high, high0);
      FloatVector scale1 = FloatVector.broadcast(SPECIES, tile[k * TILE + 1]);
      low1 = scale1.fma(low, low1);
      high1 = scale1.fma(high, high1);
      FloatVector scale2 = FloatVector.broadcast(SPECIES, tile[k * TILE + 2]);
      low2 = scale2.fma(low, low2);
      high2 = scale2.fma(high, high2);
      FloatVector scale3 = FloatVector.broadcast(SPECIES, tile[k * TILE + 3]);
      low3 = scale3.fma(low, low3);
      high3 = scale3.fma(high, high3);
      FloatVector scale4 = FloatVector.broadcast(SPECIES, tile[k * TILE + 4]);
      low4 = scale4.fma(low, low4);
      high4 = scale4.fma(high, high4);
      FloatVector scale5 = FloatVector.broadcast(SPECIES, tile[k * TILE + 5]);
      low5 = scale5.fma(low, low5);
      high5 = scale5.fma(high, high5);
    }
    low0.intoArray(result, at);
    high0.intoArray(result, at + LANES);
    low1.intoArray(result, at + columns);
    high1.intoArray(result, at + columns + LANES);
    low2.intoArray(result, at + 2 * columns);
    high2.intoArray(result, at + 2 * columns + LANES);
    low3.intoArray(result, at + 3 * columns);
    high3.intoArray(result, at + 3 * columns + LANES);
    low4.intoArray(result, at + 4 * columns);
    high4.intoArray(result, at + 4 * columns + LANES);
    low5.intoArray(result, at + 5 * columns);
    high5.intoArray(result, at + 5 * columns + LANES);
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
