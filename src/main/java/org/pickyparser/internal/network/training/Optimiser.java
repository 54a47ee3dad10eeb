package org.pickyparser.internal.network.training;

import java.util.Arrays;
import java.util.List;
import org.pickyparser.internal.binary.BinaryReader;
import org.pickyparser.internal.binary.BinaryWriter;
import org.pickyparser.internal.network.Gradients;
import org.pickyparser.internal.network.Matrix;
import org.pickyparser.internal.network.Parameter;
import org.pickyparser.internal.network.kernel.Kernel;

/**
 * Updates one parameter: a product's weights by Muon, which steps along the nearest orthogonal
 * matrix to the momentum, and tables and biases by Adam.
 */
final class Optimiser {
  static final boolean MUON = !Boolean.getBoolean("adam");
  private static final float MOMENTUM = 0.9f;
  private static final float SQUARES_MOMENTUM = 0.99f;
  private static final float WEIGHT_DECAY = 0.1f;

  /** Keeps sums that decay for ever out of the subnormal range, where arithmetic is slow. */
  private static final float TINY = 1e-12f;

  /** The root mean square of a typical Adam step; with it, one learning rate serves both. */
  private static final float STEP_SIZE = 0.2f;

  // The odd polynomial a·x + b·x³ + c·x⁵ that, iterated, takes every singular value towards 1.
  private static final float LINEAR = 3.4445f;
  private static final float CUBIC = -4.775f;
  private static final float QUINTIC = 2.0315f;
  private static final int ITERATIONS = 4;

  private final Parameter parameter;
  private final float[] momentum;
  private final float[] squares;

  Optimiser(Parameter parameter) {
    this.parameter = parameter;
    momentum = new float[parameter.values.length];
    squares = new float[MUON && parameter.role == Parameter.Role.PRODUCT ? 0 : momentum.length];
  }

  /** Takes the step numbered from 1 along the shards' summed gradients, and clears them. */
  void step(List<Gradients> shards, float rate, int number) {
    float[] gradient = shards.get(0).of(parameter);
    for (Gradients shard : shards.subList(1, shards.size())) {
      Kernel.FASTEST.add(shard.of(parameter), 0, gradient, 0, gradient.length);
      Arrays.fill(shard.of(parameter), 0);
    }
    for (int i = 0; i < gradient.length; i++) {
      momentum[i] = MOMENTUM * momentum[i] + (1 - MOMENTUM) * gradient[i] + TINY;
    }
    if (MUON && parameter.role == Parameter.Role.PRODUCT) {
      muon(gradient, rate);
    } else {
      adam(gradient, rate, number);
    }
    Arrays.fill(gradient, 0);
    parameter.changed();
  }

  private void adam(float[] gradient, float rate, int number) {
    for (int i = 0; i < gradient.length; i++) {
      squares[i] = SQUARES_MOMENTUM * squares[i] + (1 - SQUARES_MOMENTUM) * gradient[i] * gradient[i] + TINY;
    }
    double unbiasing =
        Math.sqrt(1 - StrictMath.pow(SQUARES_MOMENTUM, number)) / (1 - StrictMath.pow(MOMENTUM, number));
    float size = (float) (rate * unbiasing);
    float[] values = parameter.values;
    for (int i = 0; i < values.length; i++) {
      values[i] -= size * momentum[i] / (float) Math.sqrt(squares[i]);
    }
  }

  private void muon(float[] gradient, float rate) {
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] = MOMENTUM * momentum[i] + (1 - MOMENTUM) * gradient[i];
    }
    int rows = parameter.rows;
    int columns = parameter.columns;
    float[] direction =
        rows <= columns
            ? orthogonalise(gradient, rows, columns)
            : Matrix.transpose(
                orthogonalise(Matrix.transpose(gradient, rows, columns), columns, rows), columns, rows);
    float size = rate * STEP_SIZE * (float) Math.sqrt(Math.max(rows, columns));
    float kept = 1 - rate * WEIGHT_DECAY;
    float[] values = parameter.values;
    for (int i = 0; i < values.length; i++) {
      values[i] = kept * values[i] - size * direction[i];
    }
  }

  /** Runs the Newton-Schulz iteration on a matrix that is no taller than it is wide. */
  private static float[] orthogonalise(float[] matrix, int rows, int columns) {
    float norm = (float) Math.sqrt(Kernel.FASTEST.dot(matrix, 0, matrix, 0, matrix.length));
    float[] current = scaled(matrix, 1 / (norm + 1e-6f));
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      float[] gram = new float[rows * rows];
      multiplyInto(current, Matrix.transpose(current, rows, columns), rows, columns, rows, gram);
      float[] polynomial = scaled(gram, CUBIC);
      multiplyInto(scaled(gram, QUINTIC), gram, rows, rows, rows, polynomial);
      float[] next = scaled(current, LINEAR);
      multiplyInto(polynomial, current, rows, rows, columns, next);
      current = next;
    }
    return current;
  }

  private static void multiplyInto(
      float[] left, float[] right, int rows, int depth, int columns, float[] result) {
    Kernel.FASTEST.pack(right, depth, columns).multiplyInto(left, 0, rows, result, 0);
  }

  private static float[] scaled(float[] values, float factor) {
    float[] scaled = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      scaled[i] = factor * values[i];
    }
    return scaled;
  }

  /** Writes the weights unrounded, so that a resumed run ends just as an unbroken one does. */
  void write(BinaryWriter out) {
    for (float[] state : List.of(parameter.values, momentum, squares)) {
      out.writeFloats(state);
    }
  }

  void restore(BinaryReader in) {
    for (float[] state : List.of(parameter.values, momentum, squares)) {
      System.arraycopy(in.readFloats(), 0, state, 0, state.length);
    }
    parameter.changed();
  }
}
