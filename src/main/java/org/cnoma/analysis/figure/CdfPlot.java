package org.cnoma.analysis.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cnoma.analysis.plot.Panel;
import org.cnoma.analysis.plot.Panel.Scale;
import org.cnoma.analysis.plot.Plot;
import org.cnoma.analysis.plot.Series;
import org.cnoma.analysis.plot.Series.Point;
import org.cnoma.analysis.stats.Analysis;
import org.cnoma.analysis.stats.Distribution;

/** Draws distribution functions. */
final class CdfPlot {
  private static final int MOST_POINTS = 1000;

  /** One CDF, with its values in the unit in which the traces store them. */
  record Curve(String label, List<Distribution.CdfPoint> points) {
    static Curve of(String label, Distribution values) {
      return new Curve(label, values.cdf(MOST_POINTS));
    }

    static Curve ofDelays(Analysis analysis) {
      return new Curve("", analysis.delayCdf(MOST_POINTS));
    }
  }

  private CdfPlot() {}

  /**
   * Draws the curves. If {@code scaleWord} is empty, the axis is logarithmic when the values span
   * more than two decades.
   */
  static Plot of(Measure measure, String scaleWord, List<Curve> curves, List<String> notes) {
    DoubleSummaryStatistics range =
        curves.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(Distribution.CdfPoint::value)
            .summaryStatistics();
    boolean logarithmic =
        scaleWord.isEmpty()
            ? range.getMin() > 0 && range.getMax() > 100 * range.getMin()
            : scaleWord.equals("log") && range.getMax() > 0;
    Measure.DisplayUnit scale = measure.scale(range.getMax(), logarithmic);
    List<Series> series = new ArrayList<>();
    for (Curve curve : curves) {
      List<Point> points =
          curve.points().stream()
              .map(point -> new Point(point.value() / scale.factor(), point.share(), Double.NaN))
              .toList();
      series.add(Series.numbered(series.size(), curve.label(), true, points));
    }
    Panel panel =
        new Panel(
            VariedSetting.withUnit(measure.title(), scale.unit()),
            logarithmic ? Scale.LOGARITHMIC : Scale.LINEAR_WITH_ZERO,
            List.of(),
            "CDF",
            Scale.LINEAR_WITH_ZERO,
            series);
    List<String> allNotes = new ArrayList<>(notes);
    if (logarithmic && range.getMin() == 0) {
      allNotes.add("Values of 0 count, but lie off the axis.");
    }
    return new Plot("Distribution of: " + measure.title(), List.of(panel), allNotes);
  }
}
