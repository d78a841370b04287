package org.cnoma.plugins;

import java.util.Arrays;

/** Checks the power gains that plug-ins give. */
final class GainChecks {
  /**
   * Marks a value that the plug-in has not written yet. No arithmetic gives this particular NaN.
   */
  private static final double UNSET = Double.longBitsToDouble(0x7ff8_0000_0bad_0badL);

  private GainChecks() {}

  /** Marks the values as not yet written. */
  static void unset(double[] gains) {
    Arrays.fill(gains, UNSET);
  }

  static boolean isValid(double gain, double max) {
    return gain >= 0 && gain <= max;
  }

  /** The index of the first value that is not a valid gain, or else -1. */
  static int firstInvalid(double[] gains, double max) {
    for (int i = 0; i < gains.length; i++) {
      if (!isValid(gains[i], max)) {
        return i;
      }
    }
    return -1;
  }

  /** Says what is wrong with a value, to follow the name of the method that gave it. */
  static String describe(double gain, double max) {
    return Double.doubleToRawLongBits(gain) == Double.doubleToRawLongBits(UNSET)
        ? " wrote no value"
        : " gave " + gain + ", expected a linear gain (not dB) from 0 to " + max;
  }
}
