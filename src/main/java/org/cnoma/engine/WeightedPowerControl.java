package org.cnoma.engine;

/**
 * Finds the power split and relay power that give one pair its highest weighted sum of rates while
 * both users meet their minimum. It allocates nothing and keeps nothing from one call to the next.
 *
 * <p>Only the ratio of {@link PairProblem#weights} counts, and two zeros count as equal weights.
 * The weights never change whether a pair is feasible.
 */
final class WeightedPowerControl {
  private final Mode mode;
  private final RelayControl control;
  private final Frontier frontier;
  private final PairSolution halfDuplex = new PairSolution();

  /** Makes a solver for one mode and one kind of relay control. */
  WeightedPowerControl(Mode mode, RelayControl control) {
    this.mode = mode;
    this.control = control;
    frontier = new Frontier(control);
  }

  /**
   * Solves a pair. On a tie it takes the lower relay power, and a whole TTI rather than HD.
   *
   * @return whether the pair is feasible
   * @throws IllegalArgumentException under {@code ALWAYS_RELAY}, which has no weighted form
   */
  boolean solve(PairProblem pair, PairSolution out) {
    if (control == RelayControl.ALWAYS_RELAY) {
      throw new IllegalArgumentException("always-relay is defined for equal weights only");
    }
    double larger = Math.max(pair.weightStrong(), pair.weightWeak());
    double strong = larger == 0 ? 1 : pair.weightStrong() / larger;
    double weak = larger == 0 ? 1 : pair.weightWeak() / larger;
    double value = frontier.solve(pair, mode.first(pair.relayAbility()), strong, weak, out);
    if (mode.alsoTriesHalfDuplex(pair.relayAbility())
        && frontier.solve(pair, Mode.HD, strong, weak, halfDuplex) > value) {
      out.copyFrom(halfDuplex);
    }
    return out.feasible();
  }
}
