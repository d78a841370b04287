package org.cnoma.phy.link;

import org.cnoma.input.Internal;

/**
 * The SINRs from which a block's rate is chosen. A block may have to be decoded by its user, by the
 * UE that cancels it, and by a helper that forwards it. The lowest effective SINR counts.
 */
@Internal
public final class ExpectedSinrs {
  private static final int MAX_RECEIVERS = 3;

  private final RbSinrs[] atReceivers = new RbSinrs[MAX_RECEIVERS];
  private final double[] furtherFactors = new double[MAX_RECEIVERS];
  private int receivers;
  private double factor;

  /** Describes a block that only its user decodes. The factor is that of the outer loop. */
  public ExpectedSinrs at(RbSinrs user, double outerLoopFactor) {
    atReceivers[0] = user;
    factor = outerLoopFactor;
    receivers = 1;
    return this;
  }

  /**
   * Adds another receiver that must decode the block. Its effective SINR is multiplied by a factor.
   */
  public void andAt(RbSinrs other, double furtherFactor) {
    atReceivers[receivers] = other;
    furtherFactors[receivers++] = furtherFactor;
  }

  double effective(SinrMapping mapping) {
    double sinr = mapping.effectiveSinr(atReceivers[0]);
    for (int i = 1; i < receivers; i++) {
      sinr = Math.min(sinr, mapping.effectiveSinr(atReceivers[i]) * furtherFactors[i]);
    }
    return factor * sinr;
  }

  /**
   * As {@link #effective}, from the mean SINR over the RBs. This is an upper bound for any mapping.
   */
  double mean() {
    double sinr = atReceivers[0].mean();
    for (int i = 1; i < receivers; i++) {
      sinr = Math.min(sinr, atReceivers[i].mean() * furtherFactors[i]);
    }
    return factor * sinr;
  }
}
