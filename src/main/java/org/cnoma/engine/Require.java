package org.cnoma.engine;

/** Argument checks. A NaN or a negative gain would otherwise come out as a plausible pairing. */
final class Require {
  /** 300 dB: beyond any radio, and low enough that no product of the closed forms overflows. */
  static final double MAX_GAIN = 1e30;

  private Require() {}

  /** Checks that a gain or a power lies between 0 and {@link #MAX_GAIN}. */
  static double gain(double value, String name) {
    return within(value, MAX_GAIN, name);
  }

  /** Checks that a value is finite and not negative. */
  static double finite(double value, String name) {
    return within(value, Double.MAX_VALUE, name);
  }

  /**
   * Checks that a target rate or SINR is not negative. An infinite one is allowed, and is never
   * met.
   */
  static double target(double value, String name) {
    return within(value, Double.POSITIVE_INFINITY, name);
  }

  /** Checks that a share lies between 0 and 1. */
  static double share(double value, String name) {
    return within(value, 1, name);
  }

  private static double within(double value, double max, String name) {
    if (value >= 0 && value <= max) {
      return value + 0.0; // turns -0 into +0
    }
    throw new IllegalArgumentException(name + " is " + value + ", outside [0, " + max + "]");
  }
}
