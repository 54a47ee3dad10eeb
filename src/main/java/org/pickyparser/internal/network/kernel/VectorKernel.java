package org.pickyparser.internal.network.kernel;

import static org.pickyparser.internal.network.kernel.Activation.LIMIT;
import static org.pickyparser.internal.network.kernel.Activation.P0;
import static org.pickyparser.internal.network.kernel.Activation.P1;
import static org.pickyparser.internal.network.kernel.Activation.P2;
import static org.pickyparser.internal.network.kernel.Activation.Q1;
import static org.pickyparser.internal.network.kernel.Activation.Q2;
import static org.pickyparser.internal.network.kernel.Activation.Q3;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. No vector crosses a method call: one that the JIT fails to inline
 * would put every vector on the heap. Minima and maxima are written with {@code abs}, because
 * Java's rules for NaN make {@code min} and {@code max} several instructions each.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** An x86 with less than AVX2 has no fused multiply-add, which Java then emulates slowly. */
  static boolean suitsThisProcessor() {
    int leastLanes = System.getProperty("os.arch", "").equals("aarch64") ? 4 : 8;
    return LANES >= leastLanes && 2 * LANES <= WIDTH_UNIT;
  }

  @Override
  public Factor pack(float[] matrix, int rows, int columns) {
    return new VectorPanels(matrix, rows, columns);
  }

  @Override
  public void activate(Activation activation, float[] values, int offset, int length) {
    float scale = activation.scale;
    float shift = activation.shift;
    for (int i = offset; i < offset + length; i += LANES) {
      FloatVector half = FloatVector.fromArray(SPECIES, values, i).mul(scale / 2);
      FloatVector x = half.add(LIMIT / 2).abs().sub(half.sub(LIMIT / 2).abs());
      FloatVector square = x.mul(x);
      FloatVector above = square.add(P2).mul(square).add(P1).mul(square).add(P0);
      FloatVector below = square.mul(Q3).add(Q2).mul(square).add(Q1).mul(square).add(P0);
      x.mul(above).div(below).mul(scale).add(shift).intoArray(values, i);
    }
  }

  @Override
  public void multiplyBySlope(
      Activation activation, float[] outputs, float[] gradients, int offset, int length) {
    FloatVector steepest = FloatVector.broadcast(SPECIES, activation.scale * activation.scale);
    for (int i = offset; i < offset + length; i += LANES) {
      FloatVector centred = FloatVector.fromArray(SPECIES, outputs, i).sub(activation.shift);
      FloatVector slope = steepest.sub(centred.mul(centred));
      FloatVector.fromArray(SPECIES, gradients, i).mul(slope).intoArray(gradients, i);
    }
  }

  @Override
  public void add(float[] x, int xOffset, float[] sum, int sumOffset, int length) {
    for (int i = 0; i < length; i += LANES) {
      FloatVector.fromArray(SPECIES, x, xOffset + i)
          .add(FloatVector.fromArray(SPECIES, sum, sumOffset + i))
          .intoArray(sum, sumOffset + i);
    }
  }

  @Override
  public void addProduct(
      float[] x, int xOffset, float[] y, int yOffset, float[] sum, int sumOffset, int length) {
    for (int i = 0; i < length; i += LANES) {
      FloatVector.fromArray(SPECIES, x, xOffset + i)
          .mul(FloatVector.fromArray(SPECIES, y, yOffset + i))
          .add(FloatVector.fromArray(SPECIES, sum, sumOffset + i))
          .intoArray(sum, sumOffset + i);
    }
  }

  @Override
  public float dot(float[] x, int xOffset, float[] y, int yOffset, int length) {
    FloatVector sum = FloatVector.zero(SPECIES);
    for (int i = 0; i < length; i += LANES) {
      sum =
          FloatVector.fromArray(SPECIES, x, xOffset + i)
              .fma(FloatVector.fromArray(SPECIES, y, yOffset + i), sum);
    }
    float[] lanes = new float[LANES];
    sum.intoArray(lanes, 0);
    return sumInOrder(lanes);
  }

  @Override
  public float rectifiedDot(
      float[] x, int xOffset, float[] y, int yOffset, float[] z, int zOffset, float[] weights) {
    FloatVector twice = FloatVector.zero(SPECIES);
    for (int i = 0; i < weights.length; i += LANES) {
      FloatVector input =
          FloatVector.fromArray(SPECIES, x, xOffset + i)
              .add(FloatVector.fromArray(SPECIES, y, yOffset + i))
              .add(FloatVector.fromArray(SPECIES, z, zOffset + i));
      twice = input.add(input.abs()).fma(FloatVector.fromArray(SPECIES, weights, i), twice);
    }
    float[] lanes = new float[LANES];
    twice.intoArray(lanes, 0);
    return sumInOrder(lanes) / 2;
  }

  /** The order of {@code reduceLanes} changes when the JIT compiles it, and so would a result. */
  private static float sumInOrder(float[] lanes) {
    float sum = 0;
    for (float lane : lanes) {
      sum += lane;
    }
    return sum;
  }
}
