package org.pickyparser.internal.network;

import org.pickyparser.internal.network.Parameter.Role;
import org.pickyparser.internal.network.kernel.Kernel;

/** The weights of an affine layer. */
record Linear(Parameter weights, Parameter bias) {
  /** Pads the output to the width that kernels need; the extra columns are never read. */
  static Linear create(Parameters parameters, String name, int inputs, int outputs) {
    int width = Kernel.padded(outputs);
    return new Linear(
        parameters.create(name, Role.PRODUCT, inputs, width),
        parameters.create(name + ".bias", Role.BIAS, 1, width));
  }
}
