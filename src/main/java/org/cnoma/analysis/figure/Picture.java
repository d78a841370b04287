package org.cnoma.analysis.figure;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.cnoma.analysis.plot.Panel;
import org.cnoma.analysis.plot.Plot;
import org.cnoma.analysis.plot.Series;
import org.cnoma.input.Numbers;
import org.cnoma.trace.format.CsvText;

/**
 * The contents of a figure's two files: the SVG drawing, and a CSV table of its data in the units
 * of its axes.
 */
record Picture(String svg, String csv) {
  private static final int DIGITS = 10;

  /**
   * The picture of a plot. The table has a row for each point of the first panel, and the axes'
   * labels head its columns.
   */
  static Picture of(Plot plot) {
    Panel panel = plot.panels().get(0);
    StringBuilder csv = new StringBuilder("curve,");
    csv.append(CsvText.field(panel.horizontalLabel())).append(',');
    csv.append(CsvText.field(panel.verticalLabel())).append(",ci_low,ci_high\n");
    for (Series series : panel.series()) {
      for (Series.Point point : series.points()) {
        String x =
            panel.categories().isEmpty()
                ? number(point.x())
                : CsvText.field(panel.categories().get((int) point.x()));
        csv.append(CsvText.field(series.label())).append(',').append(x).append(',');
        csv.append(numbers(point.y(), point.low(), point.high())).append('\n');
      }
    }
    return new Picture(plot.svg(), csv.toString());
  }

  /** Fields of a row, with commas between them. What is not finite is left empty. */
  static String numbers(double... values) {
    return Arrays.stream(values).mapToObj(Picture::number).collect(Collectors.joining(","));
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, DIGITS) : "";
  }
}
