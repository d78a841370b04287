package org.cnoma.analysis.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.cnoma.analysis.ns3.BearerStats;
import org.cnoma.analysis.ns3.BearerStats.Epoch;
import org.cnoma.channel.Carrier;
import org.cnoma.scenario.TraceSettings;
import org.cnoma.trace.format.Counter;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.Manifest;

/**
 * Passes on the epochs of a file of ns-3 as the intervals of a run. A user's bearers are summed.
 * ns-3 writes no row for an idle user, so every user counts as present for the whole file.
 */
final class BearerScan {
  /** The file's microseconds stand in for TTIs. */
  private static final long TICK_NANOS = 1000;

  private final BearerStats file;
  private final SortedMap<Integer, Integer> cellOfUser;
  private final SortedSet<Integer> cells;
  private final IntervalRows interval = new IntervalRows();

  BearerScan(BearerStats file) {
    this.file = file;
    this.cellOfUser = new TreeMap<>(file.cellOfUser());
    this.cells = new TreeSet<>(cellOfUser.values());
    file.epochs().forEach(epoch -> cells.add(epoch.cell()));
  }

  SortedSet<Integer> cells() {
    return cells;
  }

  /**
   * A stand-in manifest, which the statistics need to turn bits into rates. Its bandwidth and power
   * are placeholders, and no metric that depends on them is shown.
   */
  Manifest manifest() {
    long epochMicros =
        file.epochs().stream()
            .mapToLong(epoch -> epoch.endMicros() - epoch.startMicros())
            .max()
            .orElse(1);
    TraceSettings traces = new TraceSettings(epochMicros, Map.of());
    Carrier carrier = new Carrier(TICK_NANOS, 1, 1, 1);
    return new Manifest("", "", 0, 0, carrier, cells.size(), 0, Set.of(Feature.PACKETS), traces);
  }

  /** Passes on each epoch, and an idle interval for each stretch of time without one. */
  void scan(Consumer<IntervalRows> sink) {
    List<Epoch> epochs = file.epochs();
    long reached = file.startMicros();
    for (int next = 0; next < epochs.size(); ) {
      Epoch first = epochs.get(next);
      if (first.startMicros() > reached) {
        sink.accept(fill(reached, first.startMicros(), Map.of()));
      }
      Map<Integer, List<Epoch>> bearers = new TreeMap<>();
      for (; next < epochs.size() && epochs.get(next).startMicros() < first.endMicros(); next++) {
        Epoch epoch = epochs.get(next);
        bearers.computeIfAbsent(epoch.user(), user -> new ArrayList<>()).add(epoch);
        cellOfUser.put(epoch.user(), epoch.cell());
      }
      sink.accept(fill(first.startMicros(), first.endMicros(), bearers));
      reached = first.endMicros();
    }
    if (file.endMicros() > reached) {
      sink.accept(fill(reached, file.endMicros(), Map.of()));
    }
  }

  private IntervalRows fill(long startMicros, long endMicros, Map<Integer, List<Epoch>> bearers) {
    interval.restart(startMicros, endMicros, false);
    cellOfUser.forEach(
        (user, cell) -> {
          List<Epoch> own = bearers.getOrDefault(user, List.of());
          double delays = own.stream().mapToDouble(Epoch::delaySumSeconds).sum();
          int place = interval.add(user, cell, "");
          interval.set(place, Counter.TTIS, endMicros - startMicros);
          interval.set(place, Counter.BITS, Byte.SIZE * own.stream().mapToLong(Epoch::bytes).sum());
          interval.set(place, Counter.PACKETS_DELIVERED, own.stream().mapToLong(Epoch::pdus).sum());
          interval.set(place, Counter.DELAY_SUM_NS, Math.round(1e9 * delays));
        });
    return interval;
  }
}
