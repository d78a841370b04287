package org.cnoma.engine;

/**
 * The operating points at which SIC and combining give the weak user's message the same SINR:
 * {@code x (u + beta a)(1 + beta b) = alpha (a - b u)}, for {@code a > b} and {@code d > 0}. The
 * power and the weak rate rise with alpha along it. Symbols are those of {@link Bounds}.
 *
 * <p>Under self-interference this is a cubic curve, on which the objective's peaks have no closed
 * form. They are found as the roots of its exact slope, bracketed by a walk along the curve.
 */
final class CrossingCurve {
  // The longest and the shortest step of the walk, as shares of beta + 1 / (1 + a), which is the
  // scale on which the slope changes.
  private static final double LONGEST_STEP = 0.5;
  private static final double SHORTEST_STEP = 0.004;

  /** A root is good enough once the objective can gain no more than about this share. */
  private static final double TOLERANCE = 1e-11;

  private static final int MOST_ITERATIONS = 100;

  private double a;
  private double b;
  private double d;
  private double s;
  private double epsilon;

  private double weightStrong;
  private double weightWeak;
  private double firstBeta;
  private double lastBeta;
  private double betaOffset;
  private double walkBeta;
  private double walkSlope;

  void reset(double a, double b, double d, double s, double epsilon) {
    this.a = a;
    this.b = b;
    this.d = d;
    this.s = s;
    this.epsilon = epsilon;
  }

  /** The relay power at a given beta: the positive root of the curve's equation. */
  double power(double beta) {
    double alpha = 1 - beta;
    double de = d * (1 + beta * b);
    double linear = de * (1 + beta * a) + alpha * b * s;
    double constant = alpha * (a - b);
    return 2 * constant / (linear + Math.sqrt(linear * linear + 4 * de * s * constant));
  }

  /**
   * The relay power at which the strong user's SINR has fallen to a target that it exceeds with a
   * silent relay. Beta is then linear in p, so the curve's equation is a cubic, {@code c0 q^3 = c1
   * q^2 + c2 q + c3} in {@code q = 1 / p}. That is convex beyond its largest root, which Newton's
   * method therefore reaches from above.
   */
  double powerAtStrongSinr(double target) {
    double share = target / (a * (1 + epsilon * target));
    double beta0 = share * (1 + epsilon * a);
    double beta1 = share * s;
    double h0 = 1 + beta0 * a;
    double h1 = s + beta1 * a;
    double e0 = 1 + beta0 * b;
    double e1 = beta1 * b;
    double c0 = (1 - beta0) * (a - b);
    if (c0 <= 0) {
      return 0;
    }
    double c1 = (d * h0 * e0 + (1 - beta0) * b * s + beta1 * (a - b)) / c0;
    double c2 = (d * (h0 * e1 + h1 * e0) - e1 * s) / c0;
    double c3 = d * h1 * e1 / c0;
    double q = positiveRoot(c1, Math.max(c2, 0));
    q = positiveRoot(c1, Math.max(c2, 0) + c3 / q);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double step = (((q - c1) * q - c2) * q - c3) / ((3 * q - 2 * c1) * q - c2);
      if (!(step > 1e-14 * q)) {
        break;
      }
      q -= step;
    }
    return 1 / q;
  }

  private static double positiveRoot(double linear, double constant) {
    return (linear + Math.sqrt(linear * linear + 4 * constant)) / 2;
  }

  /**
   * An upper bound on the bits that the strong user loses for each bit that the weak user gains,
   * along the curve from the weak SINR t up to {@code lastPower}. With perfect SIC the rates add up
   * to {@code log(1 + a / u)}, and x grows no faster than {@code t (1 + t)} and stays below t.
   */
  double highestPrice(double t, double lastPower) {
    if (epsilon > 0) {
      return Double.MAX_VALUE;
    }
    double share = lastPower * s / (1 + lastPower * s);
    return 1 + 2 * share + (share * d < t * s ? share / t : s / d);
  }

  /** Starts a walk between two values of alpha. */
  void startWalk(double from, double to, double weightStrong, double weightWeak) {
    this.weightStrong = weightStrong;
    this.weightWeak = weightWeak;
    firstBeta = 1 - from;
    lastBeta = 1 - to;
    betaOffset = 1 / (1 + a);
    walkBeta = firstBeta;
    walkSlope = slope(firstBeta);
  }

  /**
   * The beta of the objective's next peak, or -1 at the end of the walk.
   *
   * <p>A step that contains both a peak and a dip misses the peak. Past such a dip, the objective
   * regains the peak's height within half the distance between the two, so a missed peak can be the
   * optimum only near an end of the curve. No step is therefore longer than twice its distance from
   * an end, unless it is already too short to hide a peak.
   */
  double nextPeak() {
    while (walkBeta > lastBeta) {
      double before = walkBeta;
      double slopeBefore = walkSlope;
      double scale = before + betaOffset;
      double step = Math.min(2 * (firstBeta - before), (before - lastBeta) * (2.0 / 3));
      step = Math.min(LONGEST_STEP * scale, Math.max(SHORTEST_STEP * scale, step));
      walkBeta = Math.max(lastBeta, before - step);
      walkSlope = slope(walkBeta);
      if (slopeBefore > 0 && walkSlope <= 0) {
        return root(before, slopeBefore, walkBeta, walkSlope);
      }
    }
    return -1;
  }

  /**
   * Finds the root of the slope between two values of beta, by the Illinois form of regula falsi.
   */
  private double root(double kept, double keptSlope, double latest, double latestSlope) {
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      if (Math.abs(latestSlope * (latest - kept)) < TOLERANCE * (latest + betaOffset)) {
        break;
      }
      double next = latest - latestSlope * (latest - kept) / (latestSlope - keptSlope);
      double nextSlope = slope(next);
      if (nextSlope * latestSlope < 0) {
        kept = latest;
        keptSlope = latestSlope;
      } else {
        keptSlope /= 2;
      }
      latest = next;
      latestSlope = nextSlope;
    }
    return latest;
  }

  /**
   * {@code (gain - loss) / (gain + loss)} as alpha rises, where the gain is the weighted slope of
   * {@code log(x + (1 + b) / e)} and the loss that of {@code -log(1 + beta a / n)}, with {@code e =
   * 1 + beta b} and {@code n = u + epsilon alpha a}. The power's slope is {@code rise / run}.
   */
  private double slope(double beta) {
    double alpha = 1 - beta;
    double p = power(beta);
    double u = 1 + p * s;
    double x = p * d;
    double e = 1 + beta * b;
    double h = u + beta * a;
    double n = u + epsilon * alpha * a;
    double rise = a - b * u + x * (a * e + b * h);
    double run = e * (d * h + x * s) + alpha * b * s;
    double gain = weightWeak * (d * rise * e * e + b * (1 + b) * run) * n * (n + beta * a);
    double loss =
        weightStrong * a * ((n + beta * epsilon * a) * run + beta * s * rise) * e * (x * e + 1 + b);
    return (gain - loss) / (gain + loss);
  }
}
