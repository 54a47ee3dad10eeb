package org.pickyparser.internal.network.kernel;

/**
 * The order in which every kernel sums a dot product: term i goes to strand i mod 16, as in the
 * widest vector. The order of {@code reduceLanes} changes when the JIT compiles it.
 */
final class Strands {
  static final int COUNT = 16;

  private Strands() {}

  static float sum(float[] strands) {
    return (four(strands, 0) + four(strands, 4)) + (four(strands, 8) + four(strands, 12));
  }

  private static float four(float[] strands, int first) {
    return (strands[first] + strands[first + 1]) + (strands[first + 2] + strands[first + 3]);
  }
}
