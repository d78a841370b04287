package org.cnoma.schedulers.guided;

import org.cnoma.mac.Scheduler;
import org.cnoma.schedulers.PairingRule;
import org.jspecify.annotations.Nullable;

/** Turns weights or pairs into complete decisions for one cell, for the length of one run. */
public final class GuidedCell {
  private final Guidance guidance;
  private @Nullable GivenWeights weighted;
  private @Nullable Scheduler paired;
  private PairingRule rule = (cell, pairs) -> {};

  public GuidedCell(Guidance guidance) {
    this.guidance = guidance;
  }

  /** The scheduler for the next decision, with a weight for each index of a user with data. */
  public Scheduler byWeights(double[] weights) {
    if (weighted == null) {
      weighted = guidance.newWeights();
    }
    return weighted.with(weights);
  }

  /** The scheduler for the next decision, with these pairs. */
  public Scheduler byPairs(PairingRule pairing) {
    if (paired == null) {
      paired = guidance.newPairs((cell, pairs) -> rule.pair(cell, pairs));
    }
    rule = pairing;
    return paired;
  }
}
