package org.cnoma.analysis.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Collects SVG elements. In text, <code>_{..}</code> is a subscript and <code>^{..}</code> a power.
 */
final class Canvas {
  static final double FONT_SIZE = 13;

  private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^}]*)}([^_^]*)");

  private final StringBuilder elements = new StringBuilder();

  /** Adds an element, given as a format whose numbers are all {@code %.1f} or the like. */
  void add(String format, Object... values) {
    elements.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  void line(double x1, double y1, double x2, double y2, String attributes) {
    add("<path d='M%.1f %.1fL%.1f %.1f' %s/>", x1, y1, x2, y2, attributes);
  }

  void text(double x, double y, String text, String attributes) {
    add(
        "<text xml:space='preserve' x='%.1f' y='%.1f' %s>%s</text>",
        x, y, attributes, markUp(text));
  }

  /** The whole document. One unit prints as 0.6 pt, so a width of 420 fills a 3.5 inch column. */
  String document(String title, double width, double height) {
    return String.format(
        Locale.ROOT,
        "<svg xmlns='http://www.w3.org/2000/svg' %s role='img' width='%.0fpt' height='%.0fpt'"
            + " viewBox='0 0 %.0f %.0f' font-family='Helvetica, Arial, sans-serif'"
            + " font-size='13'>\n<title>%s</title>\n"
            + "<rect width='100%%' height='100%%' fill='white'/>\n%s</svg>\n",
        Plot.MARK,
        0.6 * width,
        0.6 * height,
        width,
        height,
        escape(title),
        elements);
  }

  /**
   * Estimates the width of a text in Helvetica, by sorting its letters into four classes of width.
   */
  static double widthOf(String text, double size) {
    return size * text.replaceAll("[_^]\\{|}", "").chars().mapToDouble(Canvas::ems).sum();
  }

  private static double ems(int letter) {
    if (" fijlrtI.,:;'()/-".indexOf(letter) >= 0) {
      return 0.29;
    }
    return "mwMW%".indexOf(letter) >= 0 ? 0.85 : Character.isUpperCase(letter) ? 0.71 : 0.55;
  }

  /** The attribute of a font size, with a blank before it. */
  static String sized(double size) {
    return String.format(Locale.ROOT, " font-size='%.1f'", size);
  }

  /** The attribute that shrinks a text to the width {@code room}, or "" if the text fits. */
  static String fitted(String text, double room) {
    double width = widthOf(text, FONT_SIZE);
    return width <= room ? "" : sized(FONT_SIZE * room / width);
  }

  /** Breaks a text into lines at its blanks, but not inside a subscript. */
  static List<String> wrap(String text, double size, double room) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" (?![^{]*})", -1)) {
      if (!line.isEmpty() && widthOf(line + " " + word, size) > room) {
        lines.add(line);
        line = word;
      } else {
        line = line.isEmpty() ? word : line + " " + word;
      }
    }
    lines.add(line);
    return lines;
  }

  /**
   * Turns subscripts and superscripts into SVG. It shifts them with {@code dy}, since several
   * converters to PDF ignore {@code baseline-shift}.
   */
  private static String markUp(String text) {
    return SCRIPT
        .matcher(escape(text))
        .replaceAll(
            script -> {
              int shift = script.group(1).equals("_") ? 3 : -5;
              return "<tspan dy='"
                  + shift
                  + "' font-size='75%'>$2</tspan>"
                  + "<tspan dy='"
                  + -shift
                  + "'>$3</tspan>";
            });
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("]]>", "]]&gt;")
        .replaceAll("\\p{Cc}", " ");
  }
}
