package org.cnoma.engine;

/**
 * Finds the power split and relay power that give one pair its highest weighted sum of rates while
 * both users meet their minimum. It allocates nothing and keeps nothing from one call to the next.
 *
 * <p>With equal weights and perfect SIC the weak user gets exactly its minimum, and the relay is
 * either silent or at the power beyond which SIC, not combining, limits the weak user's message.
 * docs/model.md derives this, and the further candidates that weights and a residual bring.
 */
public final class PowerControl {
  private final Mode mode;
  private final RelayControl control;
  private final WeightedPowerControl weighted;
  private final PairSolution halfDuplex = new PairSolution();

  /** Makes a solver for one mode and one kind of relay control. */
  public PowerControl(Mode mode, RelayControl control) {
    this.mode = mode;
    this.control = control;
    weighted = new WeightedPowerControl(mode, control);
  }

  /**
   * Solves a pair. On a tie it takes the lower relay power, and a whole TTI rather than HD.
   *
   * @return whether the pair is feasible
   * @throws IllegalArgumentException for unequal weights under {@code ALWAYS_RELAY}
   */
  public boolean solve(PairProblem pair, PairSolution out) {
    if (pair.weightStrong() != pair.weightWeak()
        || (pair.sicResidual() > 0 && control != RelayControl.ALWAYS_RELAY)) {
      return weighted.solve(pair, out);
    }
    solveIn(mode.first(pair.relayAbility()), pair, out);
    if (mode.alsoTriesHalfDuplex(pair.relayAbility())) {
      solveIn(Mode.HD, pair, halfDuplex);
      if (halfDuplex.feasible() && (!out.feasible() || halfDuplex.sumRate() > out.sumRate())) {
        out.copyFrom(halfDuplex);
      }
    }
    return out.feasible();
  }

  /** Symbols are those of {@link Bounds}. */
  private void solveIn(Mode used, PairProblem pair, PairSolution out) {
    double a = pair.snrStrong();
    double s = pair.selfInterferenceGain(used);
    double t = pair.weakTarget(used);
    double budget = used == Mode.NOMA ? 0 : pair.relayBudget();
    double crossing =
        control == RelayControl.FIXED || budget == 0
            ? Double.POSITIVE_INFINITY
            : Bounds.crossingPower(a, pair.snrWeak(), pair.d2dGain(), s, t);

    // At the crossing, SIC and combining need the same alpha. The bound of SIC is used, because
    // that of combining becomes a ratio of rounding errors as b nears 0. An infinite target makes
    // alpha NaN, which fails the last check.
    double p = Math.min(budget, crossing);
    double alpha = p == crossing ? Bounds.alphaForSic(a, 1 + p * s, t) : leastAlpha(pair, p, s, t);
    if (control == RelayControl.ADAPTIVE) {
      double silent = leastAlpha(pair, 0, 0, t);
      if ((1 - silent) * (1 + p * s) >= 1 - alpha) {
        alpha = silent;
        p = 0;
      }
    }
    double sinr = Rates.strongSinr(a, alpha, p * s, pair.sicResidual());
    if (alpha <= 1 && sinr >= pair.strongTarget(used) * (1 - PairSolution.SLACK)) {
      out.set(pair, used, alpha, p);
    } else {
      out.setInfeasible(used);
    }
  }

  private static double leastAlpha(PairProblem pair, double p, double s, double t) {
    return Math.max(
        Bounds.alphaForSic(pair.snrStrong(), 1 + p * s, t),
        Bounds.alphaForCombining(pair.snrWeak(), p * pair.d2dGain(), t));
  }
}
