package org.pickyparser.internal.nn.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pickyparser.Samples.randomFloats;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each kernel to the textbook formulas. */
class KernelTest {
  private final Random random = new Random(7);

  static List<Kernel> kernels() {
    return List.of(new PlainKernel(), Kernel.FASTEST);
  }

  @Test
  void everyKernelGivesTheSameBits() {
    float[] x = randomFloats(random, 640);
    float[] y = randomFloats(random, 640);
    assertArrayEquals(results(new PlainKernel(), x, y), results(Kernel.FASTEST, x, y));
  }

  private static float[] results(Kernel kernel, float[] x, float[] y) {
    float[] results = x.clone();
    float[] powers = new float[64];
    kernel.addProduct(x, 0, y, 0, results, 0, 640);
    kernel.multiply(y, 0, results, 0, 640);
    kernel.activate(Activation.TANH, results, 0, 320);
    kernel.activate(Activation.SIGMOID, results, 320, 320);
    kernel.exp(y, 0, 5, powers);
    System.arraycopy(powers, 0, results, 2, powers.length);
    results[0] = kernel.dot(x, 0, y, 0, 640);
    results[1] = kernel.rectifiedDot(x, 0, y, 0, x, 0, y);
    return results;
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
  void approximatesTheExponentialAndNeverGivesZero(Kernel kernel) {
    float[] values = new float[640];
    for (int i = 0; i < values.length; i++) {
      values[i] = 3 - i / 4f;
    }
    float[] powers = new float[640];
    kernel.exp(values, 0, 3, powers);
    for (int i = 0; i < values.length; i++) {
      assertEquals(Math.exp(-i / 4.0), powers[i], 1e-4 * Math.exp(-Math.min(15, i / 4.0)));
      assertTrue(powers[i] > 0);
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
    kernel.multiply(y, 4, sum, 0, 64);
    double dot = 0;
    double rectified = 0;
    for (int i = 0; i < 64; i++) {
      assertEquals(
          (x[i + 1] + x[i + 2] * y[i + 3]) * (1 - weights[i] * weights[i]) * y[i + 4],
          sum[i],
          1e-4);
      dot += x[i + 1] * y[i + 2];
      rectified += weights[i] * Math.max(0, x[i + 1] + y[i + 2] + x[i + 3]);
    }
    assertEquals(dot, kernel.dot(x, 1, y, 2, 64), 1e-4);
    assertEquals(rectified, kernel.rectifiedDot(x, 1, y, 2, x, 3, weights), 1e-4);
  }
}
