package org.cnoma.schedulers;

import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;

/**
 * Replaces the power control of the {@code cnoma} scheduler, and keeps the rest.
 *
 * <p>The rule is asked about every pair that {@code median} pairing considers, and again about a
 * chosen pair once its RBs are known.
 */
@FunctionalInterface
public interface PowerRule {
  /**
   * Proposes any number of ways to serve a pair. Of those that meet both minimum rates, the one
   * with the highest sum rate is taken. If there is none, the pair is infeasible.
   */
  void propose(PairProblem pair, Proposals proposals);

  /** Takes a rule's proposals for one pair. */
  interface Proposals {
    /** Adds one, with the arguments that {@link org.cnoma.mac.Grants#pair} takes. */
    void add(Mode mode, double alpha, double relayPowerWatts);
  }
}
