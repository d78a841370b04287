package org.cnoma.campaign.sweep;

import org.cnoma.analysis.pooled.Estimate;
import org.cnoma.input.BadInputException;
import org.cnoma.trace.Metric;

/**
 * How many runs each point gets.
 *
 * @param runs the least number of runs
 * @param precision runs are added until the half-width of the metric's 95% confidence interval is
 *     at most this share of its mean; 0 adds none
 * @param maxRuns the greatest number of runs
 */
public record Goal(int runs, double precision, Metric metric, int maxRuns) {
  /** The most runs of a campaign, over all of its points. */
  static final int MAX_RUNS = 1_000_000;

  /** A confidence interval from fewer runs than this is too often narrow by chance. */
  private static final int LEAST_FOR_PRECISION = 3;

  /** Checks the numbers, which come from options of the same names. */
  public Goal {
    if (runs < 1 || runs > MAX_RUNS) {
      throw new BadInputException("--runs: found " + runs + ", expected 1 to " + MAX_RUNS);
    }
    if (!(precision >= 0 && precision < 1)) {
      throw new BadInputException(
          "--precision: found " + precision + ", expected a share below 1, such as 0.01 for 1%");
    }
    if (precision > 0) {
      runs = Math.max(runs, LEAST_FOR_PRECISION);
    }
    if (maxRuns < runs || maxRuns > MAX_RUNS) {
      throw new BadInputException(
          "--max-runs: found " + maxRuns + ", expected " + runs + " to " + MAX_RUNS);
    }
  }

  /** So many runs, and no more. */
  public static Goal of(int runs) {
    return new Goal(runs, 0, Metric.THROUGHPUT_BPS, runs);
  }

  /** Whether an estimate is as precise as was asked. */
  public boolean metBy(Estimate estimate) {
    return precision == 0 || estimate.halfWidth() <= precision * Math.abs(estimate.value());
  }

  /**
   * The number of runs that a point should have after the next round. The half-width falls with the
   * square root of that number. Early estimates are rough, so a round at most doubles it.
   */
  int nextRuns(int present, Estimate estimate) {
    if (metBy(estimate) || estimate.runs() < 2) {
      return present;
    }
    double excess = estimate.halfWidth() / (precision * Math.abs(estimate.value()));
    double needed = Math.ceil(present * excess * excess);
    return (int) Math.min(maxRuns, Math.max(present + 1, Math.min(2.0 * present, needed)));
  }
}
