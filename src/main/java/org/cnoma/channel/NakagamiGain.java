package org.cnoma.channel;

import org.cnoma.state.Seed;

/**
 * Power gains of Nakagami-m fading that are a function of a key: gamma variates of shape m and mean
 * 1. It holds no state, so threads may share it.
 *
 * <p>The method is Marsaglia and Tsang's. For a shape k of at least 1, take d = k - 1/3, a standard
 * normal x, v = (1 + x / sqrt(9d))^3 and a uniform u. If ln u is below x^2 / 2 + d (1 - v + ln v),
 * then d v is the variate. For m below 1, a variate of shape m + 1 is multiplied by u^(1/m).
 * Commons RNG has this method too, but not on StrictMath, so its bits could differ between
 * machines.
 */
final class NakagamiGain {
  private final double m;
  private final double d;
  private final double inverseRoot9d;

  NakagamiGain(double m) {
    this.m = m;
    d = (m < 1 ? m + 1 : m) - 1.0 / 3;
    inverseRoot9d = 1 / Math.sqrt(9 * d);
  }

  /** The gain that belongs to a key made with {@link Seed#mix}. */
  double of(long key) {
    double boost = m < 1 ? StrictMath.exp(StrictMath.log(uniform(key, 0)) / m) : 1;
    for (int draw = 1; ; draw += 3) {
      // A point in the unit disc gives a normal variate, by the polar method.
      double a = 2 * uniform(key, draw) - 1;
      double b = 2 * uniform(key, draw + 1) - 1;
      double square = a * a + b * b;
      if (square < 1) {
        double x = a * Math.sqrt(-2 * StrictMath.log(square) / square);
        double root = 1 + x * inverseRoot9d;
        double v = root * root * root;
        if (v > 0 && accepts(x * x, v, uniform(key, draw + 2))) {
          return boost * d * v / m;
        }
      }
    }
  }

  /**
   * The acceptance test. Its first part implies the second, and avoids the logarithms in about nine
   * draws of ten.
   */
  private boolean accepts(double xSquared, double v, double u) {
    return u < 1 - 0.0331 * xSquared * xSquared
        || StrictMath.log(u) < xSquared / 2 + d * (1 - v + StrictMath.log(v));
  }

  /**
   * A uniform variate that is never exactly 0, 1/2 or 1, so that every logarithm above is finite.
   */
  private static double uniform(long key, int draw) {
    return ((double) (Seed.mix(key, draw) >>> 12) + 0.5) * 0x1p-52;
  }
}
