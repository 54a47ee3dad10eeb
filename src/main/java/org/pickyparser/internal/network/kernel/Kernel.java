package org.pickyparser.internal.network.kernel;

/**
 * Arithmetic on row-major float arrays.
 *
 * <p>Every width and length must be a multiple of {@link #WIDTH_UNIT}, so that no loop has a tail.
 * Each result is summed in a fixed order that does not depend on the rows beside it, which is why a
 * sentence gets the same scores in any batch.
 */
public interface Kernel {
  /** Two of the widest vectors that a processor has. */
  int WIDTH_UNIT = 32;

  /** A product is fastest when its number of rows is a multiple of this. */
  int ROW_UNIT = 6;

  /** The fastest kernel that this JVM can run. */
  Kernel FASTEST = KernelChoice.fastest();

  /** Rounds a width up to a multiple of {@link #WIDTH_UNIT}. */
  static int padded(int width) {
    return (width + WIDTH_UNIT - 1) / WIDTH_UNIT * WIDTH_UNIT;
  }

  /** The right-hand matrix of a product, laid out for the kernel that packed it. */
  interface Factor {
    /** Adds {@code left} × this to {@code result}, for {@code rows} rows from the given offsets. */
    void multiplyInto(float[] left, int leftOffset, int rows, float[] result, int resultOffset);
  }

  /** Copies a matrix for use in products. Only {@code columns} must be a multiple of the unit. */
  Factor pack(float[] matrix, int rows, int columns);

  /** Sets each value v to {@code activation}(v). */
  void activate(Activation activation, float[] values, int offset, int length);

  /** Multiplies each gradient by the slope at which {@code activation} gave that output. */
  void multiplyBySlope(
      Activation activation, float[] outputs, float[] gradients, int offset, int length);

  /** Adds x to {@code sum}, element by element. */
  void add(float[] x, int xOffset, float[] sum, int sumOffset, int length);

  /** Adds x · y to {@code sum}, element by element. */
  void addProduct(
      float[] x, int xOffset, float[] y, int yOffset, float[] sum, int sumOffset, int length);

  /** Returns the sum of x · y. */
  float dot(float[] x, int xOffset, float[] y, int yOffset, int length);

  /** Returns the sum of {@code weights} · max(0, x + y + z), over the length of the weights. */
  float rectifiedDot(
      float[] x, int xOffset, float[] y, int yOffset, float[] z, int zOffset, float[] weights);
}
