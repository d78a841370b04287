package org.cnoma.phy.link;

import org.cnoma.input.Internal;

/**
 * Maps the SINRs of a block's RBs to its effective SINR: the one that, on all RBs, would give the
 * same mean information.
 */
@Internal
public interface SinrMapping {
  double effectiveSinr(RbSinrs sinrs);

  /**
   * The largest share beta of the power, up to {@code limit}, that the strong user can have while
   * the weak user's signal keeps an effective SINR of {@code targetSinr}.
   *
   * @param guess the beta at which the search starts
   * @return -1 if even a beta of 0 misses the target
   */
  double largestBeta(SuperposedSignal signal, double targetSinr, double guess, double limit);
}
