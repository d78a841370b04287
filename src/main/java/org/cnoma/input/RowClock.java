package org.cnoma.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a table's column of times. The first row decides whether they are numbers, or dates and
 * clock times.
 */
@Internal
public final class RowClock {
  private static final long DAY_NANOS = 86_400 * TimeColumn.SECOND_NANOS;

  /**
   * The largest time in ns. It admits dates up to 2112, and the difference of two times fits a
   * long.
   */
  private static final double LIMIT_NANOS = 4.5e18;

  /**
   * A clock time with an optional date. The year must come first, since 01/02/2024 is ambiguous.
   */
  private static final Pattern STAMP =
      Pattern.compile(
          "(?:(?<year>\\d{4})[-./](?<month>\\d\\d?)[-./](?<day>\\d\\d?)[T_ ]+)?"
              + "(?<hour>\\d\\d?)[:.](?<minute>\\d\\d)[:.](?<second>\\d\\d)"
              + "(?:[.,](?<fraction>\\d{1,9}))? ?(?<zone>Z|[-+]\\d\\d(?::?\\d\\d)?)?");

  private final Table table;
  private final TimeColumn times;
  private final Column column;
  private final long unitNanos;
  private final Optional<DateTimeFormatter> format;
  private final boolean numeric;
  private final double firstNumber;
  private boolean dated;

  /** The table must stand on its first row. */
  RowClock(Table table, TimeColumn times, long unitNanos) {
    this.table = table;
    this.times = times;
    this.column = times.column();
    this.unitNanos = unitNanos;
    this.format = times.datePattern().map(text -> DateTimeFormatter.ofPattern(text, Locale.US));
    this.numeric =
        format.isEmpty() && Numbers.parse(table.text(column).replace(',', '.')).isPresent();
    this.firstNumber = numeric ? table.number(column) : 0;
  }

  /** Whether the times are numbers in some unit, and not dates or clock times. */
  public boolean isNumeric() {
    return numeric;
  }

  /** The unit of numeric times, in nanoseconds. */
  public long unitNanos() {
    return unitNanos;
  }

  /**
   * Whether times that are read as seconds may really be a spreadsheet's day numbers, which run
   * from 36526 to 73051 in this century.
   */
  public boolean mayCountDays() {
    return unitNanos == TimeColumn.SECOND_NANOS && firstNumber > 36_526 && firstNumber < 73_051;
  }

  /** Whether {@link #nanos} can read the time of the table's row. */
  public boolean canRead() {
    try {
      nanos();
      return true;
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  /** The time of the table's row. Only differences between times have a meaning. */
  public long nanos() {
    if (numeric) {
      double nanos = (table.number(column) - firstNumber) * unitNanos;
      if (Math.abs(nanos) > LIMIT_NANOS || Math.abs(firstNumber * unitNanos) > 2 * LIMIT_NANOS) {
        throw table.fault(
            column, "a smaller time; if it is not in seconds, set " + times.unitKey());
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
              ? "a time that " + times.patternKey() + " describes"
              : "seconds, or a time such as 2024-01-31 12:00:05; for other forms set "
                  + times.patternKey());
    }
  }

  /**
   * Corrects the time that {@link #nanos} just gave for the passing of midnight. A clock time
   * without a date that lies more than 12 hours before {@code previousNanos} belongs to a later
   * day.
   */
  public long pastMidnight(long nanos, long previousNanos) {
    long behind = previousNanos - DAY_NANOS / 2 - nanos;
    return numeric || dated || behind <= 0
        ? nanos
        : nanos + (behind + DAY_NANOS - 1) / DAY_NANOS * DAY_NANOS;
  }

  private long formatted(TemporalAccessor time) {
    dated = time.isSupported(ChronoField.DAY_OF_MONTH);
    return nanosSince1970(
        dated ? LocalDate.from(time) : LocalDate.EPOCH,
        LocalTime.from(time),
        time.isSupported(ChronoField.OFFSET_SECONDS) ? ZoneOffset.from(time) : ZoneOffset.UTC);
  }

  private long stamped(String text) {
    Matcher stamp = STAMP.matcher(text);
    if (!stamp.matches()) {
      throw new DateTimeException(text);
    }
    String fraction = stamp.group("fraction") == null ? "" : stamp.group("fraction");
    dated = stamp.group("year") != null;
    return nanosSince1970(
        dated
            ? LocalDate.of(field(stamp, "year"), field(stamp, "month"), field(stamp, "day"))
            : LocalDate.EPOCH,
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
