package org.pickyparser.internal.network.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pickyparser.Samples.randomFloats;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each kernel to the textbook formulas. */
class KernelTest {
  private final Random random = new Random(7);

  static List<Kernel> kernels() {
    return List.of(new PlainKernel(), Kernel.FASTEST);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void addsTheProductOfMatricesOfAnyHeightAndDepth(Kernel kernel) {
    for (int rows : new int[] {0, 1, 2, 3, 7, 11, 110}) {
      int depth = 1 + random.nextInt(40);
      float[] left = randomFloats(random, 5 + rows * depth);
      float[] right = randomFloats(random, depth * 64);
      float[] result = randomFloats(random, 3 + rows * 64);
      float[] expected = result.clone();
      for (int cell = 0; cell < rows * 64; cell++) {
        for (int k = 0; k < depth; k++) {
          expected[3 + cell] += left[5 + cell / 64 * depth + k] * right[k * 64 + cell % 64];
        }
      }
      kernel.pack(right, depth, 64).multiplyInto(left, 5, rows, result, 3);
      assertArrayEquals(expected, result, 1e-4f);
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void givesARowTheSameBitsAloneAsAmongOthers(Kernel kernel) {
    float[] left = randomFloats(random, 11 * 37);
    Kernel.Factor right = kernel.pack(randomFloats(random, 37 * 32), 37, 32);
    float[] together = new float[11 * 32];
    right.multiplyInto(left, 0, 11, together, 0);
    for (int row = 0; row < 11; row++) {
      float[] alone = new float[32];
      right.multiplyInto(left, row * 37, 1, alone, 0);
      assertArrayEquals(Arrays.copyOfRange(together, row * 32, row * 32 + 32), alone);
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void approximatesTanhAndTheSigmoid(Kernel kernel) {
    float[] tanh = new float[640];
    for (int i = 0; i < tanh.length; i++) {
      tanh[i] = (i - 320) / 16f;
    }
    float[] sigmoid = tanh.clone();
    kernel.activate(Activation.TANH, tanh, 0, tanh.length);
    kernel.activate(Activation.SIGMOID, sigmoid, 0, sigmoid.length);
    for (int i = 0; i < tanh.length; i++) {
      double x = (i - 320) / 16.0;
      assertEquals(Math.tanh(x), tanh[i], 1e-4);
      assertEquals(1 / (1 + Math.exp(-x)), sigmoid[i], 1e-4);
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void worksElementByElementFromOffsets(Kernel kernel) {
    float[] x = randomFloats(random, 70);
    float[] y = randomFloats(random, 70);
    float[] weights = randomFloats(random, 64);
    float[] sum = new float[64];
    kernel.add(x, 1, sum, 0, 64);
    kernel.addProduct(x, 2, y, 3, sum, 0, 64);
    kernel.multiplyBySlope(Activation.TANH, weights, sum, 0, 64);
    double dot = 0;
    double rectified = 0;
    for (int i = 0; i < 64; i++) {
      assertEquals((x[i + 1] + x[i + 2] * y[i + 3]) * (1 - weights[i] * weights[i]), sum[i], 1e-4);
      dot += x[i + 1] * y[i + 2];
      rectified += weights[i] * Math.max(0, x[i + 1] + y[i + 2] + x[i + 3]);
    }
    assertEquals(dot, kernel.dot(x, 1, y, 2, 64), 1e-4);
    assertEquals(rectified, kernel.rectifiedDot(x, 1, y, 2, x, 3, weights), 1e-4);
  }
}
