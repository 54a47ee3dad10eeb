package org.pickyparser.internal.nn.kernel;

/** Weights whose products are as exact as floats allow, which learning needs. */
final class ExactWeights extends WeightSlice {
  private final Panels panels;

  ExactWeights(Kernel kernel, float[] matrix, int rows, int columns) {
    super(kernel, rows, columns);
    panels = kernel.pack(matrix, rows, columns);
  }

  @Override
  void load(float[] left, int offset, int stride, int rows, float[][] copies, float[] steps) {
    for (int row = 0; row < rows; row++) {
      System.arraycopy(left, offset + row * stride, copies[row], 0, depth);
    }
  }

  @Override
  void multiplyInto(float[][] left, float[] steps, int rows, float[] result, int offset) {
    float[][] sums = Scratch.ofThisThread().sums(columns);
    panels.multiply(left, rows, sums);
    for (int row = 0; row < rows; row++) {
      kernel.add(sums[row], 0, result, offset + row * columns, columns);
    }
  }
}
