package org.cnoma.analysis.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.cnoma.analysis.plot.Series.Point;

/** Draws one panel at its position on the page: its axes, its grid and its curves. */
final class PanelFrame {
  static final double LEFT = 62;
  static final double WIDTH = 344;
  private static final double RIGHT = LEFT + WIDTH;
  private static final String GRID = "stroke='#ddd' stroke-width='0.6'";
  private static final double CATEGORY_SIZE = 11.5;
  private static final double CATEGORY_ROW = 13;
  private static final double CAP = 2.2;

  /** A longer curve has markers at a few of its points only. */
  private static final int MOST_MARKED_POINTS = 25;

  private static final int SPARSE_MARKERS = 5;

  private final Canvas canvas;
  private final Panel panel;
  private final AxisRange horizontal;
  private final AxisRange vertical;
  private final double top;
  private final double bottom;

  PanelFrame(Canvas canvas, Panel panel, double top, double height) {
    this.canvas = canvas;
    this.panel = panel;
    this.top = top;
    this.bottom = top + height;
    List<Point> points = panel.series().stream().flatMap(s -> s.points().stream()).toList();
    horizontal =
        panel.categories().isEmpty()
            ? AxisRange.around(points.stream().mapToDouble(Point::x), panel.horizontalScale())
            : AxisRange.categories(panel.categories());
    vertical = verticalAxis(points.stream().filter(this::shows).toList(), panel.verticalScale());
  }

  /** A frame whose axes are given, and not fitted to the panel's curves. */
  PanelFrame(
      Canvas canvas,
      Panel panel,
      AxisRange horizontal,
      AxisRange vertical,
      double top,
      double height) {
    this.canvas = canvas;
    this.panel = panel;
    this.horizontal = horizontal;
    this.vertical = vertical;
    this.top = top;
    this.bottom = top + height;
  }

  /**
   * Fits the vertical axis to the points. An error bar may extend a linear axis by at most the
   * largest value's magnitude, so that one very wide interval does not flatten the curves.
   */
  private static AxisRange verticalAxis(List<Point> points, Panel.Scale scale) {
    DoubleSummaryStatistics values = points.stream().mapToDouble(Point::y).summaryStatistics();
    double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
    double reach = size > 0 && scale != Panel.Scale.LOGARITHMIC ? size : Double.POSITIVE_INFINITY;
    return AxisRange.around(
        points.stream()
            .flatMapToDouble(
                point ->
                    DoubleStream.of(
                        point.y(),
                        Math.max(point.low(), values.getMin() - reach),
                        Math.min(point.high(), values.getMax() + reach))),
        scale);
  }

  /** Whether any error bar goes on beyond the frame. */
  boolean cutsBars() {
    return panel.series().stream()
        .flatMap(series -> series.points().stream())
        .filter(point -> shows(point) && point.high() > point.low())
        .anyMatch(point -> !inFrame(point.low()) || !inFrame(point.high()));
  }

  /** Draws the panel, and returns where its labels end. */
  double draw() {
    double height = bottom - top;
    vertical
        .minorTicks()
        .forEach(
            value ->
                canvas.line(LEFT, y(value), RIGHT, y(value), "stroke='#eee' stroke-width='0.5'"));
    double end = panel.categories().isEmpty() ? drawNumbers() : drawCategories();
    for (AxisRange.Tick tick : vertical.ticks()) {
      double y = y(tick.value());
      boolean zero = tick.value() == 0 && panel.verticalScale() == Panel.Scale.LINEAR_WITH_ZERO;
      canvas.line(LEFT, y, RIGHT, y, zero ? "stroke='#555' stroke-width='0.8'" : GRID);
      canvas.text(LEFT - 7, y + 4.5, tick.label(), "text-anchor='end'");
    }
    drawBorder();
    String across = panel.horizontalLabel();
    canvas.text(
        (LEFT + RIGHT) / 2,
        end + 19,
        across,
        "text-anchor='middle'" + Canvas.fitted(across, RIGHT - LEFT));
    canvas.text(
        -(top + height / 2),
        15,
        panel.verticalLabel(),
        "text-anchor='middle' transform='rotate(-90)'"
            + Canvas.fitted(panel.verticalLabel(), height + 20));
    for (int i = 0; i < panel.series().size(); i++) {
      drawSeries(panel.series().get(i), (i + 0.5) / panel.series().size());
    }
    return end + 29;
  }

  void drawBorder() {
    canvas.add(
        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='none' stroke='black'"
            + " stroke-width='0.8'/>",
        LEFT, top, WIDTH, bottom - top);
  }

  private double drawNumbers() {
    horizontal
        .minorTicks()
        .forEach(
            value ->
                canvas.line(x(value), top, x(value), bottom, "stroke='#eee' stroke-width='0.5'"));
    for (AxisRange.Tick tick : horizontal.ticks()) {
      double x = x(tick.value());
      canvas.line(x, top, x, bottom, GRID);
      // A long label at the right end must not run off the page.
      double half = Canvas.widthOf(tick.label(), Canvas.FONT_SIZE) / 2;
      canvas.text(
          Math.min(x, Plot.WIDTH - half), bottom + 17, tick.label(), "text-anchor='middle'");
    }
    return bottom + 17;
  }

  /** The names are wrapped to their columns, in letters small enough for their longest word. */
  private double drawCategories() {
    double room = (RIGHT - LEFT) / panel.categories().size() - 7;
    double widest =
        panel.categories().stream()
            .flatMap(name -> Arrays.stream(name.split(" ")))
            .mapToDouble(word -> Canvas.widthOf(word, CATEGORY_SIZE))
            .max()
            .orElse(0);
    double size = CATEGORY_SIZE * Math.min(1, room / widest);
    int rows = 1;
    for (AxisRange.Tick tick : horizontal.ticks()) {
      List<String> lines = Canvas.wrap(tick.label(), size, room);
      rows = Math.max(rows, lines.size());
      for (int row = 0; row < lines.size(); row++) {
        canvas.text(
            x(tick.value()),
            bottom + 16 + CATEGORY_ROW * row,
            lines.get(row),
            "text-anchor='middle'" + Canvas.sized(size));
      }
    }
    return bottom + 17 + CATEGORY_ROW * (rows - 1);
  }

  /** {@code phase} lies between 0 and 1, and keeps the markers of different curves apart. */
  private void drawSeries(Series series, double phase) {
    Pen pen = new Pen(series);
    boolean categories = !panel.categories().isEmpty();
    if (series.stroke() != Series.Stroke.NONE && !categories) {
      drawLine(series, pen);
    }
    List<Point> points = series.points().stream().filter(this::shows).toList();
    int every =
        series.steps() || points.size() > MOST_MARKED_POINTS
            ? Math.max(1, points.size() / SPARSE_MARKERS)
            : 1;
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      double x = x(point.x() + (categories ? 0.7 * (phase - 0.5) : 0));
      if (point.high() > point.low()) {
        drawBar(point, x, pen.solid(0.8));
      }
      if (i % every == (int) (phase * every)) {
        pen.marker(canvas, x, y(point.y()));
      }
    }
  }

  /** An end that lies beyond the frame has no cap. */
  private void drawBar(Point point, double x, String pen) {
    double low = inFrame(point.low()) ? y(point.low()) : bottom;
    canvas.line(x, low, x, inFrame(point.high()) ? y(point.high()) : top, pen);
    DoubleStream.of(point.low(), point.high())
        .filter(this::inFrame)
        .forEach(end -> canvas.line(x - CAP, y(end), x + CAP, y(end), pen));
  }

  private boolean inFrame(double value) {
    return AxisRange.holds(value, panel.verticalScale())
        && y(value) > top - 1
        && y(value) < bottom + 1;
  }

  private void drawLine(Series series, Pen pen) {
    List<String> corners = new ArrayList<>();
    double previousY = bottom;
    for (Point point : series.points()) {
      if (!shows(point)) {
        flush(corners, pen);
      } else {
        if (series.steps()) {
          corners.add(corner(x(point.x()), previousY));
        }
        corners.add(corner(x(point.x()), y(point.y())));
      }
      previousY = AxisRange.holds(point.y(), panel.verticalScale()) ? y(point.y()) : bottom;
    }
    flush(corners, pen);
  }

  private void flush(List<String> corners, Pen pen) {
    if (corners.size() > 1) {
      canvas.add("<polyline points='%s' %s/>", String.join(" ", corners), pen.line());
    }
    corners.clear();
  }

  private static String corner(double x, double y) {
    return String.format(Locale.ROOT, "%.1f,%.1f", x, y);
  }

  private boolean shows(Point point) {
    return AxisRange.holds(point.x(), panel.horizontalScale())
        && AxisRange.holds(point.y(), panel.verticalScale());
  }

  double x(double value) {
    return LEFT + (RIGHT - LEFT) * horizontal.fraction(value);
  }

  double y(double value) {
    return bottom - (bottom - top) * vertical.fraction(value);
  }
}
