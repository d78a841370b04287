package org.cnoma.analysis.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.cnoma.trace.format.Counter;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.stats.KeyedSums;
import org.cnoma.trace.stats.Statistics;

/** Sums the intervals that a filter keeps: for the network, and for each cell, group and user. */
final class Totals implements Consumer<IntervalRows> {
  private static final int WIDTH = IntervalRows.WIDTH;

  final Statistics network;
  final SortedMap<Integer, Part> cells = new TreeMap<>();
  final SortedMap<String, Part> groups = new TreeMap<>();
  final UserTotals users = new UserTotals();
  final TimeSeries timeSeries = TimeSeries.empty();

  /**
   * The groups of the rows that the filter rejected. The message about a misspelt group lists them.
   */
  final SortedSet<String> otherGroups = new TreeSet<>();

  /** The number of packets with each delay, by the delay in nanoseconds. */
  final KeyedSums delays = new KeyedSums(1);

  /** The counters after the warm-up. */
  final long[] measured = new long[WIDTH];

  long startTti = -1;
  long endTti = -1;
  long measuredTtis;

  /** The end of the last interval, whether the filter kept it or not. */
  long tracedTtis;

  private final Manifest manifest;
  private final Filter filter;
  private final int cellCount;
  private final long[] interval = new long[WIDTH];
  private final QosKind[] kinds = QosKind.values();
  private final Map<String, Part> groupsByHash = new HashMap<>();
  private final List<Part> cellsByNumber = new ArrayList<>();

  /** A cell or a group. */
  static final class Part {
    final Statistics statistics;
    private final long[] sums = new long[WIDTH];

    private Part(Manifest manifest, int cells) {
      statistics = new Statistics(manifest, cells);
    }
  }

  /**
   * Starts the totals. Each of these cells that the filter keeps is listed, even if it has no
   * users.
   */
  Totals(Manifest manifest, SortedSet<Integer> cellNumbers, Filter filter) {
    this.manifest = manifest;
    this.filter = filter;
    Part unlisted = new Part(manifest, 1);
    for (int cell : cellNumbers) {
      while (cellsByNumber.size() <= cell) {
        cellsByNumber.add(unlisted);
      }
      if (filter.keepsCell(cell)) {
        cellsByNumber.set(cell, new Part(manifest, 1));
        cells.put(cell, cellsByNumber.get(cell));
      }
    }
    this.cellCount = cells.size();
    this.network = new Statistics(manifest, cellCount);
  }

  @Override
  public void accept(IntervalRows rows) {
    long ttiNanos = manifest.carrier().ttiNanos();
    tracedTtis = rows.endTti;
    if (!filter.covers(rows.startTti * ttiNanos, rows.endTti * ttiNanos)) {
      return;
    }
    startTti = startTti < 0 ? rows.startTti : startTti;
    endTti = rows.endTti;
    timeSeries.network().advance(rows.startTti * ttiNanos, rows.endTti * ttiNanos);
    timeSeries.users().advance(rows.startTti * ttiNanos, rows.endTti * ttiNanos);
    Arrays.fill(interval, 0);
    for (int row = 0; row < rows.size; row++) {
      if (filter.keeps(rows.cells[row], rows.groups[row])) {
        addRow(rows, row);
      } else {
        otherGroups.add(rows.groups[row]);
      }
    }
    timeSeries.network().add(0, TimeSeries.BITS, interval[Counter.BITS.ordinal()]);
    timeSeries.network().add(0, TimeSeries.OFFERED_BITS, interval[Counter.OFFERED_BITS.ordinal()]);
    network.addInterval(rows.endTti - rows.startTti, rows.warmUp, interval);
    if (!rows.warmUp) {
      measuredTtis += rows.endTti - rows.startTti;
      Arrays.setAll(measured, i -> measured[i] + interval[i]);
    }
  }

  /** Adds a bin of delays.csv that the filter keeps. */
  void addDelay(int cell, String group, long nanos, long packets) {
    network.addDelay(nanos, packets);
    cellsByNumber.get(cell).statistics.addDelay(nanos, packets);
    group(group).statistics.addDelay(nanos, packets);
    delays.add(delays.rowOf(nanos), 0, (double) packets);
  }

  /** Hands the sums to the statistics, after the last interval. */
  void close() {
    users.forEach(
        (cell, group, bits, ttis, idleTtis, packets) -> {
          for (Statistics each :
              List.of(network, cellsByNumber.get(cell).statistics, group(group).statistics)) {
            each.addUser(bits, ttis, idleTtis);
            each.addPerceivedThroughput(packets);
          }
        });
    cells.values().forEach(part -> part.statistics.addInterval(measuredTtis, false, part.sums));
    groups.values().forEach(part -> part.statistics.addInterval(measuredTtis, false, part.sums));
  }

  private void addRow(IntervalRows rows, int row) {
    long[] counters = rows.counters;
    int place = row * WIDTH;
    timeSeries.users().add(rows.ues[row], TimeSeries.USER_TTIS, rows.get(row, Counter.TTIS));
    for (int quantity = 0; quantity < kinds.length; quantity++) {
      long violations = kinds[quantity].violations(rows, row);
      if (violations > 0) {
        timeSeries.users().add(rows.ues[row], quantity, violations);
      }
    }
    long[] cellSums = cellsByNumber.get(rows.cells[row]).sums;
    long[] groupSums = group(rows.groups[row]).sums;
    for (int i = 0; i < WIDTH; i++) {
      interval[i] += counters[place + i];
    }
    if (!rows.warmUp) {
      for (int i = 0; i < WIDTH; i++) {
        cellSums[i] += counters[place + i];
        groupSums[i] += counters[place + i];
      }
      users.add(rows, row);
    }
  }

  private Part group(String name) {
    Part part = groupsByHash.get(name);
    if (part == null) {
      part = new Part(manifest, cellCount);
      groupsByHash.put(name, part);
      groups.put(name, part);
    }
    return part;
  }
}
