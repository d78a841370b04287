package org.cnoma.schedulers.weighted;

import java.io.IOException;
import java.util.Arrays;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.allocation.PlannedGrant;
import org.cnoma.schedulers.allocation.PlannedGrants;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * Gives all users with data the same throughput, by start-time fair queueing: the user with the
 * smallest lead in granted bits goes first.
 *
 * <p>Serving the lowest exponential average would need no state, but it favours strong users: one
 * TTI lifts them far above the level at which they are served again.
 */
public final class EqualThroughput implements Scheduler, Checkpointed {
  private final WeightedScheduler scheduler =
      WeightedScheduler.blind((cell, user) -> 1 / (1 + leadOf(cell.ue(user))));

  // The users that have a lead, by UE number, and their leads in RBs at 1 bit/s/Hz. All other users
  // have a lead of 0. So neither a pause nor a late arrival earns credit, and users that have left
  // drop out of the list.
  private int[] ues = new int[8];
  private double[] leads = new double[8];
  private int size;

  @Override
  public void schedule(CellState cell, Grants grants) {
    Allocation allocation = scheduler.allocate(cell, grants);
    PlannedGrants plans = allocation.plans;
    double level = 0;
    for (int k = 0; k < plans.size(); k++) {
      PlannedGrant plan = plans.get(k);
      if (plan.grant != null) {
        int ue = cell.ue(plan.strong);
        double sent = plan.grant.strongRate() * plan.rbs.size();
        double lead = leadOf(ue);
        sent = Math.min(sent, Demand.load(cell, plan.strong));
        charge(ue, sent);
        // Users were served in the order of their leads, and the level rises to the last one's. If
        // RBs are left over, nobody had to wait, so all leads are cleared.
        level = Math.max(level, allocation.free.isEmpty() ? lead : lead + sent);
      }
    }
    raiseLevel(level);
  }

  private double leadOf(int ue) {
    int at = Arrays.binarySearch(ues, 0, size, ue);
    return at < 0 ? 0 : leads[at];
  }

  private void charge(int ue, double load) {
    int at = Arrays.binarySearch(ues, 0, size, ue);
    if (at < 0) {
      at = -at - 1;
      if (size == ues.length) {
        ues = Arrays.copyOf(ues, 2 * size);
        leads = Arrays.copyOf(leads, 2 * size);
      }
      System.arraycopy(ues, at, ues, at + 1, size - at);
      System.arraycopy(leads, at, leads, at + 1, size - at);
      ues[at] = ue;
      leads[at] = 0;
      size++;
    }
    leads[at] += load;
  }

  private void raiseLevel(double level) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (leads[i] > level) {
        ues[kept] = ues[i];
        leads[kept++] = leads[i] - level;
      }
    }
    size = kept;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLongs("ues", size, i -> ues[i]);
    out.putDoubles("leads", size, i -> leads[i]);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    int[] savedUes = in.getInts("ues");
    double[] savedLeads = new double[savedUes.length];
    in.readDoubles("leads", savedLeads);
    for (int i = 0; i < savedUes.length; i++) {
      charge(savedUes[i], savedLeads[i]);
    }
  }
}
