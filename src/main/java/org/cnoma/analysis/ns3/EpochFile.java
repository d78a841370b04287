package org.cnoma.analysis.ns3;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cnoma.analysis.ns3.BearerStats.Epoch;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Column;
import org.cnoma.input.Numbers;
import org.cnoma.input.Table;

/**
 * Reads a file that has a row for each bearer and epoch, such as the LTE module's DlRlcStats.txt
 * and 5G-LENA's NrDlRlcStatsE2E.txt. An epoch is ns-3's interval of statistics. IMSIs and cell IDs
 * keep their numbers.
 */
final class EpochFile {
  private static final Column START = Column.required("start", "start(s)");
  private static final Column END = Column.required("end", "end(s)");
  private static final Column CELL = Column.required("CellId");
  private static final Column IMSI = Column.required("IMSI");
  private static final Column PDUS = Column.required("nRxPDUs");
  private static final Column BYTES = Column.required("RxBytes");
  private static final Column DELAY = Column.required("delay", "delay(s)");
  private static final Column SIZE = Column.optional("PduSize");

  private final Path file;
  private final List<Row> rows = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private boolean hasDelays = true;

  private record Row(Epoch epoch, long line) {}

  private EpochFile(Path file) {
    this.file = file;
  }

  static BearerStats read(Path file) {
    EpochFile reader = new EpochFile(file);
    try (Table table = Table.open(file, START, END, CELL, IMSI, PDUS, BYTES, DELAY, SIZE)) {
      while (table.next()) {
        if (table.text(table.has(SIZE) ? SIZE : DELAY).isEmpty()) {
          reader.skipCutLine(table);
          break;
        }
        reader.add(table);
      }
      // Only 5G-LENA has units in the header.
      return reader.result(!table.heading(END).equalsIgnoreCase(END.name()));
    }
  }

  private BearerStats result(boolean from5gLena) {
    if (rows.isEmpty()) {
      throw new BadInputException(file + ": has no whole epoch");
    }
    rows.sort(Comparator.comparingLong(row -> row.epoch.startMicros()));
    requireNoOverlap();
    List<Epoch> epochs = rows.stream().map(Row::epoch).toList();
    Epoch first = epochs.get(0);
    Epoch last = epochs.get(epochs.size() - 1);
    if (from5gLena && first.startMicros() == last.startMicros()) {
      notes.add(
          "the file has one epoch of "
              + Numbers.format((first.endMicros() - first.startMicros()) / 1e6)
              + " s, into which 5G-LENA counts the whole simulation, however long that is. The bit"
              + " rates are right only if the traffic lasted just that long. Otherwise analyse"
              + " NrDlRxRlcStats.txt or NrDlPdcpRxStats.txt, which have the time of each packet");
    }
    notes.addAll(FileNames.notesOn(file, hasDelays));
    SortedMap<Integer, Integer> cellOfUser = new TreeMap<>();
    epochs.forEach(epoch -> cellOfUser.putIfAbsent(epoch.user(), epoch.cell()));
    return new BearerStats(
        first.startMicros(), last.endMicros(), cellOfUser, epochs, hasDelays, Map.of(), notes);
  }

  private void requireNoOverlap() {
    Row first = rows.get(0);
    for (Row row : rows) {
      if (row.epoch.startMicros() >= first.epoch.endMicros()) {
        first = row;
      } else if (row.epoch.startMicros() != first.epoch.startMicros()
          || row.epoch.endMicros() != first.epoch.endMicros()) {
        throw new BadInputException(
            file + ":" + row.line + ": this epoch overlaps that of line " + first.line);
      }
    }
  }

  private void add(Table table) {
    if (rows.size() == BearerStats.MAX_EPOCHS) {
      throw table.fault("the file is over the limit of " + BearerStats.MAX_EPOCHS + " rows");
    }
    long start = micros(table, START);
    long end = micros(table, END);
    if (end <= start) {
      throw table.fault(END, "a time after the start");
    }
    hasDelays &= !table.isMissing(DELAY);
    int cell = (int) table.whole(CELL, 0, BearerStats.MAX_CELL);
    int imsi = (int) table.whole(IMSI, 0, Integer.MAX_VALUE);
    long pdus = table.whole(PDUS, 0, 1L << 40);
    long bytes = table.whole(BYTES, 0, 1L << 48);
    double delay = table.isMissing(DELAY) ? 0 : table.number(DELAY, 0, BearerStats.MAX_SECONDS);
    rows.add(
        new Row(new Epoch(start, end, cell, imsi, pdus, bytes, delay * pdus), table.lineNumber()));
  }

  /**
   * Drops a last line that was cut off, with the other rows of its epoch. A short row elsewhere is
   * a fault.
   */
  private void skipCutLine(Table table) {
    BadInputException fault = table.fault("the row has too few fields");
    long line = table.lineNumber();
    long start = micros(table, START);
    boolean startIsWhole = !table.text(END).isEmpty();
    if (table.next()) {
      throw fault;
    }
    long lastStart = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).epoch.startMicros();
    rows.removeIf(row -> row.epoch.startMicros() == (startIsWhole ? start : lastStart));
    notes.add(
        file.getFileName()
            + ":"
            + line
            + ": the last line is cut off, and skipped with the rest of its epoch");
  }

  private static long micros(Table table, Column column) {
    return Math.round(table.number(column, 0, BearerStats.MAX_SECONDS) * 1e6);
  }
}
