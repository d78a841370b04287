package org.cnoma.settings;

import org.cnoma.input.Internal;

/** Converts the levels in dB that settings give. */
@Internal
public final class Levels {
  private Levels() {}

  /** The power ratio 10^(dB/10), which is exact at 0, 10, 20 dB and so on. */
  public static double ratio(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }
}
