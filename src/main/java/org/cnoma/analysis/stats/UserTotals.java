package org.cnoma.analysis.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cnoma.trace.format.Counter;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.stats.KeyedSums;
import org.cnoma.trace.stats.PerceivedThroughput;

/**
 * Each user's sums after the warm-up. The users' rows are numbered from 0, in the order in which
 * they appear.
 */
final class UserTotals {
  /** Only these are kept, since a long run may see millions of users. */
  private static final Counter[] KEPT = {
    Counter.BITS,
    Counter.TTIS,
    Counter.IDLE_TTIS,
    Counter.SERVED_TTIS,
    Counter.RELAY_TTIS,
    Counter.RELAY_ENERGY_NJ,
    Counter.MIN_RATE_INFEASIBLE,
    Counter.MIN_RATE_LOW_RATE,
    Counter.MIN_RATE_SIC_FAILED,
    Counter.MIN_RATE_DECODING_FAILED,
    Counter.PACKETS_DELIVERED,
    Counter.PACKETS_DROPPED,
    Counter.DELAY_SUM_NS
  };

  private static final List<Counter> PLACES = List.of(KEPT);
  private static final int GUARANTEES_MISSED = KEPT.length;
  private static final int PACKETS_MISSED = KEPT.length + 1;
  private static final int CELL = KEPT.length + 2;

  private final KeyedSums sums = new KeyedSums(CELL + 1);
  private final List<String> groups = new ArrayList<>();
  private final List<PerceivedThroughput> perceived = new ArrayList<>();

  /** Takes one user's totals. */
  @FunctionalInterface
  interface Visitor {
    void visit(
        int cell, String group, long bits, long ttis, long idleTtis, PerceivedThroughput packets);
  }

  void add(IntervalRows rows, int row) {
    int user = sums.rowOf(rows.ues[row]);
    if (user == groups.size()) {
      groups.add(rows.groups[row]);
      perceived.add(new PerceivedThroughput());
    }
    perceived.get(user).addInterval(rows.counters, row * IntervalRows.WIDTH);
    for (int i = 0; i < KEPT.length; i++) {
      sums.add(user, i, (double) rows.get(row, KEPT[i]));
    }
    sums.add(user, GUARANTEES_MISSED, (double) QosKind.GUARANTEED_RATE.violations(rows, row));
    sums.add(user, PACKETS_MISSED, (double) QosKind.DELAY.violations(rows, row));
    sums.set(user, CELL, rows.cells[row]);
  }

  int size() {
    return groups.size();
  }

  /** A user's row, or -1. */
  int find(long ue) {
    return sums.find(ue);
  }

  void forEach(Visitor visitor) {
    for (int user = 0; user < size(); user++) {
      visitor.visit(
          (int) sums.get(user, CELL),
          groups.get(user),
          (long) sum(user, Counter.BITS),
          (long) sum(user, Counter.TTIS),
          (long) sum(user, Counter.IDLE_TTIS),
          perceived.get(user));
    }
  }

  /**
   * Each user's statistics, in the order of the UE numbers. One that needs a counter that is not
   * {@code known} is NaN.
   */
  List<UserStats> stats(Manifest manifest, Predicate<Counter> known, ViolationBursts bursts) {
    List<UserStats> stats = new ArrayList<>();
    List<Counter> causes = QosKind.MIN_RATE.counters();
    long[] ues = sums.sortedKeys();
    for (int i = 0; i < size(); i++) {
      int user = find(ues[i]);
      ToDoubleFunction<Counter> sum = each -> known.test(each) ? sum(user, each) : Double.NaN;
      double ttis = sum(user, Counter.TTIS);
      long bits = (long) sum(user, Counter.BITS);
      double violations = causes.stream().mapToDouble(sum).sum();
      stats.add(
          new UserStats(
              (int) ues[i],
              (int) sums.get(user, CELL),
              groups.get(user),
              bits,
              manifest.bps(bits, (long) ttis),
              ttis > sum(user, Counter.IDLE_TTIS),
              sum.applyAsDouble(Counter.SERVED_TTIS) / ttis,
              violations,
              violations / ttis,
              causes.stream().map(sum::applyAsDouble).toList(),
              bursts.ofUser(user),
              known.test(Counter.GUARANTEED_RATE_INFEASIBLE)
                  ? sums.get(user, GUARANTEES_MISSED)
                  : Double.NaN,
              known.test(Counter.DELAY_DEADLINE) ? sums.get(user, PACKETS_MISSED) : Double.NaN,
              sum.applyAsDouble(Counter.DELAY_SUM_NS) / sum(user, Counter.PACKETS_DELIVERED) / 1e9,
              sum.applyAsDouble(Counter.RELAY_TTIS) / ttis,
              sum.applyAsDouble(Counter.RELAY_ENERGY_NJ) / 1e9,
              known.test(Counter.UPT_SUM_BPS) ? perceived.get(user).bps() : Double.NaN,
              sum.applyAsDouble(Counter.PACKETS_DROPPED)));
    }
    return stats;
  }

  private double sum(int user, Counter counter) {
    return sums.get(user, PLACES.indexOf(counter));
  }
}
