package org.cnoma.paper.plot;

import java.util.List;

/**
 * One curve of a plot.
 *
 * @param label its entry in the legend
 * @param hue picks its colour and its marker, from 0 to 3
 * @param stroke how its points are joined
 * @param points its points, from left to right
 */
public record Series(String label, int hue, Stroke stroke, List<Point> points) {
  /** How the points of a curve are joined. */
  public enum Stroke {
    SOLID,
    DASHED,
    NONE
  }

  /** A point, with an error bar that reaches {@code error} above and below it. */
  public record Point(double x, double y, double error) {}
}
