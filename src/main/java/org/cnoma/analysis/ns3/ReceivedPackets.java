package org.cnoma.analysis.ns3;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cnoma.analysis.ns3.BearerStats.CellDelay;
import org.cnoma.analysis.ns3.BearerStats.Epoch;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Column;
import org.cnoma.input.Numbers;
import org.cnoma.input.Table;

/**
 * Reads a file that has a row for each received packet, such as 5G-LENA's NrDlRxRlcStats.txt and
 * NrDlPdcpRxStats.txt, and sums the rows in epochs of 10 ms. The file does not say when its
 * simulation began or ended, so its time runs from the sending of the first packet to the reception
 * of the last.
 */
final class ReceivedPackets {
  private static final long EPOCH_MICROS = 10_000;
  private static final int RNTI_BITS = 16;
  private static final int MAX_RNTI = (1 << RNTI_BITS) - 1;

  /**
   * Delays are rounded to three digits, as in delays.csv, which bounds the size of their histogram.
   */
  private static final MathContext DELAY_DIGITS = new MathContext(3);

  private static final Column TIME = Column.required("time(s)");
  private static final Column CELL = Column.required("cellId");
  private static final Column RNTI = Column.required("rnti");
  private static final Column IMSI = Column.alternative("imsi");
  private static final Column BYTES = Column.required("packetSize");
  private static final Column DELAY = Column.optional("delay(s)");

  private final Path file;
  private final long fromMicros;
  private final long toMicros;

  /**
   * The first cell of each user. A user's key is its IMSI or, if the file has none, its cell and
   * its RNTI packed into one number.
   */
  private final SortedMap<Long, Integer> cellOfKey = new TreeMap<>();

  private final Map<Bin, Sums> sums = new HashMap<>();
  private final Map<CellDelay, Long> delays = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private long firstSentMicros = Long.MAX_VALUE;
  private long lastReceivedMicros;

  private record Bin(long epoch, int cell, long userKey) {}

  private static final class Sums {
    long pdus;
    long bytes;
    double delaySeconds;
  }

  private ReceivedPackets(Path file, long fromNanos, long toNanos) {
    this.file = file;
    this.fromMicros = -Math.floorDiv(-fromNanos, 1000);
    this.toMicros = toNanos / 1000;
  }

  /** Whether the file has the columns that no file of epochs has. */
  static boolean hasItsHeader(Path file) {
    try (Table table = Table.open(file, BYTES)) {
      return table.has(BYTES);
    } catch (BadInputException anotherHeader) {
      return false;
    }
  }

  /** Reads the packets that were received after {@code fromNanos} and up to {@code toNanos}. */
  static BearerStats read(Path file, long fromNanos, long toNanos) {
    ReceivedPackets reader = new ReceivedPackets(file, fromNanos, toNanos);
    try (Table table = Table.open(file, TIME, CELL, RNTI, IMSI, BYTES, DELAY)) {
      if (!table.has(DELAY)) {
        throw new BadInputException(
            file
                + ": has no column delay(s), so it lists packets that were sent, and perhaps lost."
                + " Analyse the received ones, in NrDlRxRlcStats.txt or NrDlPdcpRxStats.txt");
      }
      while (table.next()) {
        if (table.text(DELAY).isEmpty()) {
          reader.skipCutLine(table);
          break;
        }
        reader.add(table);
      }
      return reader.result(table.has(IMSI));
    }
  }

  private void add(Table table) {
    double seconds = table.number(TIME, 0, BearerStats.MAX_SECONDS);
    double delay = table.number(DELAY, 0, BearerStats.MAX_SECONDS);
    int cell = (int) table.whole(CELL, 0, BearerStats.MAX_CELL);
    long bytes = table.whole(BYTES, 0, 1L << 32);
    long key =
        table.has(IMSI)
            ? table.whole(IMSI, 0, Integer.MAX_VALUE)
            : ((long) cell << RNTI_BITS) | table.whole(RNTI, 0, MAX_RNTI);
    // An epoch includes its end but not its start, so no packet may be received at time 0.
    long received = Math.max(1, Math.round(seconds * 1e6));
    long sent = Math.max(0, Math.min(received - 1, Math.round((seconds - delay) * 1e6)));
    firstSentMicros = Math.min(firstSentMicros, sent);
    lastReceivedMicros = Math.max(lastReceivedMicros, received);
    cellOfKey.putIfAbsent(key, cell);
    if (received <= fromMicros || received > toMicros) {
      return;
    }
    Sums bin =
        sums.computeIfAbsent(new Bin((received - 1) / EPOCH_MICROS, cell, key), any -> new Sums());
    bin.pdus++;
    bin.bytes += bytes;
    bin.delaySeconds += delay;
    long nanos = BigDecimal.valueOf(Math.round(delay * 1e9)).round(DELAY_DIGITS).longValue();
    delays.merge(new CellDelay(cell, nanos), 1L, Long::sum);
    if (sums.size() > BearerStats.MAX_EPOCHS) {
      throw table.fault(
          "the file is over the limit of "
              + BearerStats.MAX_EPOCHS
              + " sums of one user's 10 ms; analyse a part, with --from and --to");
    }
  }

  private void skipCutLine(Table table) {
    BadInputException fault = table.fault("the row has too few fields");
    notes.add(
        file.getFileName() + ":" + table.lineNumber() + ": the last line is cut off, and skipped");
    if (table.next()) {
      throw fault;
    }
  }

  private BearerStats result(boolean hasImsis) {
    if (cellOfKey.isEmpty()) {
      throw new BadInputException(file + ": has no packet");
    }
    long start = fromMicros > 0 ? fromMicros : firstSentMicros;
    long end = Math.min(toMicros, lastReceivedMicros);
    String whole = seconds(firstSentMicros) + " to " + seconds(lastReceivedMicros);
    if (end <= start) {
      throw new BadInputException(
          file + ": has no packet in the time asked for; its packets are from " + whole);
    }
    if (start == firstSentMicros && end == lastReceivedMicros) {
      notes.add(
          "bit rates are over "
              + whole
              + ", from the first packet's sending to the last one's reception; --from and --to"
              + " choose another time");
    }
    Map<Long, Integer> users = numberUsers(hasImsis);
    SortedMap<Integer, Integer> cellOfUser = new TreeMap<>();
    cellOfKey.forEach((key, cell) -> cellOfUser.put(users.get(key), cell));
    notes.addAll(FileNames.notesOn(file, true));
    return new BearerStats(start, end, cellOfUser, epochs(start, end, users), true, delays, notes);
  }

  /**
   * Gives each user its number: the IMSI, or else the RNTI. An RNTI is unique only within a cell,
   * so with several cells the users are numbered anew.
   */
  private Map<Long, Integer> numberUsers(boolean hasImsis) {
    boolean renumbered = !hasImsis && cellOfKey.values().stream().distinct().count() > 1;
    if (renumbered) {
      notes.add(
          "the file has no IMSIs, so users are numbered from 1 by cell and RNTI, and one that was"
              + " handed over counts as a user of each cell");
    }
    Map<Long, Integer> users = new HashMap<>();
    for (long key : cellOfKey.keySet()) {
      users.put(key, renumbered ? users.size() + 1 : (int) (hasImsis ? key : key & MAX_RNTI));
    }
    return users;
  }

  private List<Epoch> epochs(long start, long end, Map<Long, Integer> users) {
    List<Epoch> epochs = new ArrayList<>();
    sums.forEach(
        (bin, sum) ->
            epochs.add(
                new Epoch(
                    Math.max(start, bin.epoch * EPOCH_MICROS),
                    Math.min(end, (bin.epoch + 1) * EPOCH_MICROS),
                    bin.cell,
                    users.getOrDefault(bin.userKey, 0),
                    sum.pdus,
                    sum.bytes,
                    sum.delaySeconds)));
    epochs.sort(Comparator.comparingLong(Epoch::startMicros).thenComparingInt(Epoch::cell));
    return epochs;
  }

  private static String seconds(long micros) {
    return Numbers.format(micros / 1e6) + " s";
  }
}
