package org.cnoma.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A table's column of times, with what the user says about it.
 *
 * @param unitNanos the unit of the column's numbers, if the user gave one
 * @param datePattern a valid pattern of {@link java.time.format.DateTimeFormatter}, if one is given
 * @param unitKey the setting that gives the unit, for messages
 * @param patternKey the setting that gives the pattern, for messages
 */
@Internal
public record TimeColumn(
    Column column,
    Optional<Long> unitNanos,
    Optional<String> datePattern,
    String unitKey,
    String patternKey) {
  public static final long SECOND_NANOS = 1_000_000_000;

  /** The names under which the times of logs and of packet files are found. */
  public static final List<String> USUAL_NAMES =
      List.of(
          "time_s",
          "time_ms",
          "time",
          "timestamp",
          "time_us",
          "time_ns",
          "time_sec",
          "timestamp_s",
          "timestamp_ms",
          "timestamp_us",
          "timestamp_ns");

  /** The ways to write 1 ns, 1 us and 1 ms, in this order. */
  private static final List<String> UNIT_WORDS =
      List.of(
          "ns|nsecs?|nanos|nanosec(ond)?s?",
          "[u\u00b5\u03bc]s(ecs?)?|micros|microsec(ond)?s?",
          "ms|msecs?|millis|millisec(ond)?s?");

  /** The years 2001 to 2096, in seconds since 1970. */
  private static final double EARLIEST_EPOCH_SECONDS = 1e9;

  private static final double LATEST_EPOCH_SECONDS = 4e9;

  /**
   * A reader of the column's times. The table must be at its first row.
   *
   * @param usualUnitNanos the unit to use if neither the user nor a heading such as time_ms gives
   *     one
   */
  public RowClock clock(Table table, long usualUnitNanos) {
    return new RowClock(table, this, unitNanos(table, usualUnitNanos));
  }

  /**
   * The unit that the table itself shows, either by a heading such as {@code Time (msec)} or {@code
   * timeUs}, or by a Unix time that is far too large for seconds. The table must be at its first
   * row.
   */
  public Optional<Long> evidentUnitNanos(Table table) {
    String words =
        table
            .heading(column)
            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " ")
            .toLowerCase(Locale.ROOT);
    double first = Numbers.parse(table.text(column).replace(',', '.')).orElse(0);
    long nanos = 1;
    for (String unit : UNIT_WORDS) {
      double seconds = first * nanos / SECOND_NANOS;
      if (words.matches("(.*\\P{L})?(" + unit + ")\\P{L}*")
          || (seconds >= EARLIEST_EPOCH_SECONDS && seconds < LATEST_EPOCH_SECONDS)) {
        return Optional.of(nanos);
      }
      nanos *= 1000;
    }
    return Optional.empty();
  }

  /** A note that names the unit in use, if the user did not give it and it is not the second. */
  public Optional<String> announcement(long usedNanos) {
    return unitNanos.isPresent() || usedNanos == SECOND_NANOS
        ? Optional.empty()
        : Optional.of(
            "times are in " + unitName(usedNanos) + ", unless " + unitKey + " says otherwise");
  }

  /** Such as {@code ms}, or {@code units of 0.04 s}. */
  public static String unitName(long nanos) {
    return Map.of(1L, "ns", 1_000L, "us", 1_000_000L, "ms", SECOND_NANOS, "s")
        .getOrDefault(nanos, "units of " + Numbers.format(nanos / 1e9) + " s");
  }

  /**
   * The unit of the column's numbers in nanoseconds: the user's, or else that of a heading such as
   * {@code time_ms}, or else the usual one.
   */
  public long unitNanos(Table table, long usualUnitNanos) {
    if (unitNanos.isPresent()) {
      return unitNanos.get();
    }
    String name = table.heading(column).toLowerCase(Locale.ROOT);
    if (name.matches(".*(time|stamp|[^a-z])ms[^a-z]*")) {
      return 1_000_000;
    } else if (name.matches(".*[^a-z]us[^a-z]*")) {
      return 1_000;
    }
    return name.matches(".*[^a-z]ns[^a-z]*") ? 1 : usualUnitNanos;
  }
}
