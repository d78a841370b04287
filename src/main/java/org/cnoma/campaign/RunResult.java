package org.cnoma.campaign;

import java.util.OptionalDouble;
import org.cnoma.trace.Summary;
import org.cnoma.trace.stats.Statistics;

/** The result of a run. */
public final class RunResult {
  private final Summary summary;
  private final boolean finished;
  private final double[] userThroughputsBps;
  private final OptionalDouble decisionNanos;

  RunResult(Statistics statistics, boolean finished, OptionalDouble decisionNanos) {
    this.summary = statistics.summary();
    this.finished = finished;
    this.userThroughputsBps = statistics.userThroughputsBps();
    this.decisionNanos = decisionNanos;
  }

  /** The statistics of the TTIs that were simulated. */
  public Summary summary() {
    return summary;
  }

  /** Whether it reached its duration or its precision, and was not stopped before. */
  public boolean finished() {
    return finished;
  }

  /** The throughput of each user that had data after the warm-up, from the lowest. */
  public double[] userThroughputsBps() {
    return userThroughputsBps.clone();
  }

  /** The mean wall time of a scheduler's decision, if this call timed any. */
  public OptionalDouble decisionNanos() {
    return decisionNanos;
  }
}
