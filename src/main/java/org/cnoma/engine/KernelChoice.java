package org.cnoma.engine;

import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;

/**
 * Chooses between the scalar and the vector kernels, which give the same bits.
 *
 * <p>Until the JIT has compiled it, vector code is far slower than plain code and allocates. So a
 * solver starts with the scalar kernels, and changes over once the run has proved long enough to
 * repay that. The system property {@code cnoma.vector} overrides this with {@code on} or {@code
 * off}. Without the module {@code jdk.incubator.vector}, the scalar kernels do everything.
 */
final class KernelChoice {
  /** About 6,000 decisions for 100 users, or 250,000 for 20. */
  private static final long ENTRIES_BEFORE_VECTORS = 15_000_000;

  /** Vectors gain nothing on a matrix of this many entries. */
  private static final long FREE_ENTRIES = 40;

  private Kernels kernels;
  private long entriesLeft;

  KernelChoice() {
    kernels = new ScalarKernels();
    String choice = System.getProperty("cnoma.vector", "auto");
    entriesLeft =
        switch (choice) {
          case "on" -> -1;
          case "off" -> Long.MAX_VALUE;
          case "auto" -> ENTRIES_BEFORE_VECTORS;
          default ->
              throw new BadInputException(
                  "cnoma.vector: found " + Words.quote(choice) + ", expected on, off or auto");
        };
  }

  /** The kernels for the next matrix, which has {@code size} rows. */
  Kernels next(int size) {
    entriesLeft -= Math.max(0, (long) size * size - FREE_ENTRIES);
    if (entriesLeft < 0) {
      entriesLeft = Long.MAX_VALUE;
      kernels = fastest();
    }
    return kernels;
  }

  /** The vector kernels if this JVM has the module, C2 and vectors of 256 bits or more. */
  private static Kernels fastest() {
    String compilers = System.getProperty("java.vm.info", "");
    boolean optimises = compilers.contains("mixed mode") && !compilers.contains("emulated-client");
    if (!optimises || ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return new ScalarKernels();
    }
    try {
      return (Kernels)
          Class.forName("org.cnoma.engine.VectorKernels")
              .getDeclaredMethod("ifWorthwhile")
              .invoke(null);
    } catch (ReflectiveOperationException | LinkageError e) {
      // The incubating API may differ in a later Java, and the results do not depend on it.
      return new ScalarKernels();
    }
  }
}
