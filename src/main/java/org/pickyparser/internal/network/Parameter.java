package org.pickyparser.internal.network;

import org.jspecify.annotations.Nullable;
import org.pickyparser.internal.network.kernel.Kernel;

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

  // Threads may race to pack these; they all make the same thing.
  private volatile Kernel.@Nullable Factor packed;
  private volatile Kernel.@Nullable Factor packedTranspose;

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
    packed = packed == null ? null : pack();
    packedTranspose = packedTranspose == null ? null : packTranspose();
  }

  private Kernel.Factor pack() {
    return Kernel.FASTEST.pack(values, rows, columns);
  }

  private Kernel.Factor packTranspose() {
    return Kernel.FASTEST.pack(Matrix.transpose(values, rows, columns), columns, rows);
  }

  Kernel.Factor factor() {
    Kernel.Factor factor = packed;
    if (factor == null) {
      factor = pack();
      packed = factor;
    }
    return factor;
  }

  Kernel.Factor transposedFactor() {
    Kernel.Factor factor = packedTranspose;
    if (factor == null) {
      factor = packTranspose();
      packedTranspose = factor;
    }
    return factor;
  }
}
