package org.cnoma.campaign.sweep;

import java.util.OptionalInt;
import org.cnoma.analysis.pooled.Estimate;

/**
 * One metric at one point, over all its runs.
 *
 * @param pooledUsers the number of users that were pooled, or empty for a mean over runs
 * @param difference the difference from the first scheduler, over the runs that both have. A sweep
 *     has none.
 * @param gain that difference as a share of the first scheduler's value
 */
public record Statistic(
    Estimate estimate, OptionalInt pooledUsers, Estimate difference, Estimate gain) {
  static final Statistic NONE =
      new Statistic(Estimate.NONE, OptionalInt.empty(), Estimate.NONE, Estimate.NONE);
}
