package org.cnoma.channel.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.cnoma.input.BadInputException;
import org.cnoma.input.RowClock;
import org.cnoma.input.Table;
import org.cnoma.input.TimeColumn;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a log that are replayed, as a series for each gain. The rows of different gains may
 * be mixed or follow one another.
 */
final class LogRows {
  private static final int MAX_USERS = 20_000;
  private static final int MAX_GAINS = 500_000;
  private static final long MILLISECOND_NANOS = 1_000_000;

  /**
   * The samples in a page of a track. Gains of single RBs and of D2D links get smaller pages,
   * because a log can have far more of them.
   */
  private static final int WIDEBAND_PAGE_SAMPLES = 128;

  private static final int OTHER_PAGE_SAMPLES = 32;

  private final Table table;
  private final LogFormat format;
  private final Spool spool;
  private final KeyColumns keys;
  private final SnrColumn snrs;
  private final UnreadColumns unread;
  private final boolean fromSrsUe;
  private final OddRows odd = new OddRows();
  private final Map<GainKey, GainRows> series = new LinkedHashMap<>();
  private final Map<List<String>, String> firstCells = new LinkedHashMap<>();
  private @Nullable RowClock clock;
  private long startNanos;
  private boolean severalCells;

  /** The table must be positioned on the first row that is replayed. */
  LogRows(Table table, LogFormat format, LogColumns columns, Spool spool) {
    this.table = table;
    this.format = format;
    this.spool = spool;
    keys = new KeyColumns(table, format, columns);
    snrs = new SnrColumn(table, format, columns);
    unread = new UnreadColumns(table, columns, !keys.userHeadings().isEmpty());
    fromSrsUe = columns.origin() == LogColumns.Origin.SRS_UE;
  }

  /** Adds the table's current row. */
  void add() {
    long line = table.lineNumber();
    if (isIncomplete()) {
      odd.add(OddRows.Kind.INCOMPLETE, line);
      return;
    }
    GainKey key = keys.read();
    if (key.link() == GainKey.Link.D2D && key.sender().equals(key.user())) {
      odd.add(OddRows.Kind.OWN_SENDER, line);
      return;
    }
    GainRows own = series.get(key);
    if (own == null) {
      own = start(key);
    }
    long nanos = nanos(own);
    own.add(nanos, snrs.read(key.link(), odd), line, odd);
    if (Double.isFinite(snrs.decibels())) {
      unread.watch(own, nanos, snrs.decibels());
    }
  }

  /**
   * Whether the row lacks its time or is cut short, as the last row of a killed program often is.
   */
  private boolean isIncomplete() {
    if (table.isMissing(format.time().column())) {
      return true;
    }
    return snrs.isMissing() && (!keys.hasUser() || (clock != null && !clock.canRead()));
  }

  private GainRows start(GainKey key) {
    String cell = keys.cell();
    if (firstCells.putIfAbsent(key.user(), cell) == null) {
      severalCells |= !cell.equals(firstCells.values().iterator().next());
    }
    if (firstCells.size() > MAX_USERS) {
      throw table.fault("the log is over the limit of " + MAX_USERS + " users");
    }
    if (series.size() == MAX_GAINS) {
      throw table.fault("the log is over the limit of " + MAX_GAINS + " links and RBs together");
    }
    boolean few = key.band() == GainKey.WIDEBAND && key.link() == GainKey.Link.BS;
    GainRows started =
        new GainRows(new Track(spool, few ? WIDEBAND_PAGE_SAMPLES : OTHER_PAGE_SAMPLES));
    series.put(key, started);
    return started;
  }

  private long nanos(GainRows own) {
    if (clock == null) {
      clock = format.time().clock(table, usualUnitNanos());
      startNanos = clock.nanos();
    }
    long written = clock.nanos();
    if (own.rows() == 0) {
      long nanos = format.checksOthers() ? clock.pastMidnight(written, startNanos) : written;
      return countMidnight(nanos, written, startNanos);
    }
    return countMidnight(clock.pastMidnight(written, own.lastNanos()), written, own.lastNanos());
  }

  private long usualUnitNanos() {
    long ofProgram = fromSrsUe ? MILLISECOND_NANOS : TimeColumn.SECOND_NANOS;
    return format.checksOthers()
        ? format.time().evidentUnitNanos(table).orElse(ofProgram)
        : TimeColumn.SECOND_NANOS;
  }

  /**
   * Counts the row if it is the first of a new day, and returns {@code nanos}.
   *
   * @param nanos the row's time, with whole days added for the midnights passed
   * @param written its time as the log gives it
   */
  private long countMidnight(long nanos, long written, long previousNanos) {
    if (nanos != written && nanos - written > previousNanos) {
      odd.add(OddRows.Kind.MIDNIGHT, table.lineNumber());
    }
    return nanos;
  }

  /** Makes the checks that need the whole log, and puts it together. */
  SnrLog finish() {
    Optional<String> fault = unread.fault();
    if (fault.isPresent()) {
      throw new BadInputException(table.file() + ": " + fault.get());
    }
    for (GainRows each : series.values()) {
      OptionalLong line = each.restartLine();
      if (line.isPresent()) {
        throw new BadInputException(
            (table.file() + ":" + line.getAsLong() + ": the times go far back here, and go on from")
                + " there. Sort the rows by time; or, if another user or run starts here, name its"
                + (" column with " + LogFormat.USER_COLUMN.key() + " or " + LogFormat.WHERE.key()));
      }
    }
    return new LogAssembly(table.file(), series, snrs.heading(), keys).build();
  }

  String description(SnrLog log) {
    List<String> parts = new ArrayList<>(List.of(LogText.users(log, keys), LogText.times(log)));
    if (clock != null && clock.isNumeric()) {
      format.time().announcement(clock.unitNanos()).ifPresent(parts::add);
    }
    parts.add(snrs.description());
    parts.addAll(LogText.links(log));
    if (!format.checksOthers()) {
      parts.add("its other columns are ignored, as in release 1");
    }
    return String.join("; ", parts);
  }

  List<String> warnings(SnrLog log, long allRows) {
    List<String> warnings = new ArrayList<>(odd.warnings(allRows));
    unread.doubt().ifPresent(warnings::add);
    snrs.doubt().ifPresent(warnings::add);
    if (clock != null && clock.mayCountDays() && log.stepNanos() < MILLISECOND_NANOS) {
      warnings.add(
          "its times are read as seconds, but look like a spreadsheet's days; if they are, set "
              + (format.time().unitKey() + " to 1d"));
    }
    if (someBandIsReportedLessOften()) {
      warnings.add(
          "has rows without a band at times that have no rows with one. They do not replace the SNR of"
              + " a band that has rows of its own, which holds until that band's next row");
    }
    if (severalCells) {
      warnings.add("its users were in several cells, and are replayed in one");
    }
    if (keys.isRnti() && someUserFollowsAnother()) {
      warnings.add(
          "some RNTIs start only after others have ended. A user that is handed over or reconnects"
              + " gets a new RNTI, and is then replayed as two users for the whole run; "
              + (LogFormat.USER_COLUMN.key()
                  + " can name a lasting identifier, or channel.columns.ignore can leave the RNTI out"));
    }
    return warnings;
  }

  private boolean someBandIsReportedLessOften() {
    for (Map.Entry<GainKey, GainRows> band : series.entrySet()) {
      GainRows whole = series.get(band.getKey().wideband());
      if (band.getKey().link() == GainKey.Link.BS
          && whole != null
          && (whole.steps() > band.getValue().steps()
              || whole.firstNanos() > band.getValue().lastNanos())) {
        return true;
      }
    }
    return false;
  }

  private boolean someUserFollowsAnother() {
    List<GainRows> lasting = series.values().stream().filter(each -> each.steps() > 0).toList();
    return lasting.stream().mapToLong(GainRows::firstNanos).max().orElse(0)
        > lasting.stream().mapToLong(GainRows::lastNanos).min().orElse(0);
  }
}
