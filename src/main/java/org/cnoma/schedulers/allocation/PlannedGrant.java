package org.cnoma.schedulers.allocation;

import org.cnoma.engine.Matching;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.jspecify.annotations.Nullable;

/** A pair or a lone user, with the RBs and the grant that it has so far in this TTI. */
public final class PlannedGrant {
  public final RbList rbs = new RbList();
  public final OperatingPoint point = new OperatingPoint();
  public int strong;
  public int weak;

  /** The number of RBs for which {@link #point} was solved; 0 if it has not been solved. */
  public int solvedFor;

  /** The RBs that it is to get in this round of dealing. */
  public int quota;

  /** The smallest number of RBs on which the grant became infeasible while it grew. */
  public int tooMany;

  /** Whether the scheduler may still extend this plan, with more RBs or with a partner. */
  public boolean open;

  public @Nullable Grant grant;

  public void reset(int strong, int weak) {
    this.strong = strong;
    this.weak = weak;
    rbs.clear();
    point.setAlone();
    solvedFor = 0;
    tooMany = Integer.MAX_VALUE;
    open = true;
    grant = null;
  }

  public boolean paired() {
    return weak != Matching.ALONE;
  }

  public void cancel() {
    if (grant != null) {
      grant.cancel();
      grant = null;
    }
  }

  /** The further RBs that would empty the queues; 0 if none. */
  public int missingRbs(CellState cell, Grant granted) {
    if (cell.queuedBits(strong) == Long.MAX_VALUE) {
      return Integer.MAX_VALUE;
    }
    int needed = Demand.rbs(cell, strong, granted.strongRate());
    if (paired()) {
      needed = Math.max(needed, Demand.rbs(cell, weak, granted.weakRate()));
    }
    return Math.max(0, needed - rbs.size());
  }

  /** Lengthens a lone user's block to meet its minimum rate, if the spare RBs are enough. */
  public void pad(CellState cell, RbList spare) {
    while (grant != null
        && !paired()
        && point.helper == OperatingPoint.NOBODY
        && !Demand.meetsMinimum(cell, strong, grant.strongRate())) {
      int held = rbs.size();
      double snr = RbList.snrFor(rbs.capacity(cell, strong));
      int missing = Demand.longEnough(cell, strong, snr, cell.minRate(strong), held) - held;
      if (missing == 0 || missing > spare.size()) {
        return;
      }
      spare.moveFirst(missing, rbs);
      rbs.addTo(grant, held);
    }
  }
}
