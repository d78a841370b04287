package org.cnoma.settings;

import java.time.format.DateTimeFormatterBuilder;
import java.util.Optional;
import org.cnoma.input.Column;
import org.cnoma.input.Internal;
import org.cnoma.input.TimeColumn;

/**
 * The settings that say where the times of a user's table are, and how they are written: {@code
 * columns.time}, {@code time_unit} and {@code time_format} in one section of a scenario.
 *
 * @param usual the column that is looked for unless the user names another
 */
@Internal
public record TimeSettings(
    Column usual, Setting<String> column, Setting<Long> unit, Setting<String> format) {

  /**
   * Declares the settings of a section, such as {@code channel}.
   *
   * @param file what the help calls the table, such as {@code log}
   */
  public static TimeSettings of(String section, String file, Column usual) {
    return new TimeSettings(
        usual,
        Setting.text(
                section + ".columns.time",
                "",
                "A "
                    + file
                    + "'s column of times, if it has no usual name such as time,"
                    + " time_ms or timestamp.")
            .withoutDefault(),
        Setting.duration(
                section + ".time_unit",
                "1s",
                "1ns",
                "1d",
                ("The unit of a " + file + "'s times, if they are numbers.")
                    + " Unless given, it is taken from a column name such as time_ms"
                    + " or from the size of"
                    + " a Unix time, and is otherwise 1s.")
            .withoutDefault(),
        Setting.text(
                section + ".time_format",
                "",
                ("A Java date pattern such as dd/MM/yyyy HH:mm:ss, for a " + file)
                    + " whose dates do not start with the year.")
            .withoutDefault());
  }

  /** Reads the three settings. With a date pattern, the unit has no effect and is left unread. */
  public TimeColumn read(Settings settings) {
    Column named = settings.find(column).map(name -> Column.required(name)).orElse(usual);
    Optional<String> pattern = settings.find(format).filter(text -> accept(text, settings));
    return new TimeColumn(
        named,
        pattern.isPresent() ? Optional.empty() : settings.find(unit),
        pattern,
        unit.key(),
        format.key());
  }

  /** Whether the text is a date pattern. If it is not, the fault is noted. */
  private boolean accept(String pattern, Settings settings) {
    try {
      new DateTimeFormatterBuilder().appendPattern(pattern);
      return true;
    } catch (IllegalArgumentException e) {
      settings.reject(format, "is not a pattern such as dd/MM/yyyy HH:mm:ss: " + e.getMessage());
      return false;
    }
  }
}
