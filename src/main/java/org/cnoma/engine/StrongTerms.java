package org.cnoma.engine;

/** What a row of the matrix needs to know of its strong user, in one mode. */
final class StrongTerms {
  double snr;
  double selfInterferenceGain;
  double leastPower;
  double mostPower;

  /** The SINR needed, less the slack for rounding. */
  double target;

  /** Whether a silent relay is a candidate too. */
  boolean mayBeSilent;

  void set(CellProblem cell, int user, Mode mode, RelayControl control) {
    snr = Math.max(cell.snr(user), WeakTerms.LEAST_SNR);
    selfInterferenceGain = mode == Mode.FD ? cell.selfInterference(user) : 0;
    mostPower = mode == Mode.NOMA ? 0 : cell.relayBudget(user);
    leastPower = control == RelayControl.FIXED ? mostPower : 0;
    target = cell.strongTarget(user, mode) * (1 - PairSolution.SLACK);
    mayBeSilent = control == RelayControl.ADAPTIVE;
  }
}
