package org.cnoma.schedulers;

import org.cnoma.engine.PairProblem;

/** The power control of a scheduler whose pairs share the RBs equally. */
interface PairPower {
  void solve(PairProblem pair, PowerPoint out);

  /** Whether it holds the weak user at its minimum, so that alpha may be fitted to unequal RBs. */
  boolean aimsAtMinimum();
}
