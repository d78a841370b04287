package org.cnoma.campaign.sweep;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cnoma.analysis.figure.Measure;
import org.cnoma.analysis.pooled.Estimate;
import org.cnoma.analysis.pooled.MetricKeys;
import org.cnoma.analysis.pooled.PooledMetric;
import org.cnoma.input.Numbers;
import org.cnoma.state.AtomicFile;
import org.cnoma.trace.Metric;
import org.cnoma.trace.format.CsvText;

/** The tables of a campaign. */
public final class ResultFiles {
  public static final String RESULTS = "results.csv";
  public static final String MEANS = "means.csv";
  public static final String COMPARISON = "comparison.csv";
  public static final String FAILURES = "failures.csv";

  private static final String POOLED = "pooled_users";
  private static final int DIGITS = 15;

  private final Results results;
  private final Plan plan;
  private final StringBuilder text = new StringBuilder();

  private ResultFiles(Results results) {
    this.results = results;
    this.plan = results.plan();
  }

  static void write(Results results, Path folder) throws IOException {
    AtomicFile.write(folder.resolve(RESULTS), new ResultFiles(results).runs());
    AtomicFile.write(folder.resolve(MEANS), new ResultFiles(results).means());
    if (results.plan().comparison()) {
      AtomicFile.write(folder.resolve(COMPARISON), new ResultFiles(results).comparison());
    }
    if (results.failures().isEmpty()) {
      Files.deleteIfExists(folder.resolve(FAILURES));
    } else {
      AtomicFile.write(folder.resolve(FAILURES), new ResultFiles(results).failures());
    }
  }

  private String runs() {
    List<Metric> metrics = results.metrics();
    row(plan.varied(), List.of("run"), metrics.stream().map(Metric::key).toList());
    for (Point point : plan.points()) {
      results
          .of(point)
          .runs()
          .forEach(
              (number, run) -> {
                List<String> values = new ArrayList<>();
                for (Metric metric : metrics) {
                  BigDecimal value = run.summary().values().get(metric);
                  values.add(value == null ? "" : value.toPlainString());
                }
                row(point.values(), List.of(number.toString()), values);
              });
    }
    return text.toString();
  }

  private String means() {
    row(plan.varied(), List.of("metric", "runs"), List.of("mean", "ci_low", "ci_high", POOLED));
    for (Point point : plan.points()) {
      results
          .statisticsOf(point)
          .forEach(
              (key, statistic) -> {
                if (!key.equals(Measure.DECISION_US)) {
                  List<String> fields =
                      new ArrayList<>(List.of(key, "" + statistic.estimate().runs()));
                  fields.addAll(ownInterval(key, statistic));
                  row(point.values(), fields, List.of(pooledUsers(statistic)));
                }
              });
    }
    return text.toString();
  }

  private String comparison() {
    row(
        plan.varied(),
        List.of(
            "metric",
            "mean",
            "ci_low",
            "ci_high",
            "difference",
            "difference_ci_low",
            "difference_ci_high"),
        List.of("runs", "paired_runs", "gain_percent", "gain_ci_low", "gain_ci_high", POOLED));
    for (Point point : plan.points()) {
      results.statisticsOf(point).forEach((key, statistic) -> compared(point, key, statistic));
    }
    return text.toString();
  }

  private void compared(Point point, String key, Statistic statistic) {
    List<String> fields = new ArrayList<>(List.of(key));
    fields.addAll(ownInterval(key, statistic));
    fields.addAll(interval(statistic.difference(), 1));
    fields.add("" + statistic.estimate().runs());
    fields.add("" + statistic.difference().runs());
    fields.addAll(interval(statistic.gain(), 100));
    row(point.values(), fields, List.of(pooledUsers(statistic)));
  }

  private String failures() {
    row(List.of("folder", "error"), List.of(), List.of());
    results.failures().forEach((folder, why) -> row(List.of(folder, why), List.of(), List.of()));
    return text.toString();
  }

  /**
   * A statistic's value and interval. A pooled metric's interval is clipped to its possible range.
   */
  private static List<String> ownInterval(String key, Statistic statistic) {
    Estimate estimate = statistic.estimate();
    if (statistic.pooledUsers().isEmpty()) {
      return interval(estimate, 1);
    }
    double most = MetricKeys.find(key).flatMap(PooledMetric::of).orElseThrow().most();
    return List.of(
        number(estimate.value()),
        number(Math.max(0, estimate.low())),
        number(Math.min(most, estimate.high())));
  }

  private static List<String> interval(Estimate estimate, double scale) {
    return List.of(
        number(scale * estimate.value()),
        number(scale * estimate.low()),
        number(scale * estimate.high()));
  }

  private static String pooledUsers(Statistic statistic) {
    return statistic.pooledUsers().isPresent() ? "" + statistic.pooledUsers().getAsInt() : "";
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, DIGITS) : "";
  }

  /** A row of the user's texts, and then fields that need no quoting. */
  private void row(List<String> texts, List<String> middle, List<String> last) {
    List<String> fields = new ArrayList<>();
    texts.forEach(value -> fields.add(CsvText.value(value)));
    fields.addAll(middle);
    fields.addAll(last);
    text.append(String.join(",", fields)).append('\n');
  }
}
