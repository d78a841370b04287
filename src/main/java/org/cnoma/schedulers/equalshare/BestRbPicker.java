package org.cnoma.schedulers.equalshare;

import org.cnoma.mac.CellState;
import org.cnoma.schedulers.allocation.PlannedGrant;
import org.cnoma.schedulers.allocation.RbList;

/** Lets pairs and lone users pick their best free RB in turn, where RBs differ. */
final class BestRbPicker {
  /**
   * A key holds the leading bits of an RB's score. Its low bits, under this mask, hold the RB's
   * position among the free RBs, inverted so that the earlier RB wins a tie.
   */
  private static final int PLACE_MASK = (1 << 12) - 1;

  private final RbList offered = new RbList();

  /**
   * The keys, with a row for each taker and a column for each RB. The RBs that are still free come
   * first in a row.
   */
  private int[] keys = {};

  /** By position among the offered RBs: the RB's column, or -1 once it is taken. */
  private int[] columnOf = {};

  /**
   * Gives each taker its quota, none of which is 0. The taker that picks first changes from TTI to
   * TTI.
   */
  void run(CellState cell, PlannedGrant[] takers, int count, RbList free) {
    int width = free.size();
    if (keys.length < count * width) {
      keys = new int[2 * count * width];
      columnOf = new int[keys.length];
    }
    offered.clear();
    free.moveFirst(width, offered);
    int picks = 0;
    for (int k = 0; k < count; k++) {
      score(cell, takers[k], k * width);
      picks = Math.max(picks, takers[k].quota);
    }
    for (int place = 0; place < width; place++) {
      columnOf[place] = place;
    }
    int first = (int) (cell.tti() % count);
    int left = width;
    for (int pick = 0; pick < picks; pick++) {
      for (int i = 0; i < count; i++) {
        int k = first + i < count ? first + i : first + i - count;
        if (pick < takers[k].quota) {
          int place = bestPlace(k * width, left);
          takers[k].rbs.add(offered.get(place));
          remove(place, --left, count);
        }
      }
    }
    free.clear();
    for (int place = 0; place < width; place++) {
      if (columnOf[place] >= 0) {
        free.add(offered.get(place));
      }
    }
  }

  private void score(CellState cell, PlannedGrant plan, int row) {
    int width = offered.size();
    int strongUser = plan.strong;
    int weakUser = plan.weak;
    boolean paired = plan.paired();
    for (int place = 0; place < width; place++) {
      int rb = offered.get(place);
      double weak = paired ? 1 + cell.snr(weakUser, rb) : 1;
      // Positive floats have the order of their bits, and a maximum of ints needs no branch.
      int bits = Float.floatToRawIntBits((float) (cell.snr(strongUser, rb) * weak));
      keys[row + place] = (bits | PLACE_MASK) - place;
    }
  }

  private int bestPlace(int row, int columns) {
    // Taking four keys at a time is faster on such short rows than the compiler's own vector loop.
    int last = row + columns - 1;
    int best = keys[last];
    int i = row;
    for (; i < last - 2; i += 4) {
      int ofFour = Math.max(Math.max(keys[i], keys[i + 1]), Math.max(keys[i + 2], keys[i + 3]));
      best = Math.max(best, ofFour);
    }
    best = Math.max(best, Math.max(keys[Math.min(i, last)], keys[Math.min(i + 1, last)]));
    return ~best & PLACE_MASK;
  }

  private void remove(int place, int lastColumn, int rows) {
    int column = columnOf[place];
    int width = offered.size();
    columnOf[~keys[lastColumn] & PLACE_MASK] = column;
    columnOf[place] = -1;
    for (int row = 0; row < rows * width; row += width) {
      keys[row + column] = keys[row + lastColumn];
    }
  }
}
