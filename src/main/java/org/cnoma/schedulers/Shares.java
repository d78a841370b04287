package org.cnoma.schedulers;

import java.util.Arrays;
import org.cnoma.mac.CellState;

/** A list of shares that reuses them from TTI to TTI. */
final class Shares {
  private Share[] shares = {};
  private int size;

  int size() {
    return size;
  }

  Share get(int index) {
    return shares[index];
  }

  void clear() {
    size = 0;
  }

  Share add(int strong, int weak) {
    if (size == shares.length) {
      shares = Arrays.copyOf(shares, 2 * size + 8);
      for (int i = size; i < shares.length; i++) {
        shares[i] = new Share();
      }
    }
    Share share = shares[size++];
    share.reset(strong, weak);
    return share;
  }

  /** Spends RBs that no queue needs on blocks that are too short for their minimum rate. */
  void pad(CellState cell, RbList spare) {
    for (int k = 0; k < size && !spare.isEmpty(); k++) {
      shares[k].pad(cell, spare);
    }
  }
}
