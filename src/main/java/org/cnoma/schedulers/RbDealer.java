package org.cnoma.schedulers;

import org.cnoma.mac.CellState;

/** Deals free RBs to open shares, in equal numbers as far as they need them. */
final class RbDealer {
  private final RbDraft draft = new RbDraft();
  private Share[] takers = {};
  private int count;

  /**
   * Deals one round. On entry an open share's quota is the most that it wants; afterwards it is
   * what the share got.
   *
   * @return false if there was nothing to deal, or nobody to deal to
   */
  boolean deal(CellState cell, Shares shares, RbList free) {
    if (free.isEmpty() || !findTakers(shares)) {
      return false;
    }
    int each = free.size() / count;
    int spare = free.size() - each * count;
    // The spare RBs go on, in each TTI, from where they ended in the one before.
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
      draft(cell, free);
    }
    return true;
  }

  private boolean findTakers(Shares shares) {
    if (takers.length < shares.size()) {
      takers = new Share[2 * shares.size()];
    }
    count = 0;
    for (int k = 0; k < shares.size(); k++) {
      if (shares.get(k).open) {
        takers[count++] = shares.get(k);
      }
    }
    return count > 0;
  }

  private void draft(CellState cell, RbList free) {
    int served = 0;
    for (int k = 0; k < count; k++) {
      if (takers[k].quota > 0) {
        takers[served++] = takers[k];
      }
    }
    draft.run(cell, takers, served, free);
  }
}
