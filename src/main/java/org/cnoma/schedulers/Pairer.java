package org.cnoma.schedulers;

import org.cnoma.mac.CellState;

/** The pairing of a scheduler whose pairs share the RBs equally. */
interface Pairer {
  /** Puts every user into one share, with its powers on mean gains. */
  void pair(CellState cell, Shares out);

  /** The RBs that each of this many pairs can count on when its turn comes. */
  static int rbsEach(CellState cell, int pairs) {
    return Math.max(1, cell.resourceBlocks() / pairs);
  }
}
