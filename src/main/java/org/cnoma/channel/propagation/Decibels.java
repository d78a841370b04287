package org.cnoma.channel.propagation;

import org.cnoma.engine.Log2;

/** Levels and their logarithms, from exactly rounded arithmetic: the same bits on every machine. */
public final class Decibels {
  private static final double LOG10_OF_2 = 0.3010299956639812;
  private static final double LN_2 = 0.6931471805599453;

  private Decibels() {}

  public static double of(double ratio) {
    return 10 * lg(ratio);
  }

  public static double toRatio(double db) {
    return powerOfTwo(db * (0.1 / LOG10_OF_2));
  }

  static double lg(double x) {
    return Log2.of(x) * LOG10_OF_2;
  }

  static double ln(double x) {
    return Log2.of(x) * LN_2;
  }

  static double exp(double x) {
    return powerOfTwo(x * (1 / LN_2));
  }

  /** 2^x within a relative 1e-12, held between 2^-1000 and 2^1000. */
  private static double powerOfTwo(double x) {
    double held = x < -1000 ? -1000 : x > 1000 ? 1000 : x;
    double whole = Math.rint(held);
    // Taylor's series of e^z, for |z| up to ln(2) / 2.
    double z = (held - whole) * LN_2;
    double z2 = z * z;
    double z4 = z2 * z2;
    double low = (1 + z) + z2 * (1.0 / 2 + z * (1.0 / 6));
    double middle = (1.0 / 24 + z * (1.0 / 120)) + z2 * (1.0 / 720 + z * (1.0 / 5040));
    double high = (1.0 / 40320 + z * (1.0 / 362880)) + z2 * (1.0 / 3628800);
    return (low + z4 * (middle + z4 * high)) * Double.longBitsToDouble(((long) whole + 1023) << 52);
  }
}
