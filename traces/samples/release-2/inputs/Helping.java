import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cnoma.engine.Mode;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.state.Stateful;

/**
 * Serves the users in turn, with two grants where that is allowed and with a helper where there is
 * one. Its decisions depend on its saved state and on the averages, so that a fault in restoring
 * either changes the traces.
 */
public final class Helping implements Scheduler, Stateful {
  private long turn;

  @Override
  public void schedule(CellState cell, Grants grants) {
    int user = (int) (turn % cell.users());
    turn += 1 + Long.bitCount((long) cell.averageBps(user) + cell.deliveredBits()) % 2;
    int rbs = cell.resourceBlocks();
    int own = cell.maxGrants(user) > 1 ? rbs / 2 : 0;
    if (own > 0) {
      grants.serve(user).addRbs(0, own);
    }
    Grant grant = grants.serve(user).addRbs(own, rbs - own);
    int helper = cell.users() + cell.idleRelays() - 1;
    if (helper != user && cell.snr(helper) > cell.snr(user)) {
      Mode mode = turn % 3 == 0 && cell.mayRelayInHalfDuplex(helper) ? Mode.HD : Mode.FD;
      grant.relayBy(helper, mode, cell.relayBudgetWatts(helper) / 4);
    }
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
