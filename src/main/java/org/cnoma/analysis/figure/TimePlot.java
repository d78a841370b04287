package org.cnoma.analysis.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cnoma.analysis.plot.Panel;
import org.cnoma.analysis.plot.Plot;
import org.cnoma.analysis.plot.Series;
import org.cnoma.analysis.stats.QosKind;
import org.cnoma.analysis.stats.TimeSeries;
import org.cnoma.analysis.stats.UserTimeGrid;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;
import org.cnoma.trace.Metric;

/** One metric of a run against time. Each point stands in the middle of the step that it covers. */
final class TimePlot {
  /** The metrics that can be drawn. */
  static final List<String> KEYS =
      List.of(
          "throughput_bps", "violation_share", "guaranteed_rate_violations", "delay_violations");

  private final Measure measure;
  private final UserTimeGrid grid;
  private final Map<String, IntToDoubleFunction> curves = new LinkedHashMap<>();

  /** With {@code offered}, the throughput has the offered load beside it. */
  TimePlot(String key, TimeSeries series, boolean offered) {
    Measure plain = Measure.of(Words.oneOf(KEYS, key, "y of a single run"), Map.of());
    if (key.equals(Metric.THROUGHPUT_BPS.key())) {
      measure = plain;
      grid = series.network();
      curves.put(offered ? "Delivered" : "", at -> perSecond(at, TimeSeries.BITS));
      if (offered) {
        curves.put("Offered", at -> perSecond(at, TimeSeries.OFFERED_BITS));
      }
    } else if (key.equals(Metric.VIOLATION_SHARE.key())) {
      measure = plain;
      grid = series.users();
      curves.put("", at -> sum(at, QosKind.MIN_RATE.ordinal()) / sum(at, TimeSeries.USER_TTIS));
    } else {
      measure = new Measure(key, plain.title() + " per second", "");
      grid = series.users();
      QosKind kind =
          key.equals(Metric.DELAY_VIOLATIONS.key()) ? QosKind.DELAY : QosKind.GUARANTEED_RATE;
      curves.put("", at -> perSecond(at, kind.ordinal()));
    }
  }

  /** The highest value of any curve. */
  double largest() {
    return curves.values().stream()
        .flatMapToDouble(curve -> IntStream.range(0, grid.columns()).mapToDouble(curve))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  Plot draw(boolean askedForLog, long warmUpNanos) {
    boolean logarithmic = askedForLog && largest() > 0;
    Measure.DisplayUnit scale = measure.scale(largest(), logarithmic);
    Measure.DisplayUnit clock = Measure.timeUnitFor(grid.endNanos(grid.columns() - 1) / 1e9);
    List<Series> series = new ArrayList<>();
    curves.forEach(
        (label, value) -> {
          List<Series.Point> points = new ArrayList<>();
          for (int at = 0; at < grid.columns(); at++) {
            double middle = (grid.startNanos(at) + grid.endNanos(at)) / 2e9;
            points.add(
                new Series.Point(
                    middle / clock.factor(), value.applyAsDouble(at) / scale.factor(), Double.NaN));
          }
          series.add(Series.numbered(series.size(), label, false, points));
        });
    double step = IntStream.range(0, grid.columns()).mapToDouble(this::seconds).max().orElseThrow();
    List<String> notes = new ArrayList<>(List.of("In steps of up to " + time(step) + "."));
    if (warmUpNanos > grid.startNanos(0)) {
      notes.add("The warm-up ends at " + time(warmUpNanos / 1e9) + ".");
    }
    if (logarithmic) {
      notes.add("Points at 0 are not shown.");
    }
    Panel panel =
        new Panel(
            VariedSetting.withUnit("Time", clock.unit()),
            VariedSetting.withUnit(measure.title(), scale.unit()),
            logarithmic ? Panel.Scale.LOGARITHMIC : Panel.Scale.LINEAR_WITH_ZERO,
            series);
    return new Plot(measure.title() + " against time", List.of(panel), notes);
  }

  private static String time(double seconds) {
    Measure.DisplayUnit scale = Measure.timeUnitFor(seconds);
    return Numbers.rounded(seconds / scale.factor(), 4) + " " + scale.unit();
  }

  private double perSecond(int at, int quantity) {
    return sum(at, quantity) / seconds(at);
  }

  private double sum(int at, int quantity) {
    return (double)
        IntStream.range(0, grid.rows()).mapToLong(row -> grid.get(row, at, quantity)).sum();
  }

  private double seconds(int at) {
    return (grid.endNanos(at) - grid.startNanos(at)) / 1e9;
  }
}
