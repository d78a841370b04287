package org.cnoma.paper.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cnoma.paper.plot.Series.Point;
import org.cnoma.paper.plot.Series.Stroke;

/**
 * A figure: panels one above the other, then the legend of the first panel, then notes.
 *
 * @param title what the figure shows; it names the image and is not drawn, as journals set captions
 * @param notes short lines that state the set-up and the numbers of trials
 */
public record Plot(String title, List<Panel> panels, List<String> notes) {
  private static final double WIDTH = 420;
  private static final double LEFT = 62;
  private static final double RIGHT = 406;
  private static final double TOP_MARGIN = 12;
  private static final double BOTTOM_MARGIN = 46;
  private static final double ROW = 16;
  private static final int LONGEST_LABEL_IN_TWO_COLUMNS = 32;

  /** Okabe and Ito's colours, which stay distinct under colour blindness. */
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7");

  /** Circle, square, triangle and diamond. They are open, so curves that coincide all show. */
  private static final List<String> MARKERS =
      List.of(
          "m-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0 -6.8 0",
          "m-3.4 -3.4h6.8v6.8h-6.8z",
          "m0 -5.4l4.8 8.2h-9.6z",
          "m0 -4.8l4.2 4.8l-4.2 4.8l-4.2 -4.8z");

  private static final String CROSS = "m-4 -4l8 8m0 -8l-8 8";

  /** The figure as an SVG document that needs no script, style sheet or font file. */
  public String svg() {
    Canvas canvas = new Canvas();
    double y = 0;
    for (int i = 0; i < panels.size(); i++) {
      double height = i == 0 ? 240 : 140;
      drawPanel(canvas, panels.get(i), y + TOP_MARGIN, height);
      y += TOP_MARGIN + height + BOTTOM_MARGIN;
    }
    y = drawLegend(canvas, y + ROW / 2);
    for (String note : notes) {
      y += 14;
      canvas.text(10, y, note, "font-size='10.5' fill='#444'");
    }
    return canvas.document(title, WIDTH, y + 10);
  }

  /** Maps values to the page. */
  private record Frame(Axis horizontal, Axis vertical, double top, double bottom) {
    double x(double value) {
      return LEFT + (RIGHT - LEFT) * horizontal.fraction(value);
    }

    double y(double value) {
      return bottom - (bottom - top) * vertical.fraction(value);
    }
  }

  private static Frame frame(Panel panel, double top, double height) {
    List<Point> points = panel.series().stream().flatMap(s -> s.points().stream()).toList();
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        points.stream()
            .flatMapToDouble(p -> DoubleStream.of(p.y() - p.error(), p.y() + p.error()))
            .summaryStatistics();
    Axis vertical =
        switch (panel.scale()) {
          case LINEAR -> Axis.linear(ys.getMin(), ys.getMax());
          case LOGARITHMIC -> Axis.decades(ys.getMin(), ys.getMax());
        };
    return new Frame(Axis.linear(xs.getMin(), xs.getMax()), vertical, top, top + height);
  }

  private static void drawPanel(Canvas canvas, Panel panel, double top, double height) {
    Frame frame = frame(panel, top, height);
    String grid = "stroke='#ddd' stroke-width='0.6'";
    for (Axis.Tick tick : frame.horizontal().ticks()) {
      double x = frame.x(tick.value());
      canvas.line(x, top, x, frame.bottom(), grid);
      canvas.text(x, frame.bottom() + 17, tick.label(), "text-anchor='middle'");
    }
    for (Axis.Tick tick : frame.vertical().ticks()) {
      double y = frame.y(tick.value());
      canvas.line(LEFT, y, RIGHT, y, grid);
      canvas.text(LEFT - 7, y + 4.5, tick.label(), "text-anchor='end'");
    }
    canvas.add(
        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='none' stroke='black'"
            + " stroke-width='0.8'/>",
        LEFT, top, RIGHT - LEFT, height);
    canvas.text(
        (LEFT + RIGHT) / 2, frame.bottom() + 36, panel.horizontalLabel(), "text-anchor='middle'");
    canvas.text(
        -(top + height / 2),
        15,
        panel.verticalLabel(),
        "text-anchor='middle' transform='rotate(-90)'");
    for (Series series : panel.series()) {
      drawSeries(canvas, series, frame);
    }
  }

  private static void drawSeries(Canvas canvas, Series series, Frame frame) {
    if (series.stroke() != Stroke.NONE) {
      String corners =
          series.points().stream()
              .map(p -> String.format(Locale.ROOT, "%.1f,%.1f", frame.x(p.x()), frame.y(p.y())))
              .collect(Collectors.joining(" "));
      canvas.add("<polyline points='%s' %s/>", corners, linePen(series));
    }
    for (Point point : series.points()) {
      double x = frame.x(point.x());
      if (point.error() > 0) {
        double low = frame.y(point.y() - point.error());
        canvas.line(x, low, x, frame.y(point.y() + point.error()), pen(series, 0.8));
      }
      drawMarker(canvas, series, x, frame.y(point.y()));
    }
  }

  /** Draws the legend from {@code top} down, and returns where it ends. */
  private double drawLegend(Canvas canvas, double top) {
    List<Series> all = panels.get(0).series();
    boolean narrow = all.stream().allMatch(s -> s.label().length() <= LONGEST_LABEL_IN_TWO_COLUMNS);
    int rows = narrow ? (all.size() + 1) / 2 : all.size();
    for (int i = 0; i < all.size(); i++) {
      Series series = all.get(i);
      double x = i < rows ? 10 : WIDTH / 2 + 4;
      double y = top + ROW * (i % rows);
      if (series.stroke() != Stroke.NONE) {
        canvas.line(x, y, x + 30, y, linePen(series));
      }
      drawMarker(canvas, series, x + 15, y);
      canvas.text(x + 36, y + 4, series.label(), "font-size='11.5'");
    }
    return top + ROW * (rows - 0.5);
  }

  private static void drawMarker(Canvas canvas, Series series, double x, double y) {
    String shape = series.stroke() == Stroke.NONE ? CROSS : MARKERS.get(series.hue());
    canvas.add("<path d='M%.1f %.1f%s' %s/>", x, y, shape, pen(series, 1.1));
  }

  private static String linePen(Series series) {
    return pen(series, 1.4) + (series.stroke() == Stroke.DASHED ? " stroke-dasharray='5 3'" : "");
  }

  private static String pen(Series series, double width) {
    return String.format(
        Locale.ROOT,
        "fill='none' stroke='%s' stroke-width='%.1f'",
        COLOURS.get(series.hue()),
        width);
  }
}
