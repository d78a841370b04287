package org.cnoma.schedulers.equalshare;

import org.cnoma.mac.CellState;
import org.cnoma.schedulers.allocation.PlannedGrants;

/** The pairing of a scheduler whose pairs share the RBs equally. */
interface Pairer {
  /** Puts every user into one plan, with its powers on mean gains. */
  void pair(CellState cell, PlannedGrants out);

  /** The RBs that each of this many pairs gets at least, in a TTI in which it is served. */
  static int rbsEach(CellState cell, int pairs) {
    return Math.max(1, cell.resourceBlocks() / pairs);
  }
}
