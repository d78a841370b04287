package org.cnoma.channel.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Table;
import org.jspecify.annotations.Nullable;

/** Checks a whole log in one streaming pass, and sorts its rows into a track for each gain. */
final class LogReader {
  private final Table table;
  private final LogFormat format;
  private final int memoryBytes;
  private long rows;
  private boolean hasHashNames;

  private LogReader(Table table, LogFormat format, int memoryBytes) {
    this.table = table;
    this.format = format;
    this.memoryBytes = memoryBytes;
  }

  /** Reads a log, and keeps up to {@code memoryBytes} of its samples in memory. */
  static CheckedLog read(Path file, LogFormat format, int memoryBytes) {
    try (Table table = LogColumns.open(file, format)) {
      return new LogReader(table, format, memoryBytes).read();
    }
  }

  private CheckedLog read() {
    LogColumns columns = new LogColumns(table, format);
    if (columns.origin() == LogColumns.Origin.PACKET_TRACE) {
      table.allowExtraFields();
    }
    table.takeHashNames(this::takeHashName, format.time().column(), LogColumns.snr(format));
    if (!table.next()) {
      throw new BadInputException(table.file() + ": has a header but no rows");
    }
    RowFilter filter = new RowFilter(table, format, columns);
    LogRows kept = readRows(filter, columns);
    if (kept == null) {
      throw new BadInputException(table.file() + ": " + filter.whyEmpty());
    }
    SnrLog log = kept.finish();
    List<String> warnings = new ArrayList<>(filter.warnings(rows));
    warnings.addAll(kept.warnings(log, rows));
    if (columns.origin() == LogColumns.Origin.NS3_UPLINK) {
      warnings.add(
          "has the header of ns-3's UlSinrStats.txt; its uplink is replayed as a downlink");
    }
    if (hasHashNames) {
      warnings.add(
          "rows whose name starts with # are replayed; a comment needs a blank after its #");
    }
    return new CheckedLog(log, filter.hasCarriers(), kept.description(log), warnings);
  }

  private boolean takeHashName() {
    hasHashNames = format.checksOthers();
    return hasHashNames;
  }

  /** Reads all rows, and returns those that the filter keeps, or null if it keeps none. */
  private @Nullable LogRows readRows(RowFilter filter, LogColumns columns) {
    LogRows kept = null;
    do {
      rows++;
      RowFilter.Verdict verdict = filter.next();
      if (verdict == RowFilter.Verdict.KEEP_INSTEAD) {
        kept = new LogRows(table, format, columns.copy(), new Spool(memoryBytes));
      }
      if (kept != null && verdict != RowFilter.Verdict.DROP) {
        kept.add();
      }
    } while (table.next());
    return kept;
  }
}
