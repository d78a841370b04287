package org.cnoma.analysis.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cnoma.analysis.pooled.MetricKeys;
import org.cnoma.analysis.pooled.PooledMetric;
import org.cnoma.analysis.read.CampaignFolder;
import org.cnoma.analysis.read.TraceReader;
import org.cnoma.trace.Metric;

/** What a campaign wrote into comparison.csv, or in a sweep into means.csv. */
public final class MeansTable {
  /** A value and the ends of its interval. What is unavailable is NaN. */
  public record Interval(double value, double low, double high) {
    static final Interval NONE = new Interval(Double.NaN, Double.NaN, Double.NaN);

    Interval within(double least, double most) {
      return new Interval(value, Math.max(least, low), Math.min(most, high));
    }
  }

  /**
   * One metric at one point. The intervals of the mean and of the gain are cut to the values that
   * these can have.
   */
  public record Row(Interval mean, Interval difference, Interval gainPercent) {
    static final Row NONE = new Row(Interval.NONE, Interval.NONE, Interval.NONE);
  }

  private static final String POOLED = "pooled_users";

  private final Map<List<String>, Map<String, Row>> rows = new HashMap<>();
  private final Set<String> averaged = new HashSet<>();
  private final CampaignFolder campaign;
  private final boolean ofRelease1;

  /** Reads the table. */
  public MeansTable(CampaignFolder campaign, Consumer<String> notes) throws IOException {
    this.campaign = campaign;
    String file = campaign.comparison() ? "comparison.csv" : "means.csv";
    List<String> numbers = new ArrayList<>();
    try (TraceReader table = campaign.read(file, List.of(), List.of(), notes)) {
      numbers.addAll(table.header());
    }
    numbers.removeAll(campaign.varied());
    numbers.remove("metric");
    ofRelease1 = !numbers.contains(POOLED);
    try (TraceReader table = campaign.read(file, campaign.varied(), numbers, notes)) {
      while (table.next()) {
        add(table);
      }
    }
  }

  private void add(TraceReader table) {
    String key = table.text(table.column("metric"));
    Interval mean = interval(table, "mean", "ci");
    double most = Measure.of(key, Map.of()).most();
    List<String> point =
        campaign.varied().stream().map(name -> table.text(table.column(name))).toList();
    rows.computeIfAbsent(point, values -> new LinkedHashMap<>())
        .put(
            key,
            new Row(
                mean.within(0, most),
                interval(table, "difference", "difference_ci"),
                interval(table, "gain_percent", "gain_ci").within(-100, Double.POSITIVE_INFINITY)));
    boolean severalRuns = !Double.isNaN(mean.low());
    if (severalRuns
        && (ofRelease1 || table.isEmpty(table.column(POOLED)))
        && MetricKeys.find(key).flatMap(PooledMetric::of).isPresent()) {
      averaged.add(key);
    }
  }

  private static Interval interval(TraceReader table, String value, String ends) {
    if (!table.header().contains(value)) {
      return Interval.NONE;
    }
    return new Interval(
        table.real(table.column(value)),
        table.real(table.column(ends + "_low")),
        table.real(table.column(ends + "_high")));
  }

  /** The metrics of the point with these values, by key. */
  public Map<String, Row> at(List<String> point) {
    return rows.getOrDefault(point, Map.of());
  }

  /** The keys of the metrics that are usually drawn. A point need not have them all. */
  public List<String> shown() {
    boolean unserved =
        rows.values().stream()
            .anyMatch(
                point ->
                    point.getOrDefault(Metric.UNSERVED_USERS.key(), Row.NONE).mean().value() > 0);
    Stream<String> leading = hasUpt() ? Measure.OF_PACKETS.stream() : Stream.empty();
    return Stream.concat(leading, Measure.SHOWN.stream())
        .filter(key -> unserved || !Measure.OF_UNSERVED.contains(key))
        .toList();
  }

  /** Whether any point has a user perceived throughput. */
  public boolean hasUpt() {
    return rows.values().stream().anyMatch(point -> point.containsKey(Metric.UPT_MEAN_BPS.key()));
  }

  /** A warning, if any of these metrics is a mean over runs although it should be pooled. */
  public Optional<String> warningAbout(Collection<String> keys) {
    if (Collections.disjoint(averaged, keys)) {
      return Optional.empty();
    }
    return Optional.of(
        "percentiles and other statistics of users are means of each run's own, which overstate the cell edge; "
            + (ofRelease1
                ? "'cnoma resume' on this folder pools the users of all runs"
                : "pooling needs every run's users.csv"));
  }

  /** Release 1 wrote no gains. */
  boolean hasGains() {
    return campaign.comparison() && !ofRelease1;
  }
}
