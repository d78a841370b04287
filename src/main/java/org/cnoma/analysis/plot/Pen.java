package org.cnoma.analysis.plot;

import java.util.List;
import java.util.Locale;

/** The look of one curve. Its marker and its dashes tell it apart without colour. */
record Pen(Series series) {
  /** The first four are Okabe and Ito's, and all are dark enough to print in grey. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#a87400", "#6a3d9a", "#707070");

  private static final String CROSS = "m-4 -4l8 8m0 -8l-8 8";

  /**
   * The SVG paths of the markers. They are not filled, so that curves that coincide all stay
   * visible.
   */
  private static final List<String> MARKERS =
      List.of(
          "m-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0 -6.8 0",
          "m-3.4 -3.4h6.8v6.8h-6.8z",
          "m0 -5.4l4.8 8.2h-9.6z",
          "m0 -4.8l4.2 4.8l-4.2 4.8l-4.2 -4.8z",
          CROSS,
          "m0 5.4l4.8 -8.2h-9.6z",
          "m5.4 0l-8.2 4.8v-9.6z",
          "m-4.6 0h9.2m-4.6 -4.6v9.2m-3.2 -7.8l6.4 6.4m0 -6.4l-6.4 6.4");

  void marker(Canvas canvas, double x, double y) {
    String shape = series.stroke() == Series.Stroke.NONE ? CROSS : MARKERS.get(series.hue());
    canvas.add("<path d='M%.1f %.1f%s' %s/>", x, y, shape, solid(1.1));
  }

  /** The attributes of its line. */
  String line() {
    return solid(1.4)
        + switch (series.stroke()) {
          case SOLID, NONE -> "";
          case DASHED -> " stroke-dasharray='5 3'";
          case DOTTED -> " stroke-dasharray='1.4 2.2'";
          case DASH_DOTTED -> " stroke-dasharray='7 2.2 1.4 2.2'";
        };
  }

  String solid(double width) {
    return String.format(
        Locale.ROOT,
        "fill='none' stroke='%s' stroke-width='%.1f'",
        COLOURS.get(series.hue()),
        width);
  }
}
