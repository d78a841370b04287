import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.engine.PairSolution;
import org.cnoma.engine.PowerControl;
import org.cnoma.engine.RelayControl;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;

/**
 * A whole scheduler that calls the engine: the user with the lowest average gets its best relay.
 */
public final class HelpTheWeakest implements Scheduler {
  private final PowerControl engine = new PowerControl(Mode.HYBRID, RelayControl.ADAPTIVE);
  private final PairProblem pair = new PairProblem();
  private final PairSolution solution = new PairSolution();

  @Override
  public void schedule(CellState cell, Grants grants) {
    int rbs = cell.resourceBlocks();
    int weak = 0;
    for (int user = 1; user < cell.users(); user++) {
      weak = cell.averageBps(user) < cell.averageBps(weak) ? user : weak;
    }
    int relay = -1;
    double bestRate = cell.rateAlone(weak, cell.snr(weak), rbs);
    for (int strong = 0; strong < cell.users(); strong++) {
      if (strong != weak && solve(cell, strong, weak) && solution.rateWeak() > bestRate) {
        bestRate = solution.rateWeak();
        relay = strong;
      }
    }
    if (relay >= 0 && solve(cell, relay, weak)) {
      grants
          .pair(relay, weak, solution.mode(), solution.alpha(), solution.relayPower())
          .addRbs(0, rbs);
    } else {
      grants.serve(weak).addRbs(0, rbs);
    }
  }

  private boolean solve(CellState cell, int strong, int weak) {
    cell.describePair(strong, weak, cell.resourceBlocks(), pair);
    return engine.solve(pair.weights(1, 4), solution);
  }
}
