package org.cnoma.engine;

/** Argument checks. A NaN or a negative gain would otherwise come out as a plausible pairing. */
final class Require {
  private Require() {}

  /** A gain, power or weight: finite and not negative. */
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
      return value;
    }
    throw new IllegalArgumentException(name + " is " + value + ", outside [0, " + max + "]");
  }
}
