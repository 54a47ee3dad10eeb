package org.pickyparser.internal.network.kernel;

import org.slf4j.LoggerFactory;

/** Picks the kernel, without touching a Vector API class unless the module is there. */
final class KernelChoice {
  private KernelChoice() {}

  static Kernel fastest() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      LoggerFactory.getLogger(Kernel.class)
          .warn("Picky runs faster if Java is started with --add-modules jdk.incubator.vector");
      return new PlainKernel();
    }
    return VectorKernel.suitsThisProcessor() ? new VectorKernel() : new PlainKernel();
  }
}
