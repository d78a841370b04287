package org.cnoma.engine;

/** The gains of the links between users. They need not be symmetric. */
@FunctionalInterface
public interface D2dGains {
  /** The SNR at {@code weak} for each watt that {@code strong} relays with. */
  double gain(int strong, int weak);

  /**
   * Writes the gains from one user to the first {@code count} of {@code weak} into {@code out},
   * from {@code offset} on. Override it where a row is cheaper than its entries.
   */
  default void gains(int strong, int[] weak, int count, double[] out, int offset) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = gain(strong, weak[i]);
    }
  }
}
