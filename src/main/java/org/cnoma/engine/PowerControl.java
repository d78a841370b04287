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
  private final BestPoint best = new BestPoint();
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

  private void solveIn(Mode used, PairProblem pair, PairSolution out) {
    best.reset(pair, used);
    if (pair.weakTarget(used) <= Double.MAX_VALUE && pair.strongTarget(used) <= Double.MAX_VALUE) {
      double budget = used == Mode.NOMA ? 0 : pair.relayBudget();
      if (control == RelayControl.ALWAYS_RELAY) {
        best.tryRelaying(budget);
      } else if (control == RelayControl.FIXED || budget == 0) {
        best.tryWeakAtMinimum(budget);
      } else {
        best.tryWeakAtMinimum(0);
        best.tryRelaying(budget);
      }
    }
    best.writeTo(out);
  }
}
