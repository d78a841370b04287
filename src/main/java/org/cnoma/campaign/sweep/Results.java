package org.cnoma.campaign.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cnoma.analysis.figure.Measure;
import org.cnoma.trace.Metric;
import org.cnoma.trace.format.Feature;

/** All finished runs in a campaign's folder, and their statistics. */
public final class Results {
  private final Plan plan;
  private final SortedMap<String, String> failures;

  // Both maps are keyed by the point's folder. A point's statistics are in the summary's order.
  private final Map<String, PointRuns> pointRuns = new HashMap<>();
  private final Map<String, Map<String, Statistic>> statistics = new HashMap<>();

  private final List<String> unpooled = new ArrayList<>();

  private Results(Plan plan, Map<String, String> failures) {
    this.plan = plan;
    this.failures = new TreeMap<>(failures);
  }

  static Results read(Campaign campaign, Map<String, String> failures) throws IOException {
    Results results = new Results(campaign.plan(), failures);
    for (Point point : campaign.plan().points()) {
      results.pointRuns.put(
          point.folder(), PointRuns.read(campaign.folder().resolve(point.folder())));
    }
    // A run's own intervals have no meaning as a mean over runs.
    List<Metric> metrics =
        results.metrics().stream()
            .filter(metric -> metric != Metric.BATCHES && !metric.key().endsWith("_ci95"))
            .toList();
    for (List<Point> group : campaign.plan().comparedGroups()) {
      results.estimate(group, metrics);
    }
    return results;
  }

  /** Only the users of two points are in memory at a time. */
  private void estimate(List<Point> group, List<Metric> metrics) throws IOException {
    Estimator first = null;
    for (Point point : group) {
      Estimator own = new Estimator(of(point), unpooled::add);
      if (first == null && plan.comparison()) {
        first = own;
      }
      Map<String, Statistic> byKey = new LinkedHashMap<>();
      for (Metric metric : metrics) {
        byKey.put(metric.key(), own.of(metric, first));
      }
      if (first != null) {
        byKey.put(Measure.DECISION_US, own.decisionTime(first));
      }
      byKey.values().removeIf(statistic -> statistic.estimate().runs() == 0);
      statistics.put(point.folder(), byKey);
    }
  }

  public Plan plan() {
    return plan;
  }

  /** The reason for each failed run, by the run's folder. */
  public SortedMap<String, String> failures() {
    return failures;
  }

  public PointRuns of(Point point) {
    return Objects.requireNonNull(pointRuns.get(point.folder()));
  }

  /** A point's statistic, which has no runs if it is unavailable. */
  public Statistic of(Point point, String key) {
    return statisticsOf(point).getOrDefault(key, Statistic.NONE);
  }

  /** The statistics that a point has, by key. */
  Map<String, Statistic> statisticsOf(Point point) {
    return Objects.requireNonNull(statistics.get(point.folder()));
  }

  /** Why some point's users could not be pooled, if that is so. */
  public Optional<String> whyUnpooled() {
    return unpooled.stream().findFirst();
  }

  public int finishedRuns() {
    return pointRuns.values().stream().mapToInt(each -> each.runs().size()).sum();
  }

  /** The statistics that every run has a key for, and those that any of these runs has. */
  List<Metric> metrics() {
    return Arrays.stream(Metric.values())
        .filter(metric -> metric.needs() == Feature.ANY || anyHas(metric))
        .toList();
  }

  private boolean anyHas(Metric metric) {
    return pointRuns.values().stream()
        .flatMap(each -> each.runs().values().stream())
        .anyMatch(run -> run.summary().get(metric).isPresent());
  }
}
