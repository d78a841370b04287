package org.cnoma.engine;

/**
 * The closed forms that bound a pair's power split. Symbols are those of {@link Rates}; {@code t}
 * is a finite SINR target, {@code u = 1 + p s} and {@code x = p d}.
 */
final class Bounds {
  /**
   * A computed alpha is rounded up by this factor. Where {@code 1 - alpha} is tiny, a rounding
   * error downwards would otherwise make the SINR miss its target.
   */
  private static final double ROUND_UP = 1 + 0x1p-50;

  private Bounds() {}

  /** The least alpha at which SIC reaches t: {@code t (a + u) / (a (1 + t))}. It may exceed 1. */
  static double alphaForSic(double a, double u, double t) {
    return t == 0 ? 0 : roundUp(t * (a + u) / (a * (1 + t)));
  }

  /**
   * The least alpha at which combining reaches t: {@code (t - x)(1 + b) / (b (1 + t - x))}, or 0
   * once the relay alone is enough. It may exceed 1.
   */
  static double alphaForCombining(double b, double x, double t) {
    double direct = t - x;
    return direct <= 0 ? 0 : roundUp(direct * (1 + b) / (b * (1 + direct)));
  }

  /**
   * The greatest alpha that leaves the strong user an SINR of t: {@code 1 - t (u + epsilon a) / (a
   * (1 + epsilon t))}. It may be negative.
   */
  static double alphaForStrong(double a, double u, double epsilon, double t) {
    if (t == 0) {
      return 1;
    }
    double beta = t * (u + epsilon * a) / (a * (1 + epsilon * t));
    double alpha = 1 - beta;
    return 1 - alpha < beta ? Math.nextDown(alpha) : alpha;
  }

  /**
   * The relay power at which SIC and combining need the same alpha to reach t; 0 if SIC needs more
   * from the start, and infinite if it never does.
   *
   * <p>It is the smaller root of {@code A p^2 - B p + C}. With {@code P = d a (1 + b)}, {@code Q =
   * d t (a - b)} and {@code S = s b t (1 + t)}, {@code B = P + Q + S} and {@code A C = Q S}, so the
   * discriminant is {@code P (P + 2 (Q + S)) + (Q - S)^2}, in which nothing cancels.
   */
  static double crossingPower(double a, double b, double d, double s, double t) {
    double gap = t * (a - b);
    if (gap <= 0) {
      return 0;
    }
    double bigP = d * a * (1 + b);
    double bigQ = d * gap;
    double bigS = s * b * t * (1 + t);
    double root = Math.sqrt(bigP * (bigP + 2 * (bigQ + bigS)) + (bigQ - bigS) * (bigQ - bigS));
    return 2 * (1 + t) * gap / (bigP + bigQ + bigS + root);
  }

  /**
   * The alpha at which SIC and combining give the same SINR; below it SIC is the limit. It solves
   * {@code alpha (A - b) = x (1 + beta A)(1 + beta b)} with {@code A = a / u}, and is 1 if SIC is
   * the limit throughout.
   */
  static double crossingAlpha(double a, double b, double u, double x) {
    double strong = a / u;
    double constant = strong - b - x;
    if (constant <= 0) {
      return 1;
    }
    double linear = strong - b + x * (strong + b);
    return 1 - 2 * constant / (linear + Math.sqrt(linear * linear + 4 * x * strong * b * constant));
  }

  private static double roundUp(double alpha) {
    return alpha > ROUND_UP ? alpha : Math.min(1, alpha * ROUND_UP);
  }
}
