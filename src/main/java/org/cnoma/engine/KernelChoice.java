package org.cnoma.engine;

/** Decides when the pairing changes over from the scalar kernels to the vector kernels. */
final class KernelChoice {
  /**
   * The matrix entries before the change: about 6,000 decisions for 100 users, or 250,000 for 20.
   */
  private static final long ENTRIES_BEFORE_VECTORS = 15_000_000;

  /** Vectors gain nothing on a matrix of this many entries. */
  private static final long FREE_ENTRIES = 40;

  private final VectorChoice<Kernels> choice =
      new VectorChoice<>(
          Kernels.class, new ScalarKernels(), "VectorKernels", ENTRIES_BEFORE_VECTORS);

  /** The kernels for the next matrix, which has {@code size} rows. */
  Kernels next(int size) {
    return choice.next(Math.max(0, (long) size * size - FREE_ENTRIES));
  }
}
