package org.cnoma.engine;

import org.cnoma.input.Internal;

/** Powers of two from exactly rounded operations: fast, and the same bits on every machine. */
@Internal
public final class Exp2 {
  public static final double LN_2 = 0.6931471805599453;

  /** 1 / ln 2. */
  public static final double LOG2_E = 1.4426950408889634;

  private Exp2() {}

  /** 2^x within a relative 1e-15, held between 2^-1000 and 2^1000. */
  public static double of(double x) {
    double held = x < -1000 ? -1000 : x > 1000 ? 1000 : x;
    double whole = Math.rint(held);
    // Taylor's series of e^z, for |z| up to ln(2) / 2.
    double z = (held - whole) * LN_2;
    double z2 = z * z;
    double z4 = z2 * z2;
    double low = (1 + z) + z2 * (1.0 / 2 + z * (1.0 / 6));
    double middle = (1.0 / 24 + z * (1.0 / 120)) + z2 * (1.0 / 720 + z * (1.0 / 5040));
    double high = (1.0 / 40320 + z * (1.0 / 362880)) + z2 * (1.0 / 3628800 + z * (1.0 / 39916800));
    double series = low + z4 * (middle + z4 * (high + z4 * (1.0 / 479001600)));
    return series * Double.longBitsToDouble(((long) whole + 1023) << 52);
  }
}
