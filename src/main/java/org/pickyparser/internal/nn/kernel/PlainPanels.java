package org.pickyparser.internal.nn.kernel;

import java.util.Arrays;

/** An array for each row: the JIT vectorises a loop only if its arrays share one index. */
final class PlainPanels implements Panels {
  private static final int STRIDE = 4;

  private final float[][] right;
  private final int depth;
  private final int columns;

  PlainPanels(float[] matrix, int rows, int columns) {
    this.depth = rows;
    this.columns = columns;
    right = new float[rows][];
    for (int row = 0; row < rows; row++) {
      right[row] = Arrays.copyOfRange(matrix, row * columns, (row + 1) * columns);
    }
  }

  /** Skips the zeros on the left, which are half of a rounded matrix. */
  @Override
  public void multiply(float[][] left, int rows, float[][] sums) {
    int[] terms = new int[depth];
    for (int row = 0; row < rows; row++) {
      Arrays.fill(sums[row], 0, columns, 0);
      int count = listNonZero(left[row], terms);
      int next = 0;
      for (; next + STRIDE <= count; next += STRIDE) {
        addFourRows(left[row], terms, next, sums[row]);
      }
      for (; next < count; next++) {
        addRow(left[row][terms[next]], right[terms[next]], sums[row]);
      }
    }
  }

  /**
   * Lists where a row as long as {@code terms} is not zero, and returns the count. It has no
   * branch, since the processor could not foresee one.
   */
  static int listNonZero(float[] left, int[] terms) {
    int count = 0;
    for (int k = 0; k < terms.length; k++) {
      terms[count] = k;
      count += -(Float.floatToRawIntBits(left[k]) & Integer.MAX_VALUE) >>> 31;
    }
    return count;
  }

  /** The JIT would not vectorise a larger loop. */
  private void addFourRows(float[] left, int[] terms, int first, float[] sum) {
    float scale0 = left[terms[first]];
    float scale1 = left[terms[first + 1]];
    float scale2 = left[terms[first + 2]];
    float scale3 = left[terms[first + 3]];
    float[] row0 = right[terms[first]];
    float[] row1 = right[terms[first + 1]];
    float[] row2 = right[terms[first + 2]];
    float[] row3 = right[terms[first + 3]];
    for (int i = 0; i < columns; i++) {
      sum[i] += (scale0 * row0[i] + scale1 * row1[i]) + (scale2 * row2[i] + scale3 * row3[i]);
    }
  }

  private void addRow(float scale, float[] row, float[] sum) {
    for (int i = 0; i < columns; i++) {
      sum[i] += scale * row[i];
    }
  }
}
