package org.cnoma.channel.replay;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnoma.input.Column;
import org.cnoma.input.Numbers;
import org.cnoma.input.Table;

/** Reads the times of a log: numbers, or dates and clock times. The first row shows which. */
final class LogClock {
  /** Room for the present in nanoseconds since 1970, such that differences do not overflow. */
  private static final double LIMIT_NANOS = 4.5e18;

  /** A date only with the year first, since 01/02/2024 can be read in two ways. */
  private static final Pattern STAMP =
      Pattern.compile(
          "(?:(?<year>\\d{4})[-./](?<month>\\d\\d?)[-./](?<day>\\d\\d?)[T_ ]+)?"
              + "(?<hour>\\d\\d?)[:.](?<minute>\\d\\d)[:.](?<second>\\d\\d)"
              + "(?:[.,](?<fraction>\\d{1,9}))? ?(?<zone>Z|[-+]\\d\\d(?::?\\d\\d)?)?");

  private final Table table;
  private final Column column;
  private final long unitNanos;
  private final Optional<DateTimeFormatter> format;
  private final boolean numeric;
  private final double firstNumber;

  /** The table must stand on its first row. */
  LogClock(Table table, Column column, long unitNanos, Optional<DateTimeFormatter> format) {
    this.table = table;
    this.column = column;
    this.unitNanos = unitNanos;
    this.format = format;
    this.numeric =
        format.isEmpty() && Numbers.parse(table.text(column).replace(',', '.')).isPresent();
    this.firstNumber = numeric ? table.number(column) : 0;
  }

  /** Whether times that count as seconds start where a spreadsheet's days of this century do. */
  boolean mayCountDays() {
    return unitNanos == 1_000_000_000 && firstNumber > 36_526 && firstNumber < 73_051;
  }

  /** The time of the table's row. */
  long nanos() {
    if (numeric) {
      double nanos = (table.number(column) - firstNumber) * unitNanos;
      if (Math.abs(nanos) > LIMIT_NANOS || Math.abs(firstNumber * unitNanos) > 2 * LIMIT_NANOS) {
        throw table.fault(
            column, "a smaller time; if it is not in seconds, set " + LogFormat.TIME_UNIT.key());
      }
      return Math.round(nanos);
    }
    try {
      String text = table.text(column);
      return format.isPresent() ? formatted(format.get().parse(text)) : stamped(text);
    } catch (DateTimeException unreadable) {
      throw table.fault(
          column,
          format.isPresent()
              ? "a time that " + LogFormat.TIME_FORMAT.key() + " describes"
              : "seconds, or a time such as 2024-01-31 12:00:05; for other forms set "
                  + LogFormat.TIME_FORMAT.key());
    }
  }

  private static long formatted(TemporalAccessor time) {
    return nanosSince1970(
        time.isSupported(ChronoField.DAY_OF_MONTH) ? LocalDate.from(time) : LocalDate.EPOCH,
        LocalTime.from(time),
        time.isSupported(ChronoField.OFFSET_SECONDS) ? ZoneOffset.from(time) : ZoneOffset.UTC);
  }

  private static long stamped(String text) {
    Matcher stamp = STAMP.matcher(text);
    if (!stamp.matches()) {
      throw new DateTimeException(text);
    }
    String fraction = stamp.group("fraction") == null ? "" : stamp.group("fraction");
    return nanosSince1970(
        stamp.group("year") == null
            ? LocalDate.EPOCH
            : LocalDate.of(field(stamp, "year"), field(stamp, "month"), field(stamp, "day")),
        LocalTime.of(
            field(stamp, "hour"),
            field(stamp, "minute"),
            field(stamp, "second"),
            Integer.parseInt(fraction + "0".repeat(9 - fraction.length()))),
        stamp.group("zone") == null ? ZoneOffset.UTC : ZoneOffset.of(stamp.group("zone")));
  }

  private static int field(Matcher stamp, String name) {
    return Integer.parseInt(stamp.group(name));
  }

  private static long nanosSince1970(LocalDate date, LocalTime time, ZoneOffset zone) {
    long seconds = date.toEpochSecond(time, zone);
    if (Math.abs(seconds * 1e9) > LIMIT_NANOS) {
      throw new DateTimeException("the year is out of range");
    }
    return seconds * 1_000_000_000 + time.toNanoOfDay() % 1_000_000_000;
  }
}
