package org.cnoma.analysis.pooled;

import java.util.Map;
import java.util.Optional;
import org.cnoma.trace.Metric;

/**
 * How a metric is worked out from the users of all runs together. The mean of each run's value
 * would be biased: the 5th percentile of ten users lies far above that of the population.
 *
 * @param most the highest value that it can have
 */
public record PooledMetric(UserQuantity quantity, UserPool.Statistic statistic, double most) {
  private static final Map<Metric, PooledMetric> ALL =
      Map.ofEntries(
          Map.entry(Metric.FIFTH_PERCENTILE_BPS, ofThroughput(UserPool.percentile(5))),
          Map.entry(Metric.UPT_MEAN_BPS, ofUpt(UserPool::mean)),
          Map.entry(Metric.UPT_MEDIAN_BPS, ofUpt(UserPool.percentile(50))),
          Map.entry(Metric.UPT_FIFTH_PERCENTILE_BPS, ofUpt(UserPool.percentile(5))),
          Map.entry(Metric.MEDIAN_BPS, ofThroughput(UserPool.percentile(50))),
          Map.entry(Metric.GEOMETRIC_MEAN_BPS, ofThroughput(UserPool::geometricMean)),
          Map.entry(Metric.UNSERVED_USERS, ofThroughput(UserPool::zerosPerRun)),
          Map.entry(
              Metric.SERVED_GEOMETRIC_MEAN_BPS, ofThroughput(UserPool::geometricMeanAboveZero)),
          Map.entry(
              Metric.JAIN_FAIRNESS,
              new PooledMetric(UserQuantity.USER_THROUGHPUT_BPS, UserPool::jainIndex, 1)));

  /** How this metric is pooled, or empty if it is a plain mean over runs. */
  public static Optional<PooledMetric> of(Metric metric) {
    return Optional.ofNullable(ALL.get(metric));
  }

  private static PooledMetric ofUpt(UserPool.Statistic statistic) {
    return new PooledMetric(UserQuantity.UPT_BPS, statistic, Double.POSITIVE_INFINITY);
  }

  private static PooledMetric ofThroughput(UserPool.Statistic statistic) {
    return new PooledMetric(UserQuantity.USER_THROUGHPUT_BPS, statistic, Double.POSITIVE_INFINITY);
  }
}
