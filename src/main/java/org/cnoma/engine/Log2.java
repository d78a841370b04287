package org.cnoma.engine;

/**
 * The binary logarithm, from additions, multiplications and one division. Those are exactly
 * rounded, so unlike {@link Math#log} it gives the same bits on every machine, and it is several
 * times faster than {@link StrictMath#log}.
 */
public final class Log2 {
  static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;
  static final long EXPONENT_FIELD = -1L << 52;

  // log2((1 + z) / (1 - z)) / z as a polynomial in z^2, interpolated at the Chebyshev points of
  // [0, 0.0405]. Its relative error there is below 2e-17.
  static final double C0 = 2.8853900817779268;
  static final double C1 = 0.9617966939261129;
  static final double C2 = 0.5770780162845294;
  static final double C3 = 0.4121985971074904;
  static final double C4 = 0.3205975466699159;
  static final double C5 = 0.26237881889842574;
  static final double C6 = 0.21992001244600673;
  static final double C7 = 0.2223913831195012;

  private Log2() {}

  /**
   * Returns log2(x) within a relative 1e-15, and exactly at powers of two. Zero, infinity, NaN and
   * negative numbers give what {@link Math#log} gives.
   */
  public static double of(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return x > 0 && x < 1 ? of(x * 0x1p54) - 54 : StrictMath.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits - ROOT_HALF_BITS) >> 52;
    double mantissa = Double.longBitsToDouble(bits - (exponent << 52));
    return (double) exponent + series((mantissa - 1) / (mantissa + 1));
  }

  /** log2((1 + z) / (1 - z)) for |z| up to 0.201. */
  static double series(double z) {
    double z2 = z * z;
    double z4 = z2 * z2;
    double low = (z2 * C1 + C0) + (z2 * C3 + C2) * z4;
    double high = (z2 * C5 + C4) + (z2 * C7 + C6) * z4;
    return (high * (z4 * z4) + low) * z;
  }
}
