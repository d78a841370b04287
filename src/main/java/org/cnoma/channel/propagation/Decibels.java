package org.cnoma.channel.propagation;

import org.cnoma.engine.Exp2;
import org.cnoma.engine.Log2;

/**
 * Conversions to and from dB, logarithms and exponentials. They use only exactly rounded
 * arithmetic, so they give the same bits on every machine.
 */
public final class Decibels {
  private static final double LOG10_OF_2 = 0.3010299956639812;

  private Decibels() {}

  public static double of(double ratio) {
    return 10 * lg(ratio);
  }

  public static double toRatio(double db) {
    return Exp2.of(db * (0.1 / LOG10_OF_2));
  }

  static double lg(double x) {
    return Log2.of(x) * LOG10_OF_2;
  }

  static double ln(double x) {
    return Log2.of(x) * Exp2.LN_2;
  }

  static double exp(double x) {
    return Exp2.of(x * (1 / Exp2.LN_2));
  }
}
