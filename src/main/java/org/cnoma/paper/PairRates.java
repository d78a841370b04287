package org.cnoma.paper;

import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.engine.Rates;

/**
 * The rates of a full-duplex pair at one operating point, in bit/s/Hz. The baselines know the pair
 * through these equations alone.
 */
record PairRates(double strong, double sic, double combined) {
  /** The shortfall from a minimum rate that a numerical solver is forgiven. */
  private static final double TOLERANCE = 1e-6;

  /**
   * The rates at a point.
   *
   * @param beta the strong user's share of the base station's power
   * @param relayShare the share of its budget that the relay uses
   */
  static PairRates at(PairProblem pair, double beta, double relayShare) {
    double power = relayShare * pair.relayBudget();
    double selfInterference = power * pair.selfInterferenceGain(Mode.FD);
    double alpha = 1 - beta;
    return new PairRates(
        Rates.rate(Mode.FD, Rates.strongSinr(pair.snrStrong(), alpha, selfInterference, 0)),
        Rates.rate(Mode.FD, Rates.sicSinr(pair.snrStrong(), alpha, selfInterference)),
        Rates.rate(Mode.FD, Rates.combinedSinr(pair.snrWeak(), alpha, power * pair.d2dGain())));
  }

  double weak() {
    return Math.min(sic, combined);
  }

  double sum() {
    return strong + weak();
  }

  /** How far the two users fall short of the minimum rate. */
  double shortfall() {
    return Math.max(0, Setup.MIN_RATE - strong) + Math.max(0, Setup.MIN_RATE - weak());
  }

  /** The sum rate, or 0 if a user misses its minimum. */
  double sumIfFeasible() {
    return shortfall() <= TOLERANCE ? sum() : 0;
  }
}
