package org.cnoma.campaign.sweep;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cnoma.analysis.pooled.Estimate;
import org.cnoma.analysis.pooled.PooledMetric;
import org.cnoma.analysis.pooled.UserPool;
import org.cnoma.analysis.pooled.UserQuantity;
import org.cnoma.input.BadInputException;
import org.cnoma.trace.Metric;
import org.cnoma.trace.format.Feature;
import org.jspecify.annotations.Nullable;

/**
 * Computes one point's statistics over its runs. Statistics of users, such as percentiles, are
 * computed from the pooled users of all runs, which are read once and kept.
 */
final class Estimator {
  private final PointRuns pointRuns;
  private final Consumer<String> unpooled;

  /** The users' values, by run number. A quantity has no runs at all if any run cannot be read. */
  private final Map<UserQuantity, NavigableMap<Long, double[]>> users =
      new EnumMap<>(UserQuantity.class);

  /**
   * If the users cannot be pooled, the runs' values are averaged, and {@code unpooled} is told why.
   */
  Estimator(PointRuns pointRuns, Consumer<String> unpooled) {
    this.pointRuns = pointRuns;
    this.unpooled = unpooled;
  }

  /** A metric, and in a comparison how it differs from the first scheduler's. */
  Statistic of(Metric metric, @Nullable Estimator first) throws IOException {
    Statistic averaged =
        averaged(
            pointRuns.values(metric), first == null ? Map.of() : first.pointRuns.values(metric));
    PooledMetric pooled = PooledMetric.of(metric).orElse(null);
    if (pooled == null || !mayHave(metric) || users(pooled.quantity()).isEmpty()) {
      return averaged;
    }
    NavigableMap<Long, double[]> own = users(pooled.quantity());
    Map<Long, double[]> others = first == null ? Map.of() : first.users(pooled.quantity());
    UserPool pool = new UserPool(List.copyOf(own.values()));
    Estimate estimate = pool.estimate(pooled.statistic());
    OptionalInt size = OptionalInt.of(pool.size());
    List<Long> shared = own.keySet().stream().filter(others::containsKey).toList();
    if (shared.isEmpty()) {
      return new Statistic(estimate, size, Estimate.NONE, Estimate.NONE);
    }
    UserPool paired =
        shared.size() == own.size() ? pool : new UserPool(shared.stream().map(own::get).toList());
    UserPool base = new UserPool(shared.stream().map(others::get).toList());
    return new Statistic(
        estimate,
        size,
        paired.minus(base, pooled.statistic()),
        paired.gainOver(base, pooled.statistic()));
  }

  Statistic decisionTime(Estimator first) {
    return averaged(pointRuns.decisionMicroseconds(), first.pointRuns.decisionMicroseconds());
  }

  /**
   * Whether the metric can apply to this point. A packet delay, for example, needs packet traffic.
   */
  private boolean mayHave(Metric metric) {
    return metric.needs() == Feature.ANY || !pointRuns.values(metric).isEmpty();
  }

  private static Statistic averaged(NavigableMap<Long, Double> own, Map<Long, Double> first) {
    List<Long> shared = own.keySet().stream().filter(first::containsKey).toList();
    double[] y = shared.stream().mapToDouble(own::get).toArray();
    double[] x = shared.stream().mapToDouble(first::get).toArray();
    return new Statistic(
        Estimate.mean(own.values().stream().mapToDouble(Double::doubleValue).toArray()),
        OptionalInt.empty(),
        Estimate.mean(IntStream.range(0, x.length).mapToDouble(i -> y[i] - x[i]).toArray()),
        Estimate.gain(y, x));
  }

  private NavigableMap<Long, double[]> users(UserQuantity quantity) throws IOException {
    NavigableMap<Long, double[]> byRun = users.get(quantity);
    if (byRun == null) {
      byRun = new TreeMap<>();
      try {
        for (Map.Entry<Long, PointRuns.Finished> run : pointRuns.runs().entrySet()) {
          if (quantity.isIn(run.getValue().summary())) {
            byRun.put(run.getKey(), quantity.read(run.getValue().folder()));
          }
        }
      } catch (BadInputException unreadable) {
        byRun.clear();
        // With a single run, its summary already equals the pooled statistic.
        if (pointRuns.runs().size() > 1) {
          unpooled.accept(String.valueOf(unreadable.getMessage()));
        }
      }
      users.put(quantity, byRun);
    }
    return byRun;
  }
}
