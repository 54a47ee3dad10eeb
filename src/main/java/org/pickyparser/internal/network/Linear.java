package org.pickyparser.internal.network;

import org.pickyparser.internal.network.Parameter.Role;
import org.pickyparser.internal.network.kernel.Factor;
import org.pickyparser.internal.network.kernel.Kernel;

/**
 * The weights of an affine layer.
 *
 * @param coarse whether parsing may round them {@link Factor#coarse coarsely}
 */
record Linear(Parameter weights, Parameter bias, boolean coarse) {
  /** Pads the output to the width that kernels need; the extra columns are never read. */
  static Linear create(Parameters parameters, String name, int inputs, int outputs) {
    int width = Kernel.padded(outputs);
    return new Linear(
        parameters.create(name, Role.PRODUCT, inputs, width),
        parameters.create(name + ".bias", Role.BIAS, 1, width),
        false);
  }

  /** As {@link #create}, for a large layer whose outputs are summed, so that errors cancel. */
  static Linear createCoarse(Parameters parameters, String name, int inputs, int outputs) {
    Linear fine = create(parameters, name, inputs, outputs);
    return new Linear(fine.weights, fine.bias, true);
  }

  Factor roundedFactor() {
    return coarse ? weights.coarseFactor() : weights.fineFactor();
  }
}
