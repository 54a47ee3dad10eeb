package org.pickyparser.internal.network;

import org.jspecify.annotations.Nullable;
import org.pickyparser.internal.network.kernel.Factor;

/** A matrix of weights. Only a trainer changes it, and only while no graph is reading it. */
public final class Parameter {
  /** How the weights are used, which decides how they start and how they are updated. */
  public enum Role {
    /** The right-hand side of a product. */
    PRODUCT,
    /** Rows to look up. */
    TABLE,
    /** A constant to add. */
    BIAS
  }

  public final String name;
  public final Role role;
  public final int rows;
  public final int columns;
  public final float[] values;

  private final Packed exact = new Packed(Factor::exact);
  private final Packed fine = new Packed(Factor::fine);
  private final Packed coarse = new Packed(Factor::coarse);
  private final Packed transposed = new Packed(Parameter::packTranspose);

  private interface Packer {
    Factor pack(float[] matrix, int rows, int columns);
  }

  /** A copy of the values for products, which is made when it is first asked for. */
  private final class Packed {
    private final Packer packer;

    // Threads may race to make this; they all make the same thing.
    private volatile @Nullable Factor factor;

    Packed(Packer packer) {
      this.packer = packer;
    }

    Factor get() {
      Factor current = factor;
      if (current == null) {
        current = packer.pack(values, rows, columns);
        factor = current;
      }
      return current;
    }

    void renewIfUsed() {
      factor = factor == null ? null : packer.pack(values, rows, columns);
    }
  }

  Parameter(String name, Role role, int rows, int columns, float[] values) {
    if (values.length != rows * columns) {
      throw new IllegalArgumentException(
          name + " needs " + rows * columns + " weights, but has " + values.length);
    }
    this.name = name;
    this.role = role;
    this.rows = rows;
    this.columns = columns;
    this.values = values;
  }

  /** Must be called after the values change. Packs now, so that threads do not each do it later. */
  public void changed() {
    exact.renewIfUsed();
    transposed.renewIfUsed();
    fine.factor = null;
    coarse.factor = null;
  }

  private static Factor packTranspose(float[] matrix, int rows, int columns) {
    return Factor.exact(Matrix.transpose(matrix, rows, columns), columns, rows);
  }

  Factor factor() {
    return exact.get();
  }

  Factor fineFactor() {
    return fine.get();
  }

  Factor coarseFactor() {
    return coarse.get();
  }

  Factor transposedFactor() {
    return transposed.get();
  }
}
