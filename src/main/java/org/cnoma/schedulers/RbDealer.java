package org.cnoma.schedulers;

import org.cnoma.mac.CellState;

/** Deals free RBs to open shares, in equal numbers as far as they need them. */
final class RbDealer {
  private Share[] takers = {};
  private int count;
  private double[] scores = {};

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
    if (cell.flat()) {
      for (int k = 0; k < count; k++) {
        free.moveFirst(takers[k].quota, takers[k].rbs);
      }
    } else {
      draft(cell, free, each + 1);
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

  /** The takers pick their best free RB in turn, and the first pick moves on with the TTI. */
  private void draft(CellState cell, RbList free, int picks) {
    int width = cell.resourceBlocks();
    int served = 0;
    for (int k = 0; k < count; k++) {
      if (takers[k].quota > 0) {
        takers[served++] = takers[k];
      }
    }
    if (scores.length < served * width) {
      scores = new double[2 * served * width];
    }
    for (int k = 0; k < served; k++) {
      score(cell, takers[k], free, k * width);
    }
    int first = (int) (cell.tti() % served);
    for (int pick = 0; pick < picks; pick++) {
      for (int i = 0; i < served; i++) {
        int k = first + i < served ? first + i : first + i - served;
        if (pick < takers[k].quota) {
          free.bringBestForward(scores, k * width);
          free.moveFirst(1, takers[k].rbs);
        }
      }
    }
  }

  private void score(CellState cell, Share share, RbList free, int offset) {
    for (int i = 0; i < free.size(); i++) {
      int rb = free.get(i);
      double weak = share.paired() ? 1 + cell.snr(share.weak, rb) : 1;
      scores[offset + rb] = cell.snr(share.strong, rb) * weak;
    }
  }
}
