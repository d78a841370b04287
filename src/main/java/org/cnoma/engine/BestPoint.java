package org.cnoma.engine;

/**
 * Tries the operating points at which a pair's sum rate can peak, and keeps the best feasible one.
 * Symbols are those of {@link Rates} and {@link Bounds}.
 */
final class BestPoint {
  private static final int SAMPLES = 16;
  private static final int REFINEMENTS = 40;
  private static final double GOLDEN = 0.6180339887498949;

  private PairProblem pair = new PairProblem();
  private Mode mode = Mode.NOMA;
  private double a;
  private double b;
  private double d;
  private double s;
  private double epsilon;
  private double strongTarget;
  private double weakTarget;

  /** {@code (1 + strong SINR)(1 + weak SINR)} at the best point so far, or 0 if there is none. */
  private double value;

  private double alpha;
  private double power;

  void reset(PairProblem pair, Mode mode) {
    this.pair = pair;
    this.mode = mode;
    a = pair.snrStrong();
    b = pair.snrWeak();
    d = pair.d2dGain();
    s = pair.selfInterferenceGain(mode);
    epsilon = pair.sicResidual();
    strongTarget = pair.strongTarget(mode);
    weakTarget = pair.weakTarget(mode);
    value = 0;
  }

  void writeTo(PairSolution out) {
    if (value > 0) {
      out.set(pair, mode, alpha, power);
    } else {
      out.setInfeasible(mode);
    }
  }

  /** The weak user at its minimum, with the relay at a given power. */
  void tryWeakAtMinimum(double p) {
    offer(leastAlpha(p), p, weakTarget);
  }

  /** The weak user at its minimum, with as much relay power as is of use to it. */
  void tryRelaying(double budget) {
    double crossing = Bounds.crossingPower(a, b, d, s, weakTarget);
    if (crossing > budget) {
      tryWeakAtMinimum(budget);
    } else {
      // The combining bound is the same here, but as b nears 0 it is a ratio of rounding errors.
      offer(Bounds.alphaForSic(a, 1 + crossing * s, weakTarget), crossing, weakTarget);
    }
  }

  /**
   * The other two splits that a residual can make optimal at a given power: the strong user at its
   * minimum, and the kink where SIC and combining meet.
   */
  void tryFavouringWeak(double p) {
    double u = 1 + p * s;
    offerIfWeakIsServed(Bounds.alphaForStrong(a, u, epsilon, strongTarget), p);
    offerIfWeakIsServed(Bounds.crossingAlpha(a, b, u, p * d), p);
  }

  /** The points at which SIC and combining meet, up to the strong user's minimum or the budget. */
  void tryAlongCrossing(double budget) {
    double from = Bounds.crossingPower(a, b, d, s, weakTarget);
    if (value == 0 || a <= b || d == 0 || from >= budget) {
      return;
    }
    double to = Math.min(budget, lastCrossingPower());
    if (to <= from) {
      return;
    }
    offerIfWeakIsServed(Bounds.alphaForStrong(a, 1 + to * s, epsilon, strongTarget), to);
    if (s > 0) {
      search(from, to);
    }
  }

  /**
   * The power at which SIC and combining meet with the strong user at its minimum. There {@code
   * beta} is linear in p, and {@code x (u + beta a)(1 + beta b) - alpha (a - b u)} is a cubic that
   * rises through zero once, so bisection on the bits of p finds it.
   */
  private double lastCrossingPower() {
    double share = strongTarget / (a * (1 + epsilon * strongTarget));
    long low = 0;
    long high = Double.doubleToRawLongBits(a / d);
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      double p = Double.longBitsToDouble(middle);
      double u = 1 + p * s;
      double beta = share * (u + epsilon * a);
      if (beta < 1 && p * d * (u + beta * a) * (1 + beta * b) < (1 - beta) * (a - b * u)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Double.longBitsToDouble(low);
  }

  private void search(double from, double to) {
    long low = Double.doubleToRawLongBits(Math.max(from, to * 0x1p-40));
    long step = (Double.doubleToRawLongBits(to) - low) / SAMPLES;
    double before = 0;
    double here = onCrossing(low);
    for (int i = 0; i <= SAMPLES; i++) {
      double after = i < SAMPLES ? onCrossing(low + (i + 1) * step) : 0;
      if (here >= before && here > after) {
        refine(low + Math.max(i - 1, 0) * step, low + Math.min(i + 1, SAMPLES) * step);
      }
      before = here;
      here = after;
    }
  }

  private void refine(long low, long high) {
    for (int i = 0; i < REFINEMENTS; i++) {
      long reach = (long) ((double) (high - low) * GOLDEN);
      if (onCrossing(high - reach) > onCrossing(low + reach)) {
        high = low + reach;
      } else {
        low = high - reach;
      }
    }
  }

  private double onCrossing(long powerBits) {
    double p = Double.longBitsToDouble(powerBits);
    return offerIfWeakIsServed(Bounds.crossingAlpha(a, b, 1 + p * s, p * d), p);
  }

  private double leastAlpha(double p) {
    return Math.max(
        Bounds.alphaForSic(a, 1 + p * s, weakTarget),
        Bounds.alphaForCombining(b, p * d, weakTarget));
  }

  private double offerIfWeakIsServed(double split, double p) {
    double weak = Math.min(Rates.sicSinr(a, split, p * s), Rates.combinedSinr(b, split, p * d));
    return split >= 0 && weak >= weakTarget * (1 - PairSolution.SLACK) ? offer(split, p, weak) : 0;
  }

  private double offer(double split, double p, double weakSinr) {
    double strongSinr = Rates.strongSinr(a, split, p * s, epsilon);
    if (!(split <= 1 && strongSinr >= strongTarget * (1 - PairSolution.SLACK))) {
      return 0;
    }
    double offered = (1 + strongSinr) * (1 + weakSinr);
    if (offered > value * (1 + 0x1p-48)) {
      value = offered;
      alpha = split;
      power = p;
    }
    return offered;
  }
}
