package org.cnoma.schedulers.equalshare;

import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.engine.Assignment;
import org.cnoma.engine.CellProblem;
import org.cnoma.engine.CellSolver;
import org.cnoma.engine.Log2;
import org.cnoma.engine.Matching;
import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.engine.Pairing;
import org.cnoma.engine.RelayControl;
import org.cnoma.mac.CellState;
import org.cnoma.schedulers.PairingRule;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.allocation.OperatingPoint;

/**
 * The engine's pairings under a power control other than the engine's. {@code median} values each
 * pair at the rates of that power control, and {@code free} at the engine's optimum.
 */
final class PairingForPower implements PairingRule {
  private final boolean median;
  private final CellSolver solver;
  private final PairPower power;
  private final UniformRandomProvider random;
  private final CellProblem problem = new CellProblem();
  private final PairProblem pair = new PairProblem();
  private final OperatingPoint point = new OperatingPoint();
  private final Matching halves = new Matching();
  private final Assignment assignment = new Assignment();

  PairingForPower(Pairing pairing, Mode mode, PairPower power, UniformRandomProvider random) {
    median = pairing == Pairing.MEDIAN;
    solver = new CellSolver(mode, RelayControl.ADAPTIVE, median ? Pairing.SAME_RANK : pairing);
    this.power = power;
    this.random = random;
  }

  @Override
  public void pair(CellState cell, Pairs pairs) {
    int rbs = Pairer.rbsEach(cell, (cell.users() + 1) / 2);
    cell.describeCell(rbs, problem);
    solver.solve(problem, random, halves);
    if (median) {
      assign(cell, rbs);
    }
    for (int k = 0; k < halves.size(); k++) {
      int weak = halves.weak(median ? assignment.columnOf(k) : k);
      if (weak != Matching.ALONE) {
        pairs.add(halves.strong(k), weak);
      }
    }
  }

  private void assign(CellState cell, int rbs) {
    int size = halves.size();
    // One more feasible pair outweighs any sum rate.
    double bonus = size * (Log2.of(1 + cell.snr(halves.strong(0))) + 1);
    assignment.reset(size, size);
    for (int k = 0; k < size; k++) {
      int strong = halves.strong(k);
      for (int j = 0; j < size; j++) {
        if (halves.weak(j) != Matching.ALONE) {
          power.solve(problem.pair(strong, halves.weak(j), pair), point);
          assignment.set(k, j, point.feasible ? bonus + point.sumRate() : 0);
        } else if (Demand.meetsMinimum(
            cell, strong, cell.rateAlone(strong, cell.snr(strong), rbs))) {
          assignment.set(k, j, bonus + Log2.of(1 + cell.snr(strong)));
        }
      }
    }
    assignment.solve();
  }
}
