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

  /**
   * Returns the matrix in whole steps, and sets {@link #columnSteps}. This is done as a model
   * loads, when the Vector API is not compiled yet, and far slower than plain loops.
   */
  final float[] roundColumns(float[] matrix) {
    Kernel plain = new PlainKernel();
    float[] whole = new float[depth * columns];
    float[] exact = new float[depth];
    float[] rounded = new float[depth];
    for (int column = 0; column < columns; column++) {
      copy(matrix, column, columns, exact, 0, 1);
      columnSteps[column] = round(plain, exact, 0, firstStep(plain, exact, 0), rounded);
      copy(rounded, 0, 1, whole, column, columns);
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
      steps[row] = firstStep(kernel, left, offset + row * stride);
    }
    for (int row = 0; row < rows; row++) {
      steps[row] = round(kernel, left, offset + row * stride, steps[row], copies[row]);
    }
  }

  private float firstStep(Kernel by, float[] values, int offset) {
    float squaredLength = by.dot(values, offset, values, offset, depth);
    return MARGIN * (float) Math.sqrt(squaredLength / largestSum) + LEAST_STEP;
  }

  /** Returns the step that was large enough. */
  private float round(Kernel by, float[] values, int offset, float firstStep, float[] rounded) {
    float step = firstStep;
    while (by.round(values, offset, 1 / step, rounded, depth) > largestSum) {
      step *= MARGIN;
    }
    return step;
  }
}
