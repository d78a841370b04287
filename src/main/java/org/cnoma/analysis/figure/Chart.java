package org.cnoma.analysis.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cnoma.analysis.pooled.UserQuantity;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;

/**
 * What one figure shows. An empty text leaves that choice to {@link ChartLayout} and {@link
 * Drawing}.
 *
 * @param name the name of its files, without their extensions
 * @param quantity the key of a metric, the key of a CDF's quantity, or the name of a {@link
 *     RunView}
 * @param x the varied setting along the horizontal axis
 * @param scale {@code linear} or {@code log}, for the axis of the quantity
 * @param where the value at which each of these varied settings is held
 */
public record Chart(
    String name, Kind kind, String quantity, String x, String scale, Map<String, String> where) {
  /** The kinds of figure. Each is also the option or the key that asks for one. */
  public enum Kind {
    /** A metric against a setting. */
    Y,
    /** A metric's paired gain over the first scheduler, against a setting. */
    GAIN,
    /** The distribution of a quantity over the users of all runs. */
    CDF,
    /** A single run's map, heat map, RB grid or modes. A study has none. */
    SHOW;

    /** Its word in a study file and on the command line. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Refuses an unknown quantity or scale, options that do not suit the kind, and a name that is no
   * safe file name.
   */
  public Chart {
    List<String> allowed =
        kind == Kind.CDF
            ? Stream.concat(
                    Arrays.stream(UserQuantity.values()).map(UserQuantity::key),
                    Stream.of(Measure.DELAY_S))
                .toList()
            : kind == Kind.SHOW ? RunView.names() : Measure.metricKeys();
    Words.oneOf(allowed, quantity, kind.word());
    if (!scale.isEmpty()) {
      Words.oneOf(List.of("linear", "log"), scale, "scale");
    }
    if (kind == Kind.GAIN && scale.equals("log")) {
      throw new BadInputException("scale: a gain may be negative, so its axis cannot be log");
    }
    if (kind == Kind.CDF && !x.isEmpty()) {
      throw new BadInputException("x: has no effect in a CDF; 'where' picks its points");
    }
    if (!name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,99}")) {
      throw new BadInputException(
          "a figure's name: found " + Words.quote(name) + ", expected letters, digits, _, . and -");
    }
  }

  /** A figure that is named after what it shows. */
  public static Chart of(
      Kind kind, String quantity, String x, String scale, Map<String, String> where) {
    return new Chart(
        quantity + (kind == Kind.Y || kind == Kind.SHOW ? "" : "-" + kind.word()),
        kind,
        quantity,
        x,
        scale,
        where);
  }
}
