package org.cnoma.analysis.plot;

import java.util.List;
import java.util.Locale;

/**
 * A figure of shapes and not of curves, such as a map or a heat map. A shade runs from 0, which is
 * light, to 1, which is dark, so that it also reads in grey.
 *
 * @param title names the image and is not drawn
 * @param aspect the frame's height over its width
 * @param marks drawn in this order
 */
public record Diagram(
    String title,
    Axis across,
    Axis upwards,
    double aspect,
    List<Mark> marks,
    Key key,
    List<String> notes) {
  /** The aspect of a {@link Plot}'s first panel. */
  public static final double USUAL_ASPECT = 0.7;

  private static final double TOP = 12;
  private static final double SMALL = 10.5;
  private static final int BAR_STEPS = 48;

  /** The colours of the shades 0, 1/4, ..., 1, whose lightness falls steadily. */
  private static final int[] RAMP = {0xfbf6cf, 0xa9dbb0, 0x45a9bd, 0x2a5ca4, 0x0d1a4e};

  /** Whether an axis may have ticks at fractions. */
  public enum Steps {
    ANY,
    WHOLE_NUMBERS
  }

  /**
   * An axis from {@code low} to {@code high}. If there are categories, they label the positions 0,
   * 1, and so on.
   */
  public record Axis(String label, double low, double high, Steps steps, List<String> categories) {
    public Axis(String label, double low, double high, Steps steps) {
      this(label, low, high, steps, List.of());
    }

    AxisRange scale() {
      return categories.isEmpty()
          ? AxisRange.within(low, high, steps == Steps.WHOLE_NUMBERS)
          : AxisRange.categories(categories);
    }
  }

  /** A shape, at a place on the axes. */
  public sealed interface Mark {}

  /** A rectangle. One with a text has an outline, and shows the text if that fits. */
  public record Tile(
      double left, double right, double bottom, double top, double shade, String text)
      implements Mark {}

  /** A small disc, which is empty if its shade is NaN. */
  public record Dot(double x, double y, double shade) implements Mark {}

  /** A thin line. */
  public record Segment(double fromX, double fromY, double toX, double toY) implements Mark {}

  /** A mast, with a stroke towards its azimuth unless that is NaN. */
  public record Mast(double x, double y, double azimuthDegrees) implements Mark {}

  /** A text that stands just above a place. */
  public record Label(double x, double y, String text) implements Mark {}

  /** Says what the shades mean. */
  public sealed interface Key {}

  /** The shades stand for the values from 0 to {@code most}. */
  public record ColourBar(String label, double most) implements Key {}

  /** Evenly spaced shades stand for these names, from light to dark. There may be none. */
  public record Swatches(List<String> names) implements Key {
    public double shadeOf(int index) {
      return (double) index / names.size();
    }
  }

  /** The figure as an SVG document, as wide as a {@link Plot}. */
  public String svg() {
    Canvas canvas = new Canvas();
    double height = aspect * PanelFrame.WIDTH;
    Panel axes =
        new Panel(
            across.label(),
            Panel.Scale.LINEAR,
            across.categories(),
            upwards.label(),
            Panel.Scale.LINEAR,
            List.of());
    PanelFrame frame = new PanelFrame(canvas, axes, across.scale(), upwards.scale(), TOP, height);
    double y = frame.draw();
    marks.forEach(mark -> draw(mark, frame, canvas));
    frame.drawBorder();
    y = key instanceof ColourBar bar ? draw(bar, canvas, y) : draw((Swatches) key, canvas, y);
    return Plot.finish(canvas, title, notes, y);
  }

  private static void draw(Mark mark, PanelFrame frame, Canvas canvas) {
    if (mark instanceof Tile tile) {
      drawTile(tile, frame, canvas);
    } else if (mark instanceof Dot dot) {
      canvas.add(
          "<circle cx='%.1f' cy='%.1f' r='2.8' fill='%s' stroke='#333' stroke-width='0.4'/>",
          frame.x(dot.x()),
          frame.y(dot.y()),
          Double.isNaN(dot.shade()) ? "none" : colour(dot.shade()));
    } else if (mark instanceof Segment line) {
      canvas.line(
          frame.x(line.fromX()),
          frame.y(line.fromY()),
          frame.x(line.toX()),
          frame.y(line.toY()),
          "stroke='#d55e00' stroke-width='0.7'");
    } else if (mark instanceof Label label) {
      canvas.text(frame.x(label.x()), frame.y(label.y()) - 4, label.text(), "text-anchor='middle'");
    } else if (mark instanceof Mast mast) {
      double x = frame.x(mast.x());
      double y = frame.y(mast.y());
      double azimuth = Math.toRadians(mast.azimuthDegrees());
      if (!Double.isNaN(azimuth)) {
        canvas.line(
            x,
            y,
            x + 11 * StrictMath.cos(azimuth),
            y - 11 * StrictMath.sin(azimuth),
            "stroke='black' stroke-width='1.2'");
      }
      canvas.add("<path d='M%.1f %.1fm0 -5l4.5 7.5h-9z' stroke='white' stroke-width='0.6'/>", x, y);
    }
  }

  private static void drawTile(Tile tile, PanelFrame frame, Canvas canvas) {
    double x = frame.x(tile.left());
    double y = frame.y(tile.top());
    double width = frame.x(tile.right()) - x;
    double height = frame.y(tile.bottom()) - y;
    rectangle(canvas, x, y, width, height, tile.shade(), !tile.text().isEmpty());
    double size = Math.min(Math.min(SMALL, height), (width - 2) / Canvas.widthOf(tile.text(), 1));
    if (!tile.text().isEmpty() && size >= 7) {
      canvas.text(
          x + width / 2,
          y + height / 2 + 0.36 * size,
          tile.text(),
          "text-anchor='middle'"
              + Canvas.sized(size)
              + (tile.shade() > 0.6 ? " fill='white'" : ""));
    }
  }

  private static void rectangle(
      Canvas canvas,
      double x,
      double y,
      double width,
      double height,
      double shade,
      boolean outlined) {
    canvas.add(
        "<rect x='%.2f' y='%.2f' width='%.2f' height='%.2f' fill='%s' %s/>",
        x,
        y,
        width,
        height,
        colour(shade),
        outlined ? "stroke='#333' stroke-width='0.4'" : "shape-rendering='crispEdges'");
  }

  /** Draws a colour bar below {@code top}, and returns the y at which it ends. */
  private static double draw(ColourBar bar, Canvas canvas, double top) {
    double step = PanelFrame.WIDTH / BAR_STEPS;
    for (int i = 0; i < BAR_STEPS; i++) {
      rectangle(canvas, PanelFrame.LEFT + i * step, top, step, 9, (i + 0.5) / BAR_STEPS, false);
    }
    AxisRange scale = AxisRange.within(0, bar.most(), false);
    for (AxisRange.Tick tick : scale.ticks()) {
      double x = PanelFrame.LEFT + PanelFrame.WIDTH * scale.fraction(tick.value());
      canvas.line(x, top + 9, x, top + 12, "stroke='black' stroke-width='0.6'");
      canvas.text(x, top + 23, tick.label(), "text-anchor='middle'" + Canvas.sized(SMALL));
    }
    canvas.text(
        PanelFrame.LEFT + PanelFrame.WIDTH / 2,
        top + 38,
        bar.label(),
        "text-anchor='middle'" + Canvas.fitted(bar.label(), PanelFrame.WIDTH));
    return top + 42;
  }

  private static double draw(Swatches swatches, Canvas canvas, double top) {
    double width =
        swatches.names().stream().mapToDouble(name -> 32 + Canvas.widthOf(name, 11.5)).sum();
    double x = Math.min(PanelFrame.LEFT, Plot.WIDTH - width);
    for (int i = 0; i < swatches.names().size(); i++) {
      String name = swatches.names().get(i);
      rectangle(canvas, x, top, 14, 10, swatches.shadeOf(i), true);
      canvas.text(x + 18, top + 9, name, Canvas.sized(11.5).strip());
      x += 32 + Canvas.widthOf(name, 11.5);
    }
    return swatches.names().isEmpty() ? top - 4 : top + 14;
  }

  private static String colour(double shade) {
    double place = Math.max(0, Math.min(1, shade)) * (RAMP.length - 1);
    int below = Math.min((int) place, RAMP.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (RAMP[below] >> shift) & 0xff;
      int to = (RAMP[below + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
    }
    return String.format(Locale.ROOT, "#%06x", rgb);
  }
}
