package org.cnoma.schedulers.equalshare;

import org.cnoma.mac.CellState;
import org.cnoma.schedulers.allocation.PlannedGrant;
import org.cnoma.schedulers.allocation.PlannedGrants;
import org.cnoma.schedulers.allocation.RbList;

/** Deals free RBs to open plans, in equal numbers as far as they need them. */
final class RbDealer {
  private final BestRbPicker picker = new BestRbPicker();
  private PlannedGrant[] takers = {};
  private int count;

  /**
   * Deals one round. On entry an open plan's quota is the most that it wants; afterwards it is what
   * the plan got.
   *
   * @return false if there was nothing to deal, or nobody to deal to
   */
  boolean deal(CellState cell, PlannedGrants plans, RbList free) {
    if (free.isEmpty() || !findTakers(plans)) {
      return false;
    }
    int each = free.size() / count;
    int spare = free.size() - each * count;
    // The RBs that do not divide evenly go to the plans in turn, continuing from the TTI before.
    int turn = spare == 0 ? 0 : count - (int) (cell.tti() * spare % count);
    for (int k = 0; k < count; k++) {
      int place = turn + k < count ? turn + k : turn + k - count;
      takers[k].quota = Math.min(takers[k].quota, place < spare ? each + 1 : each);
    }
    if (cell.flat() || takers[0].quota == free.size()) {
      for (int k = 0; k < count; k++) {
        free.moveFirst(takers[k].quota, takers[k].rbs);
      }
    } else {
      pickBestRbs(cell, free);
    }
    return true;
  }

  private boolean findTakers(PlannedGrants plans) {
    if (takers.length < plans.size()) {
      takers = new PlannedGrant[2 * plans.size()];
    }
    count = 0;
    for (int k = 0; k < plans.size(); k++) {
      if (plans.get(k).open) {
        takers[count++] = plans.get(k);
      }
    }
    return count > 0;
  }

  private void pickBestRbs(CellState cell, RbList free) {
    int served = 0;
    for (int k = 0; k < count; k++) {
      if (takers[k].quota > 0) {
        takers[served++] = takers[k];
      }
    }
    picker.run(cell, takers, served, free);
  }
}
