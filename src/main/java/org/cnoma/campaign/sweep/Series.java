package org.cnoma.campaign.sweep;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;

/** One point's finished runs, by run number. */
public record Series(NavigableMap<Long, Finished> runs) {
  /** What is known of a finished run. */
  public record Finished(Summary summary, OptionalDouble decisionNanos) {}

  /** A value that a run may have. */
  public interface Measure extends Function<Finished, OptionalDouble> {
    /** A statistic of the summary. */
    static Measure of(Metric metric) {
      return run -> run.summary().get(metric);
    }
  }

  /** The wall time of a decision, in microseconds. */
  public static final Measure DECISION_US =
      run -> run.decisionNanos().stream().map(nanos -> nanos / 1e3).findFirst();

  Series before(long run) {
    return new Series(runs.headMap(run, false));
  }

  /** Without its first run, if it has others. That one's decisions wait for the JIT compiler. */
  public Series warm() {
    return runs.size() < 2
        ? this
        : new Series(Collections.unmodifiableNavigableMap(runs.tailMap(runs.firstKey(), false)));
  }

  public Estimate estimate(Metric metric) {
    return estimate(Measure.of(metric));
  }

  /** The mean over the runs that have the value. */
  public Estimate estimate(Measure measure) {
    return Estimate.of(
        runs.values().stream().flatMapToDouble(run -> measure.apply(run).stream()).toArray());
  }

  /** The mean difference from another point's runs of the same numbers. */
  public Estimate minus(Series other, Measure measure) {
    return Estimate.of(
        runs.entrySet().stream()
            .mapToDouble(
                run -> {
                  Finished twin = other.runs.get(run.getKey());
                  return twin == null
                      ? Double.NaN
                      : measure.apply(run.getValue()).orElse(Double.NaN)
                          - measure.apply(twin).orElse(Double.NaN);
                })
            .filter(Double::isFinite)
            .toArray());
  }
}
