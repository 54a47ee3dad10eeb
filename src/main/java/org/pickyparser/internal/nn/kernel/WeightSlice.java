package org.pickyparser.internal.nn.kernel;

/** Consecutive rows of a {@link PackedWeights}, and how a product with them is rounded. */
abstract sealed class WeightSlice permits ExactWeights, QuantisedWeights {
  final Kernel kernel;
  final int depth;
  final int columns;

  WeightSlice(Kernel kernel, int depth, int columns) {
    this.kernel = kernel;
    this.depth = depth;
    this.columns = columns;
  }

  /**
   * Copies rows of the left-hand matrix, which are {@code stride} apart, and sets each one's step:
   * what a 1 in its copy stands for.
   */
  abstract void load(
      float[] left, int offset, int stride, int rows, float[][] copies, float[] steps);

  /** Adds the product of some rows to the result, given the steps that {@link #load} set. */
  abstract void multiplyInto(float[][] left, float[] steps, int rows, float[] result, int offset);
}
