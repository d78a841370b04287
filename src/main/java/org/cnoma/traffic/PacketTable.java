package org.cnoma.traffic;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Column;
import org.cnoma.input.Numbers;
import org.cnoma.input.RowClock;
import org.cnoma.input.Table;
import org.cnoma.input.TimeColumn;
import org.cnoma.input.Words;
import org.cnoma.traffic.PacketColumns.Basis;
import org.cnoma.traffic.PacketColumns.Timing;
import org.jspecify.annotations.Nullable;

/** Reads a table with a packet or a video frame in each row, with or without a header. */
final class PacketTable {
  /**
   * If the mean gap is longer than this and no unit is stated, the times are probably not in
   * seconds.
   */
  private static final double DOUBTFUL_GAP_NANOS = 1.5e9;

  /**
   * In a table with more rows than this, a column that steps back over half of its span cannot hold
   * times.
   */
  private static final int FEW_ROWS = 20;

  private static final Pattern IN_BITS = Pattern.compile("(?i)(?<![a-z])bits?\\W*$");
  private static final Pattern IN_MULTIPLES =
      Pattern.compile("(?i)((?<![a-z])|size|length)(ki?|mi?|kilo|mega)(b|bits?|bytes?)\\W*$");

  private final Path file;
  private final PacketFormat format;
  private final Supplier<Table> opener;
  private final PacketColumns columns;
  private final TimeColumn times;
  private final List<String> warnings = new ArrayList<>();

  /** In a table of gaps, the sum of each user's gaps so far. */
  private final Map<String, Long> elapsedNanos = new HashMap<>();

  // The first row sets these.
  private @Nullable RowClock clock;
  private long unitNanos;
  private double unitBits;

  private long previousNanos = Long.MIN_VALUE / 2;

  private PacketTable(
      Path file, PacketFormat format, Supplier<Table> opener, PacketColumns columns) {
    this.file = file;
    this.format = format;
    this.opener = opener;
    this.columns = columns;
    TimeColumn given = format.time();
    times =
        new TimeColumn(
            columns.time(),
            given.unitNanos(),
            given.datePattern(),
            given.unitKey(),
            given.patternKey());
  }

  static PacketFile read(Path file, PacketFormat format) {
    if (format.legacy()) {
      return named(file, format, () -> Table.openHeaderless(file, format.size(), format.gap()))
          .read();
    }
    Column[] required =
        Stream.concat(Stream.of(format.size()), format.named().stream())
            .distinct()
            .toArray(Column[]::new);
    boolean byNumber = format.named().stream().anyMatch(column -> column.name().matches("\\d+"));
    BadInputException lacksHeader = new BadInputException(file + ": has no packets");
    Optional<PacketTable> headed = Optional.empty();
    try {
      headed =
          byNumber ? headed : Optional.of(named(file, format, () -> Table.open(file, required)));
    } catch (BadInputException fault) {
      lacksHeader = fault;
    }
    if (headed.isEmpty() || headed.get().columns.timing() == Timing.NONE) {
      // A supposed header with a size but no time may be a comment, so try the file as headerless.
      Optional<PacketTable> numbered = numbered(file, format, byNumber);
      headed = numbered.isPresent() ? numbered : headed;
    }
    if (headed.isEmpty()) {
      throw new BadInputException(
          lacksHeader.getMessage()
              + "; no packets can be read without a size and a time, whose columns "
              + (ColumnGuess.SETTINGS + " can name"),
          lacksHeader);
    }
    return headed.get().read();
  }

  private static PacketTable named(Path file, PacketFormat format, Supplier<Table> opener) {
    try (Table table = opener.get()) {
      Column time = format.time().column();
      // If the table has both gaps and times, the gaps are used, unless the column of times is
      // named in a setting or headed time or time_s.
      boolean plainTime = Words.fold(table.heading(time)).matches("times?");
      boolean gaps =
          format.namesGap()
              || (table.has(format.gap())
                  && !format.namesTime()
                  && !(table.has(time) && plainTime));
      Timing timing = gaps ? Timing.GAPS : table.has(time) ? Timing.TIMES : Timing.NONE;
      Basis basis = table.heading(time).endsWith("ts_time") ? Basis.FRAME_LIST : Basis.CERTAIN;
      return new PacketTable(
          file,
          format,
          opener,
          new PacketColumns(format.size(), gaps ? format.gap() : time, timing, basis));
    }
  }

  private static Optional<PacketTable> numbered(Path file, PacketFormat format, boolean byNumber) {
    Supplier<Optional<Table>> opener =
        () -> Table.openNumbered(file, ColumnGuess.FFPROBE_ROW, byNumber);
    Optional<Table> opened = byNumber || format.named().isEmpty() ? opener.get() : Optional.empty();
    if (opened.isEmpty()) {
      return Optional.empty();
    }
    try (Table table = opened.get()) {
      for (Column column : format.named()) {
        if (!table.has(column)) {
          throw new BadInputException(
              (file + ": has no column " + column.name() + "; by number, its columns are 1 to ")
                  + table.header().size());
        }
      }
      PacketColumns columns = ColumnGuess.of(file, table, format);
      return Optional.of(new PacketTable(file, format, () -> opener.get().orElseThrow(), columns));
    }
  }

  private PacketFile read() {
    try (Table table = open()) {
      PacketUsers users = PacketUsers.of(table, format);
      Predicate<Table> isDownlink = format.legacy() ? row -> true : chooseDownlink(users);
      PacketRows rows = new PacketRows(table::fault);
      int rowsWithoutUser = 0;
      while (table.next()) {
        if (isDownlink.test(table) && !ColumnGuess.isSideData(table)) {
          String user = users.name(table);
          rowsWithoutUser += users.isMissing(table) ? 1 : 0;
          rows.add(user, nanos(table, user), bits(table));
          if (columns.basis() == Basis.CERTAIN
              && rows.longestStepBackNanos() >= TimeColumn.SECOND_NANOS) {
            throw table.fault(columns.time(), "a time no earlier than the row before");
          }
        }
      }
      long cycleNanos =
          columns.timing() == Timing.TIMES
              ? rows.cycleOfTimes()
              : elapsedNanos.values().stream().mapToLong(Long::longValue).max().orElse(0);
      List<PacketTrace> traces = rows.traces(file, cycleNanos);
      checkOrder(table, rows);
      if (rowsWithoutUser > 0 && rowsWithoutUser < rows.rows()) {
        warnings.add(
            (file + ": the user is missing in " + Words.count(rowsWithoutUser, "row"))
                + "; such rows are replayed as a further user, unless you complete or remove them");
      }
      warnOfGuesses(table, (double) cycleNanos * traces.size() / rows.rows());
      return new PacketFile(
          users.inWords(table) + layout(table),
          traces,
          columns.timing() != Timing.NONE,
          0,
          List.copyOf(warnings));
    }
  }

  private Table open() {
    Table table = opener.get();
    table.takeHashNames(() -> !format.legacy(), columns.size(), columns.time());
    return table;
  }

  /**
   * Returns a test for the downlink rows. If the table has a column of directions or destinations,
   * this takes an extra pass over the file.
   */
  private Predicate<Table> chooseDownlink(PacketUsers users) {
    try (Table table = open()) {
      Optional<DownlinkRows> found =
          table.next() ? DownlinkRows.of(file, table, format.downlink()) : Optional.empty();
      if (found.isEmpty()) {
        return row -> true;
      }
      DownlinkRows rows = found.get();
      do {
        rows.count(users.name(table), rows.valueOf(table), bits(table));
      } while (table.next());
      BiPredicate<String, String> chosen = rows.choose(format.downlink(), warnings::add);
      return row -> chosen.test(users.name(row), rows.valueOf(row));
    }
  }

  private long bits(Table table) {
    Column size = columns.size();
    if (!format.legacy() && table.mayHaveThousands(size)) {
      throw table.fault(
          size, "a size without a separator, since this one is ambiguous: thousands or decimals");
    }
    if (unitBits == 0) {
      if (format.unitBits().isEmpty() && IN_MULTIPLES.matcher(table.heading(size)).find()) {
        throw table.fault(
            ("the column " + Words.quote(table.heading(size)) + " is not in bytes or bits; set ")
                + (PacketFormat.SIZE_UNIT.key() + ", as to 1kB or 1kbit"));
      }
      unitBits = unitBits(table);
    }
    return unitBits > Byte.SIZE
        ? Math.round(unitBits * table.number(size, 0, PacketRows.MAX_BITS / unitBits))
        : Math.round(unitBits) * table.whole(size, 0, PacketRows.MAX_BITS / Math.round(unitBits));
  }

  private double unitBits(Table table) {
    return format
        .unitBits()
        .orElseGet(() -> IN_BITS.matcher(table.heading(columns.size())).find() ? 1.0 : Byte.SIZE);
  }

  private long nanos(Table table, String user) {
    if (columns.timing() == Timing.TIMES) {
      if (clock == null) {
        unitNanos = unitNanos(table);
        clock = times.clock(table, unitNanos);
      }
      previousNanos = clock.pastMidnight(clock.nanos(), previousNanos);
      return previousNanos;
    }
    long gap = 1;
    if (columns.timing() == Timing.GAPS) {
      if (unitNanos == 0) {
        unitNanos = unitNanos(table);
      }
      gap =
          Math.round(table.number(columns.time(), 0, PacketRows.MAX_NANOS / unitNanos) * unitNanos);
    }
    return elapsedNanos.merge(user, gap, Long::sum) - gap;
  }

  private long unitNanos(Table table) {
    return times.unitNanos(table, times.evidentUnitNanos(table).orElse(columns.unitNanos()));
  }

  private void checkOrder(Table table, PacketRows rows) {
    if (rows.earlyRows() == 0 || columns.basis() != Basis.CERTAIN) {
      return;
    }
    String column = file + ": the column " + table.heading(columns.time());
    if (rows.rows() > FEW_ROWS && rows.longestStepBackNanos() > rows.spanNanos() / 2) {
      throw new BadInputException(
          (column + " does not rise; if it holds the gaps between rows, name it in ")
              + PacketFormat.GAP.key());
    }
    warnings.add(
        column
            + " steps back in "
            + Words.count(rows.earlyRows(), "row")
            + "; the rows are sorted by time");
  }

  private void warnOfGuesses(Table table, double meanGapNanos) {
    boolean unitStated =
        times.unitNanos().isPresent()
            || unitNanos != TimeColumn.SECOND_NANOS
            || (clock != null && !clock.isNumeric())
            || table.heading(columns.time()).matches("(?i).*[^a-z](s|sec|relative|epoch)\\W*");
    if (columns.basis() == Basis.GUESS) {
      warnings.add(
          (file
                  + ": has no header, and is read with "
                  + layout(table)
                  + "; to confirm or change that,")
              + (" set " + ColumnGuess.SETTINGS + ", and " + times.unitKey()));
    } else if (!unitStated && meanGapNanos > DOUBTFUL_GAP_NANOS) {
      warnings.add(
          (file + ": its packets are " + Numbers.rounded(meanGapNanos / 1e9, 3) + " s apart on")
              + (" average; if its times are not in seconds, set " + times.unitKey()));
    }
  }

  private String layout(Table table) {
    String sizes =
        (unitBits(table) == Byte.SIZE ? "bytes" : unitBits(table) == 1 ? "bits" : "sizes")
            + (" in column " + table.heading(columns.size()));
    if (columns.timing() == Timing.NONE) {
      return sizes;
    }
    String unit =
        clock != null && !clock.isNumeric() ? "" : " (in " + TimeColumn.unitName(unitNanos) + ")";
    return (sizes + (columns.timing() == Timing.GAPS ? " and gaps" : " and times") + unit)
        + (" in column " + table.heading(columns.time()));
  }
}
