import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.engine.PairSolution;
import org.cnoma.engine.PowerControl;
import org.cnoma.engine.RelayControl;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.schedulers.Plugin;
import org.cnoma.state.Stateful;

/**
 * Serves a pair in a random mode and one user alone, and takes the users in turn. Its decisions
 * depend on its saved state, its random stream, the reports and the averages, so that a fault in
 * restoring any of them changes the traces.
 */
public final class Rotation implements Scheduler, Plugin, Stateful {
  private static final Mode[] MODES = {Mode.NOMA, Mode.HD, Mode.FD};

  private final PairProblem problem = new PairProblem();
  private final PairSolution solution = new PairSolution();
  private UniformRandomProvider random;
  private long turn;

  @Override
  public void start(Context context) {
    random = context.random();
  }

  @Override
  public void schedule(CellState cell, Grants grants) {
    int users = cell.users();
    int rbs = cell.resourceBlocks();
    int first = (int) (turn % users);
    turn += 1 + digest(cell) % 2;
    if (users == 1) {
      grants.serve(first).addRbs(0, rbs);
      return;
    }
    int pairRbs = users > 2 ? rbs - rbs / 3 : rbs;
    int second = (first + 1) % users;
    if (cell.snr(first) >= cell.snr(second)) {
      pair(cell, grants, first, second, pairRbs);
    } else {
      pair(cell, grants, second, first, pairRbs);
    }
    if (pairRbs < rbs) {
      grants.serve((first + 2) % users).addRbs(pairRbs, rbs - pairRbs);
    }
  }

  private void pair(CellState cell, Grants grants, int strong, int weak, int rbs) {
    Mode mode = MODES[random.nextInt(MODES.length)];
    cell.describePair(strong, weak, rbs, problem);
    if (new PowerControl(mode, RelayControl.ADAPTIVE).solve(problem, solution)) {
      Grant grant =
          grants.pair(strong, weak, solution.mode(), solution.alpha(), solution.relayPower());
      grant.addRbs(0, rbs).fitAlpha(solution.rateWeak());
    } else {
      grants.serve(strong).addRbs(0, rbs);
      if (cell.minRate(weak) > 0) {
        grants.infeasible(weak);
      }
    }
  }

  /** A number that changes with each thing that the base station remembers of its users. */
  private static int digest(CellState cell) {
    long sum = cell.deliveredBits() + cell.minRateViolations();
    for (int user = 0; user < cell.users(); user++) {
      sum += (long) cell.averageBps(user) + (long) cell.guaranteeDeficitBits(user);
      sum += (long) (1e6 * cell.headOfLineSeconds(user)) + cell.queuedBits(user) % 1009;
      sum += cell.lastServedTti(user) + cell.lastDeliveredBits(user);
      sum += cell.lastBlockLost(user) ? 1 : 0;
    }
    return Long.bitCount(sum);
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeLong(turn);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    turn = in.readLong();
  }
}
