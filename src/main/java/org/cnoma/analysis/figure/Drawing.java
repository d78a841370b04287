package org.cnoma.analysis.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.cnoma.analysis.figure.ChartLayout.Curve;
import org.cnoma.analysis.plot.Panel;
import org.cnoma.analysis.plot.Panel.Scale;
import org.cnoma.analysis.plot.Plot;
import org.cnoma.analysis.plot.Series;
import org.cnoma.analysis.plot.Series.Point;
import org.cnoma.analysis.pooled.UserQuantity;
import org.cnoma.analysis.read.CampaignFolder;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.trace.Metric;

/** Turns one chart of a campaign into a plot. */
final class Drawing {
  private final Chart chart;
  private final Measure measure;
  private final ChartLayout layout;
  private final List<String> notes = new ArrayList<>();

  Drawing(Chart chart, ChartLayout layout, Map<String, String> labels) {
    this.chart = chart;
    this.measure = Measure.of(chart.quantity(), labels);
    this.layout = layout;
    layout.held().forEach(setting -> notes.add(setting + "."));
  }

  /** The metric against the setting along x. */
  Plot means(MeansTable table) {
    Function<List<String>, MeansTable.Interval> mean = point -> rowOf(table, point).mean();
    double[] values =
        layout.curves().stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(point -> mean.apply(point).value())
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (values.length == 0) {
      throw new BadInputException(chart.name() + ": no finished run has " + measure.key());
    }
    double largest = values[values.length - 1];
    boolean logarithmic =
        largest > 0
            && (chart.scale().isEmpty() ? measure.logarithmic() : chart.scale().equals("log"));
    if (logarithmic && values[0] == 0) {
      notes.add("Points at 0 are not shown.");
    }
    if (measure.isDelay()) {
      noteUndelivered(table);
    }
    Measure.DisplayUnit scale = measure.scale(largest, logarithmic);
    List<Series> series = new ArrayList<>();
    for (Curve curve : layout.curves()) {
      series.add(
          Series.numbered(series.size(), curve.label(), false, along(curve, mean, scale.factor())));
    }
    leaveOutEmpty(series);
    return plot(
        VariedSetting.withUnit(measure.title(), scale.unit()),
        logarithmic ? Scale.LOGARITHMIC : Scale.LINEAR,
        series);
  }

  /**
   * Draws the gain over the first scheduler. Each curve keeps the colour and marker that it has in
   * {@link #means}.
   */
  Plot gains(MeansTable table, VariedSetting schedulers) {
    List<Series> series = new ArrayList<>();
    List<Curve> curves = layout.curves();
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      if (curve.points().stream().anyMatch(point -> schedulers.placeOf(point) > 0)) {
        series.add(
            Series.numbered(
                i,
                curve.label(),
                false,
                along(curve, point -> rowOf(table, point).gainPercent(), 1)));
      }
    }
    if (series.stream()
        .flatMap(each -> each.points().stream())
        .noneMatch(point -> Double.isFinite(point.y()))) {
      throw new BadInputException(
          chart.name()
              + ": there is no gain to draw, since "
              + measure.key()
              + " is unavailable, or 0 under the first scheduler");
    }
    if (measure.isDelay()) {
      noteUndelivered(table);
    }
    leaveOutEmpty(series);
    notes.add(0, "Relative to " + schedulers.words().get(0) + ".");
    return plot(
        measure.title() + (measure.gains() ? " gain (%)" : ", change (%)"),
        Scale.LINEAR_WITH_ZERO,
        series);
  }

  /** A distribution function for each point. */
  Plot cdfs(CampaignFolder campaign) throws IOException {
    UserQuantity quantity = UserQuantity.valueOf(chart.quantity().toUpperCase(Locale.ROOT));
    List<CdfPlot.Curve> pools = new ArrayList<>();
    for (Curve curve : layout.curves()) {
      CampaignFolder.Point point =
          campaign.points().stream()
              .filter(each -> each.values().equals(curve.points().get(0)))
              .findFirst()
              .orElseThrow();
      pools.add(CdfPlot.Curve.of(curve.label(), UserCdf.of(point, quantity)));
    }
    if (pools.stream().allMatch(pool -> pool.points().isEmpty())) {
      throw new BadInputException(
          chart.name() + ": no user of a finished run has " + measure.key());
    }
    return CdfPlot.of(measure, chart.scale(), pools, notes);
  }

  /**
   * Replaces curves without points by a note. Left in the legend, such a curve would seem to be
   * hidden behind another.
   */
  private void leaveOutEmpty(List<Series> series) {
    List<Series> empty =
        series.stream()
            .filter(each -> each.points().stream().noneMatch(point -> Double.isFinite(point.y())))
            .toList();
    if (!empty.isEmpty()) {
      series.removeAll(empty);
      notes.add(
          "Unavailable for: "
              + String.join(" / ", empty.stream().map(Series::label).toList())
              + ".");
    }
  }

  /**
   * Notes the shares of dropped and unfinished packets, because a scheduler can shorten the delays
   * by not delivering packets.
   */
  private void noteUndelivered(MeansTable table) {
    double mostDropped = 0;
    double mostUnfinished = 0;
    for (Curve curve : layout.curves()) {
      for (List<String> point : curve.points()) {
        double dropped = countOf(table, point, Metric.PACKETS_DROPPED);
        double unfinished = countOf(table, point, Metric.PACKETS_UNFINISHED);
        double all = countOf(table, point, Metric.PACKETS_DELIVERED) + dropped + unfinished;
        if (all > 0) {
          mostDropped = Math.max(mostDropped, dropped / all);
          mostUnfinished = Math.max(mostUnfinished, unfinished / all);
        }
      }
    }
    notes.add(
        "Of the delivered packets."
            + (mostDropped > 0 ? upTo(mostDropped, "dropped") : " None was dropped.")
            + (mostUnfinished > 0 ? upTo(mostUnfinished, "unfinished") : ""));
  }

  private static String upTo(double share, String fate) {
    return " Up to " + Numbers.rounded(100 * share, 3) + "% of a point's were " + fate + ".";
  }

  private static double countOf(MeansTable table, List<String> point, Metric metric) {
    double count = table.at(point).getOrDefault(metric.key(), MeansTable.Row.NONE).mean().value();
    return Double.isNaN(count) ? 0 : count;
  }

  private MeansTable.Row rowOf(MeansTable table, List<String> point) {
    return table.at(point).getOrDefault(measure.key(), MeansTable.Row.NONE);
  }

  private List<Point> along(
      Curve curve, Function<List<String>, MeansTable.Interval> valueAt, double factor) {
    VariedSetting x = layout.x();
    List<Point> points = new ArrayList<>();
    for (List<String> point : curve.points()) {
      MeansTable.Interval y = valueAt.apply(point);
      double place = x.numeric() ? x.numbers().get(x.placeOf(point)) : x.placeOf(point);
      points.add(new Point(place, y.value() / factor, y.low() / factor, y.high() / factor));
    }
    points.sort(Comparator.comparingDouble(Point::x));
    return points;
  }

  private Plot plot(String label, Scale scale, List<Series> series) {
    VariedSetting x = layout.x();
    Panel panel =
        new Panel(
            x.axisLabel(),
            x.logarithmic() ? Scale.LOGARITHMIC : Scale.LINEAR,
            x.numeric() ? List.of() : x.words(),
            label,
            scale,
            series);
    return new Plot(
        label + " against: " + x.title() + ". Bars are 95% intervals.", List.of(panel), notes);
  }
}
