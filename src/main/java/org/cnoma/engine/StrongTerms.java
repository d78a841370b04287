package org.cnoma.engine;

/** What a row of the matrix needs to know of its strong user, in one mode. */
final class StrongTerms {
  double snr;
  double selfInterferenceGain;
  double budget;
  double sicResidual;

  /** The SINR that the strong user needs. */
  double target;

  /** The target, lowered by the slack for rounding. */
  double easedTarget;

  /** Whether a silent relay is a candidate too. */
  boolean mayBeSilent;

  void set(CellProblem cell, int user, Mode mode, RelayControl control) {
    snr = Math.max(cell.snr(user), WeakTerms.LEAST_SNR);
    selfInterferenceGain = mode == Mode.FD ? cell.selfInterference(user) : 0;
    budget = mode == Mode.NOMA ? 0 : cell.relayBudget(user);
    sicResidual = cell.sicResidual();
    target = cell.strongTarget(user, mode);
    easedTarget = target * (1 - PairSolution.SLACK);
    mayBeSilent = control == RelayControl.ADAPTIVE;
  }
}
