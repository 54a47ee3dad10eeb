package org.pickyparser.internal.nn.kernel;

/**
 * Packed weights whose products have the same bits on every machine.
 *
 * <p>Every row on the left and every column on the right is rounded to integers, in steps of its
 * own that keep it within a certain length. By the Cauchy-Schwarz inequality, no sum of their
 * products then exceeds that length squared. Floats hold such sums exactly, in whatever order a
 * kernel adds them. The depth must be a multiple of {@link Kernel#WIDTH_UNIT}.
 */
abstract sealed class QuantisedWeights extends WeightSlice
    permits FineQuantisedWeights, CoarseQuantisedWeights {
  /** Adding this to a small float, and taking it away again, rounds to the nearest integer. */
  static final float ROUNDER = 0x1.8p23f;

  /**
   * Leaves room for what rounding adds to a length. If that is too little, the step grows again.
   */
  private static final float MARGIN = 1.025f;

  /** Spares a row of zeros a division by zero. */
  private static final float LEAST_STEP = 1e-15f;

  final float[] columnSteps;
  private final float largestSum;

  QuantisedWeights(Kernel kernel, int depth, int columns, float largestSum) {
    super(kernel, depth, columns);
    this.columnSteps = new float[columns];
    this.largestSum = largestSum;
  }

  /** Returns the matrix in whole steps, and sets {@link #columnSteps}. */
  final float[] roundColumns(float[] matrix) {
    float[] whole = new float[depth * columns];
    float[] exact = new float[depth];
    float[][] rounded = new float[1][depth];
    float[] step = new float[1];
    for (int column = 0; column < columns; column++) {
      copy(matrix, column, columns, exact, 0, 1);
      load(exact, 0, depth, 1, rounded, step);
      columnSteps[column] = step[0];
      copy(rounded[0], 0, 1, whole, column, columns);
    }
    return whole;
  }

  private void copy(float[] from, int start, int stride, float[] to, int toStart, int toStride) {
    for (int row = 0; row < depth; row++) {
      to[toStart + row * toStride] = from[start + row * stride];
    }
  }

  /** Finds all steps first, so that the processor need not wait for each square root. */
  @Override
  final void load(float[] left, int offset, int stride, int rows, float[][] copies, float[] steps) {
    for (int row = 0; row < rows; row++) {
      float squaredLength =
          kernel.dot(left, offset + row * stride, left, offset + row * stride, depth);
      steps[row] = MARGIN * (float) Math.sqrt(squaredLength / largestSum) + LEAST_STEP;
    }
    for (int row = 0; row < rows; row++) {
      while (kernel.round(left, offset + row * stride, 1 / steps[row], copies[row], depth)
          > largestSum) {
        steps[row] *= MARGIN;
      }
    }
  }
}
