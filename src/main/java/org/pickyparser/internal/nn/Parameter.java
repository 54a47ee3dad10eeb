package org.pickyparser.internal.nn;

import org.jspecify.annotations.Nullable;
import org.pickyparser.internal.nn.kernel.PackedWeights;
import org.pickyparser.internal.nn.kernel.PackedWeights.Packer;

/** A matrix of weights. Only a trainer changes it, and only while no graph is reading it. */
public final class Parameter {
  /** How the weights are used, which decides how they start and how they are updated. */
  public enum Role {
    /** The right-hand side of a product. */
    PRODUCT,
    /** Rows to look up. */
    TABLE,
    /** A term to add. */
    BIAS,
    /** Set once, and never trained. */
    CONSTANT
  }

  public final String name;
  public final Role role;
  public final int rows;
  public final int columns;
  public final float[] values;

  private final Packed exact = new Packed(PackedWeights::exact);
  private final Packed fine = new Packed(PackedWeights::fine);
  private final Packed coarse = new Packed(PackedWeights::coarse);
  private final Packed transposed = new Packed(Parameter::packTranspose);
  private long changes;

  /** A copy of the values for products, which is made when it is first asked for. */
  private final class Packed {
    private final Packer packer;

    // Threads may race to make this; they all make the same thing.
    private volatile @Nullable PackedWeights packed;

    Packed(Packer packer) {
      this.packer = packer;
    }

    PackedWeights get() {
      PackedWeights current = packed;
      if (current == null) {
        current = packer.pack(values, rows, columns);
        packed = current;
      }
      return current;
    }

    void renewIfUsed() {
      packed = packed == null ? null : packer.pack(values, rows, columns);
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
    fine.packed = null;
    coarse.packed = null;
    changes++;
  }

  /** Tells whether a copy of the values is out of date. */
  long changes() {
    return changes;
  }

  private static PackedWeights packTranspose(float[] matrix, int rows, int columns) {
    return PackedWeights.exact(Matrix.transpose(matrix, rows, columns), columns, rows);
  }

  PackedWeights packed() {
    return exact.get();
  }

  PackedWeights fineQuantised() {
    return fine.get();
  }

  PackedWeights coarseQuantised() {
    return coarse.get();
  }

  PackedWeights transposed() {
    return transposed.get();
  }
}
