package org.cnoma.engine;

/**
 * The best point of a pair's rate region for any weights and any SIC residual, in one mode.
 *
 * <p>For a given weak rate, the strong rate is highest with the relay silent, at its budget, or at
 * the power where SIC and combining cross. So the region's frontier lies on three curves, and the
 * optimum is an end, a kink or a peak of one of them. Symbols are those of {@link Bounds}.
 */
final class Frontier {
  /**
   * A later candidate must beat the best so far by this factor. It never has less relay power, so a
   * tie goes to the lower power.
   */
  private static final double TIE = 1 + 0x1p-46;

  private static final double NONE = -1;

  private final RelayControl control;
  private final CrossingCurve crossing = new CrossingCurve();

  private double a;
  private double b;
  private double d;
  private double s;
  private double epsilon;
  private double strongTarget;
  private double weakTarget;
  private double weightStrong;
  private double weightWeak;

  /**
   * Whether the weak user's minimum rate is optimal. That holds with perfect SIC if its weight is
   * not the higher one, since each further bit for it costs the strong user at least a bit.
   */
  private boolean weakStaysAtMinimum;

  private double bestValue;
  private double bestAlpha;
  private double bestPower;
  private double bestStrongSinr;
  private double bestWeakSinr;

  /** Makes a solver for {@code ADAPTIVE} or {@code FIXED} relay control. */
  Frontier(RelayControl control) {
    this.control = control;
  }

  /**
   * Solves a pair in {@code HD}, {@code FD} or {@code NOMA}, for weights of at most 1.
   *
   * @return the weighted sum of the rates, or a negative number if the pair is infeasible
   */
  double solve(
      PairProblem pair, Mode mode, double weightStrong, double weightWeak, PairSolution out) {
    a = pair.snrStrong();
    b = pair.snrWeak();
    d = pair.d2dGain();
    s = pair.selfInterferenceGain(mode);
    epsilon = pair.sicResidual();
    strongTarget = pair.strongTarget(mode);
    weakTarget = pair.weakTarget(mode);
    this.weightStrong = weightStrong;
    this.weightWeak = weightWeak;
    weakStaysAtMinimum = epsilon == 0 && weightWeak <= weightStrong;
    bestValue = NONE;
    bestStrongSinr = NONE;
    if (weakTarget <= Double.MAX_VALUE && strongTarget <= Double.MAX_VALUE) {
      tryAllPowers(mode == Mode.NOMA ? 0 : pair.relayBudget());
    }
    if (bestValue == NONE) {
      out.setInfeasible(mode);
      return NONE;
    }
    out.set(pair, mode, bestAlpha, bestPower);
    return mode.timeShare() * bestValue;
  }

  private void tryAllPowers(double budget) {
    if (control == RelayControl.FIXED) {
      tryPower(budget);
      return;
    }
    tryPower(0);
    if (budget == 0 || d == 0 || a <= b) {
      return;
    }
    double power = Bounds.crossingPower(a, b, d, s, weakTarget);
    if (power > budget) {
      tryPower(budget);
      return;
    }
    double alpha = Bounds.alphaForSic(a, 1 + power * s, weakTarget);
    // In this case a higher weak rate cannot raise the sum rate, as RowSolver explains.
    boolean startIsBest = weightWeak <= weightStrong && strongTarget >= weakTarget;
    if (offer(alpha, power, weakTarget) && !weakStaysAtMinimum && !startIsBest) {
      tryCrossing(alpha, budget);
    }
  }

  /**
   * Tries the candidates at one relay power. The kink is the alpha below which SIC limits the weak
   * user's rate, and above which combining does.
   */
  private void tryPower(double power) {
    double u = 1 + power * s;
    double x = power * d;
    double least =
        Math.max(Bounds.alphaForSic(a, u, weakTarget), Bounds.alphaForCombining(b, x, weakTarget));
    if (!offer(least, power, weakTarget) || weakStaysAtMinimum) {
      return;
    }
    double most = Bounds.alphaForStrong(a, u, epsilon, strongTarget);
    double kink = Bounds.crossingAlpha(a, b, u, x);
    if (kink > least) {
      offerBetween(peak(u, a / u, 0), least, Math.min(kink, most), power);
      offerBetween(kink, least, most, power);
    }
    if (kink < most) {
      offerBetween(peak(u, b, x), Math.max(least, kink), most, power);
    }
    offer(most, power);
  }

  /**
   * Tries the candidates on the {@link CrossingCurve}, from a feasible alpha until the strong user
   * is at its minimum. If the relay reaches its budget first, the search goes on at that power.
   */
  private void tryCrossing(double from, double budget) {
    crossing.reset(a, b, d, s, epsilon);
    double u = 1 + budget * s;
    double kink = Bounds.crossingAlpha(a, b, u, budget * d);
    double most = Bounds.alphaForStrong(a, u, epsilon, strongTarget);
    if (kink < most) {
      tryCrossingPeaks(from, kink, budget);
      offer(kink, budget);
      offerBetween(peak(u, b, budget * d), kink, most, budget);
      offer(most, budget);
    } else {
      double power = Math.min(budget, crossing.powerAtStrongSinr(strongTarget));
      double to = Bounds.alphaForStrong(a, 1 + power * s, epsilon, strongTarget);
      tryCrossingPeaks(from, to, power);
      offer(to, power);
    }
  }

  private void tryCrossingPeaks(double from, double to, double lastPower) {
    if (s == 0) {
      double alpha = peak(1, a, 0);
      if (alpha > from && alpha < to) {
        offer(alpha, Math.min(lastPower, crossing.power(1 - alpha)));
      }
    } else if (weightWeak < weightStrong * crossing.highestPrice(weakTarget, lastPower)) {
      crossing.startWalk(from, to, weightStrong, weightWeak);
      for (double beta = crossing.nextPeak(); beta >= 0; beta = crossing.nextPeak()) {
        offer(1 - beta, Math.min(lastPower, crossing.power(beta)));
      }
    }
  }

  /**
   * The alpha at which the objective peaks at a fixed power, or NaN, where 1 + the weak SINR is
   * {@code x + (1 + m) / (1 + m beta)}. With {@code g = a / u}, {@code r = epsilon g} and {@code n
   * = 1 + r}, the slope in beta has the sign of a convex quadratic, whose smaller root is the peak:
   *
   * <pre>
   * w_s g n (1 + m beta)(1 + m + x + x m beta) - w_w m (1 + m)(n - r beta)(n + (g - r) beta)
   * </pre>
   */
  private double peak(double u, double m, double x) {
    double g = a / u;
    double r = epsilon * g;
    double n = 1 + r;
    double strong = weightStrong * g * n;
    double weak = weightWeak * m * (1 + m);
    double square = strong * x * m * m + weak * r * (g - r);
    double fall = weak * n * (g - 2 * r) - strong * m * (1 + m + 2 * x);
    double constant = strong * (1 + m + x) - weak * n * n;
    if (constant <= 0 || fall <= 0) {
      return Double.NaN;
    }
    return 1 - 2 * constant / (fall + Math.sqrt(fall * fall - 4 * square * constant));
  }

  private void offerBetween(double alpha, double low, double high, double power) {
    if (alpha > low && alpha < high) {
      offer(alpha, power);
    }
  }

  private void offer(double alpha, double power) {
    double weakSinr =
        Math.min(Rates.sicSinr(a, alpha, power * s), Rates.combinedSinr(b, alpha, power * d));
    if (alpha >= 0 && weakSinr >= weakTarget * (1 - PairSolution.SLACK)) {
      offer(alpha, power, weakSinr);
    }
  }

  /**
   * Keeps a point that meets the weak user's target, if it is the best so far. Returns whether it
   * also meets the strong user's.
   */
  private boolean offer(double alpha, double power, double weakSinr) {
    double strongSinr = Rates.strongSinr(a, alpha, power * s, epsilon);
    if (!(alpha <= 1 && strongSinr >= strongTarget * (1 - PairSolution.SLACK))) {
      return false;
    }
    if (strongSinr > bestStrongSinr || weakSinr > bestWeakSinr) {
      double value = weightStrong * Log2.of(1 + strongSinr) + weightWeak * Log2.of(1 + weakSinr);
      if (value > bestValue * TIE) {
        bestValue = value;
        bestAlpha = alpha;
        bestPower = power;
        bestStrongSinr = strongSinr;
        bestWeakSinr = weakSinr;
      }
    }
    return true;
  }
}
