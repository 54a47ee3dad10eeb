package org.pickyparser.internal.network.kernel;

import static org.pickyparser.internal.network.kernel.Activation.LIMIT;
import static org.pickyparser.internal.network.kernel.Activation.P0;
import static org.pickyparser.internal.network.kernel.Activation.P1;
import static org.pickyparser.internal.network.kernel.Activation.P2;
import static org.pickyparser.internal.network.kernel.Activation.Q1;
import static org.pickyparser.internal.network.kernel.Activation.Q2;
import static org.pickyparser.internal.network.kernel.Activation.Q3;

import java.util.Arrays;

/** The kernel for a JVM without the Vector API. */
final class PlainKernel implements Kernel {
  private static final int ROWS_IN_CACHE = 8;

  @Override
  public Factor pack(float[] matrix, int rows, int columns) {
    float[][] split = new float[rows][];
    for (int row = 0; row < rows; row++) {
      split[row] = Arrays.copyOfRange(matrix, row * columns, (row + 1) * columns);
    }
    return new Rows(split, columns);
  }

  /** An array for each row: the JIT vectorises a loop only if its arrays share one index. */
  private static final class Rows implements Factor {
    private final float[][] right;
    private final int columns;

    Rows(float[][] right, int columns) {
      this.right = right;
      this.columns = columns;
    }

    @Override
    public void multiplyInto(
        float[] left, int leftOffset, int rows, float[] result, int resultOffset) {
      float[][] sums = new float[Math.min(rows, ROWS_IN_CACHE)][columns];
      for (int first = 0; first < rows; first += ROWS_IN_CACHE) {
        int count = Math.min(ROWS_IN_CACHE, rows - first);
        for (int row = 0; row < count; row++) {
          System.arraycopy(result, resultOffset + (first + row) * columns, sums[row], 0, columns);
        }
        multiplyBlock(left, leftOffset + first * right.length, count, sums);
        for (int row = 0; row < count; row++) {
          System.arraycopy(sums[row], 0, result, resultOffset + (first + row) * columns, columns);
        }
      }
    }

    private void multiplyBlock(float[] left, int leftOffset, int rows, float[][] sums) {
      int depth = right.length;
      int k = 0;
      for (; k + 4 <= depth; k += 4) {
        for (int row = 0; row < rows; row++) {
          addFourRows(left, leftOffset + row * depth + k, k, sums[row]);
        }
      }
      for (; k < depth; k++) {
        for (int row = 0; row < rows; row++) {
          addRow(left[leftOffset + row * depth + k], right[k], sums[row]);
        }
      }
    }

    private void addFourRows(float[] left, int offset, int k, float[] sum) {
      float scale0 = left[offset];
      float scale1 = left[offset + 1];
      float scale2 = left[offset + 2];
      float scale3 = left[offset + 3];
      float[] row0 = right[k];
      float[] row1 = right[k + 1];
      float[] row2 = right[k + 2];
      float[] row3 = right[k + 3];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += (scale0 * row0[i] + scale1 * row1[i]) + (scale2 * row2[i] + scale3 * row3[i]);
      }
    }

    private static void addRow(float scale, float[] row, float[] sum) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += scale * row[i];
      }
    }
  }

  @Override
  public void activate(Activation activation, float[] values, int offset, int length) {
    float scale = activation.scale;
    float shift = activation.shift;
    for (int i = offset; i < offset + length; i++) {
      float x = Math.max(-LIMIT, Math.min(LIMIT, values[i] * scale));
      float square = x * x;
      float above = ((square + P2) * square + P1) * square + P0;
      float below = ((square * Q3 + Q2) * square + Q1) * square + P0;
      values[i] = x * above / below * scale + shift;
    }
  }

  @Override
  public void multiplyBySlope(
      Activation activation, float[] outputs, float[] gradients, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      float centred = outputs[i] - activation.shift;
      gradients[i] *= activation.scale * activation.scale - centred * centred;
    }
  }

  @Override
  public void add(float[] x, int xOffset, float[] sum, int sumOffset, int length) {
    for (int i = 0; i < length; i++) {
      sum[sumOffset + i] += x[xOffset + i];
    }
  }

  @Override
  public void addProduct(
      float[] x, int xOffset, float[] y, int yOffset, float[] sum, int sumOffset, int length) {
    for (int i = 0; i < length; i++) {
      sum[sumOffset + i] += x[xOffset + i] * y[yOffset + i];
    }
  }

  @Override
  public float dot(float[] x, int xOffset, float[] y, int yOffset, int length) {
    float sum = 0;
    for (int i = 0; i < length; i++) {
      sum += x[xOffset + i] * y[yOffset + i];
    }
    return sum;
  }

  @Override
  public float rectifiedDot(
      float[] x, int xOffset, float[] y, int yOffset, float[] z, int zOffset, float[] weights) {
    float twice = 0;
    for (int i = 0; i < weights.length; i++) {
      float input = x[xOffset + i] + y[yOffset + i] + z[zOffset + i];
      twice += weights[i] * (input + Math.abs(input));
    }
    return twice / 2;
  }
}
