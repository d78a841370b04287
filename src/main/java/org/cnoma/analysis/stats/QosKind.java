package org.cnoma.analysis.stats;

import java.util.List;
import java.util.Locale;
import org.cnoma.trace.format.Counter;

/** The kinds of QoS that can be violated, each with a counter for each of its causes. */
public enum QosKind {
  MIN_RATE(
      Counter.MIN_RATE_INFEASIBLE,
      Counter.MIN_RATE_LOW_RATE,
      Counter.MIN_RATE_SIC_FAILED,
      Counter.MIN_RATE_DECODING_FAILED),
  GUARANTEED_RATE(
      Counter.GUARANTEED_RATE_INFEASIBLE,
      Counter.GUARANTEED_RATE_NOT_SCHEDULED,
      Counter.GUARANTEED_RATE_DECODING_FAILED),
  DELAY(
      Counter.DELAY_DEADLINE,
      Counter.DELAY_QUEUE_FULL,
      Counter.DELAY_SIC_FAILED,
      Counter.DELAY_DECODING_FAILED);

  @SuppressWarnings("ImmutableEnumChecker") // It is private, and nothing writes to it.
  private final Counter[] counters;

  QosKind(Counter... counters) {
    this.counters = counters;
  }

  /** Its word in qos_violations.csv. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The word in qos_violations.csv for the cause that one of its counters counts. */
  String causeOf(Counter counter) {
    return counter.column().name().substring(key().length() + 1);
  }

  /** Its counters, one for each cause. */
  public List<Counter> counters() {
    return List.of(counters);
  }

  /** A row's violations of this kind, for all causes. */
  long violations(IntervalRows rows, int row) {
    long sum = 0;
    for (Counter counter : counters) {
      sum += rows.get(row, counter);
    }
    return sum;
  }
}
