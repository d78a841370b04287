package org.cnoma.cli.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cnoma.analysis.figure.Measure;
import org.cnoma.analysis.pooled.Estimate;
import org.cnoma.campaign.sweep.Point;
import org.cnoma.campaign.sweep.Results;
import org.cnoma.campaign.sweep.Statistic;
import org.cnoma.trace.Metric;

/** A comparison of schedulers at one point, as a table for the terminal. */
final class ComparisonText {
  private static final List<PrintedStatistic> FURTHER =
      List.of(
          new PrintedStatistic(Metric.SPECTRAL_EFFICIENCY, "Per cell, bit/s/Hz", 1),
          new PrintedStatistic(Metric.GEOMETRIC_MEAN_BPS, "Geometric mean, Mbit/s", 1e-6),
          new PrintedStatistic(Metric.UNSERVED_USERS, "Unserved users a run", 1),
          new PrintedStatistic(Metric.SERVED_GEOMETRIC_MEAN_BPS, "Geom. mean of the others", 1e-6),
          new PrintedStatistic(Metric.JAIN_FAIRNESS, "Jain's index", 1),
          new PrintedStatistic(Metric.GUARANTEED_RATE_VIOLATIONS, "Missed guarantees", 1),
          new PrintedStatistic(Metric.DELAY_VIOLATIONS, "Late or lost packets", 1),
          new PrintedStatistic(Metric.PACKETS_DROPPED, "Dropped packets", 1),
          new PrintedStatistic(Metric.PACKETS_UNFINISHED, "Unfinished packets", 1),
          new PrintedStatistic(Metric.DELAY_MEAN_S, "Mean delay, ms", 1e3),
          new PrintedStatistic(Metric.DELAY_P99_S, "99th-pct. delay, ms", 1e3),
          new PrintedStatistic(Metric.RELAY_ENERGY_J, "Relay energy, J", 1));

  private final Results results;
  private final List<List<String>> rows = new ArrayList<>();

  private ComparisonText(Results results) {
    this.results = results;
  }

  static String of(Results results) {
    ComparisonText text = new ComparisonText(results);
    text.rows.add(List.of("", "Scheduler", "Runs", "Mean", "Paired difference", "In %"));
    boolean unserved =
        results.plan().points().stream()
            .anyMatch(
                point -> results.of(point, Metric.UNSERVED_USERS.key()).estimate().value() > 0);
    Stream.concat(PrintedStatistic.headline(results).stream(), FURTHER.stream())
        .filter(figure -> unserved || !Measure.OF_UNSERVED.contains(figure.metric().key()))
        .forEach(
            figure ->
                text.add(figure.title(), figure.metric().key(), figure.scale(), figure::format));
    text.add(
        "Decision time, us",
        Measure.DECISION_US,
        1,
        time -> PrintedStatistic.format(time, 1, 0, Double.POSITIVE_INFINITY));
    return "Means over runs with 95% intervals. A * marks a difference that excludes zero.\n"
        + PrintedStatistic.poolingLine(results)
        + "\n"
        + PrintedStatistic.table(text.rows)
        + "\n";
  }

  private void add(String title, String key, double scale, Function<Estimate, String> mean) {
    List<Point> points = results.plan().points();
    if (points.stream().allMatch(point -> results.of(point, key).estimate().runs() == 0)) {
      return;
    }
    for (int i = 0; i < points.size(); i++) {
      Statistic statistic = results.of(points.get(i), key);
      List<String> row = new ArrayList<>(List.of(i == 0 ? title : ""));
      row.addAll(points.get(i).values());
      row.add(Integer.toString(statistic.estimate().runs()));
      row.add(mean.apply(statistic.estimate()));
      if (i > 0) {
        row.add(
            PrintedStatistic.formatChange(statistic.difference(), scale)
                + PrintedStatistic.star(statistic.difference()));
        row.add(statistic.gain().runs() > 0 ? PrintedStatistic.formatGain(statistic.gain()) : "");
      }
      rows.add(row);
    }
  }
}
