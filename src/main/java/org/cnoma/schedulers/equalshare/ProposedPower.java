package org.cnoma.schedulers.equalshare;

import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.engine.Rates;
import org.cnoma.schedulers.PowerRule;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.allocation.OperatingPoint;

/** The best of a {@link PowerRule}'s proposals that meets both minimum rates. */
final class ProposedPower implements PairPower {
  private final PowerRule rule;
  private final PowerRule.Proposals proposals = this::weigh;
  private final PairProblem shown = new PairProblem();
  private PairProblem pair = shown;
  private OperatingPoint best = new OperatingPoint();

  ProposedPower(PowerRule rule) {
    this.rule = rule;
  }

  @Override
  public void solve(PairProblem pair, OperatingPoint out) {
    this.pair = pair;
    best = out;
    best.setInfeasible();
    // The rule gets a copy, since it may change the problem, for example to solve it with other
    // limits.
    shown
        .gains(pair.snrStrong(), pair.snrWeak(), pair.d2dGain(), pair.selfInterferenceGain(Mode.FD))
        .relayBudget(pair.relayBudget())
        .relayAbility(pair.relayAbility())
        .sinrTargets(
            pair.strongTarget(Mode.FD),
            pair.weakTarget(Mode.FD),
            pair.strongTarget(Mode.HD),
            pair.weakTarget(Mode.HD))
        .sicResidual(pair.sicResidual())
        .weights(1, 1);
    rule.propose(shown, proposals);
  }

  @Override
  public boolean aimsAtMinimum() {
    return false;
  }

  private void weigh(Mode mode, double alpha, double watts) {
    if (!(alpha >= 0 && alpha <= 1 && watts >= 0 && watts <= Double.MAX_VALUE)) {
      throw new IllegalArgumentException(
          "proposed an alpha of "
              + alpha
              + " and a relay power of "
              + watts
              + " W; alpha goes from 0 to 1, and the power from 0 to the budget");
    }
    double selfInterference = watts * pair.selfInterferenceGain(mode);
    double strong = Rates.strongSinr(pair.snrStrong(), alpha, selfInterference, pair.sicResidual());
    double weak =
        Math.min(
            Rates.sicSinr(pair.snrStrong(), alpha, selfInterference),
            Rates.combinedSinr(pair.snrWeak(), alpha, watts * pair.d2dGain()));
    double tolerated = 1 - Demand.SLACK / 16;
    if (strong >= pair.strongTarget(mode) * tolerated
        && weak >= pair.weakTarget(mode) * tolerated) {
      double strongRate = Rates.rate(mode, strong);
      double weakRate = Rates.rate(mode, weak);
      if (!best.feasible || strongRate + weakRate > best.sumRate()) {
        best.set(mode, alpha, watts, strongRate, weakRate);
      }
    }
  }
}
