package org.cnoma.channel.array;

/**
 * Sines and cosines of angles that are counted in whole turns. They are within 1e-9, several times
 * faster than {@link StrictMath}, and have the same bits on every machine.
 */
public final class Turns {
  public static final double PER_DEGREE = 1.0 / 360;

  private Turns() {}

  /** Works out cos(x) as sin(pi/2 - |x|), by Taylor's series. */
  public static double cos(double turns) {
    double x = 2 * Math.PI * (0.25 - Math.abs(turns - Math.rint(turns)));
    double x2 = x * x;
    double x4 = x2 * x2;
    double low = (1 - x2 * (1.0 / 6)) + x4 * (1.0 / 120 - x2 * (1.0 / 5040));
    double high = (1.0 / 362880 - x2 * (1.0 / 39916800)) + x4 * (1.0 / 6227020800.0);
    return x * (low + x4 * x4 * high);
  }

  public static double sin(double turns) {
    return cos(turns - 0.25);
  }
}
