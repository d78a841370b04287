package org.cnoma.schedulers.equalshare;

import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.engine.PairSolution;
import org.cnoma.engine.PowerControl;
import org.cnoma.engine.RelayControl;
import org.cnoma.schedulers.allocation.OperatingPoint;

/** The engine's power control, which gives the highest sum rate. */
final class OptimalPower implements PairPower {
  private final PowerControl control;
  private final PairSolution solution = new PairSolution();

  OptimalPower(Mode mode, RelayControl relayControl) {
    control = new PowerControl(mode, relayControl);
  }

  @Override
  public void solve(PairProblem pair, OperatingPoint out) {
    control.solve(pair, solution);
    out.set(solution);
  }

  @Override
  public boolean aimsAtMinimum() {
    return true;
  }
}
