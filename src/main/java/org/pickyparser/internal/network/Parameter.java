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

  // Threads may race to pack these; they all make the same thing.
  private volatile @Nullable Factor packed;
  private volatile @Nullable Factor packedTranspose;
  private volatile @Nullable Factor fine;
  private volatile @Nullable Factor coarse;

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
    fine = null;
    coarse = null;
  }

  private Factor pack() {
    return Factor.exact(values, rows, columns);
  }

  private Factor packTranspose() {
    return Factor.exact(Matrix.transpose(values, rows, columns), columns, rows);
  }

  Factor factor() {
    Factor factor = packed;
    if (factor == null) {
      factor = pack();
      packed = factor;
    }
    return factor;
  }

  Factor fineFactor() {
    Factor factor = fine;
    if (factor == null) {
      factor = Factor.fine(values, rows, columns);
      fine = factor;
    }
    return factor;
  }

  Factor coarseFactor() {
    Factor factor = coarse;
    if (factor == null) {
      factor = Factor.coarse(values, rows, columns);
      coarse = factor;
    }
    return factor;
  }

  Factor transposedFactor() {
    Factor factor = packedTranspose;
    if (factor == null) {
      factor = packTranspose();
      packedTranspose = factor;
    }
    return factor;
  }
}
