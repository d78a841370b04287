package org.cnoma.engine;

/** Argument checks. A NaN or a negative gain would otherwise come out as a plausible pairing. */
final class Require {
  /** 300 dB: beyond any radio, and low enough that no product of the closed forms overflows. */
  static final double MAX_GAIN = 1e30;

  private Require() {}

  /** A gain or a power. */
  static double gain(double value, String name) {
    return within(value, MAX_GAIN, name);
  }

  /** Finite and not negative. */
  static double finite(double value, String name) {
    return within(value, Double.MAX_VALUE, name);
  }

  /** A rate or SINR to be met: not negative. Nobody meets an infinite one. */
  static double target(double value, String name) {
    return within(value, Double.POSITIVE_INFINITY, name);
  }

  /** A share: between 0 and 1. */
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
