package org.cnoma.analysis.stats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.read.TraceReader;
import org.cnoma.scenario.TraceKind;
import org.cnoma.trace.format.Counter;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.stats.KeyedSums;

/**
 * Reads the traces that add detail to throughput.csv: bursts of violations, the distribution of
 * delays, and relay links.
 */
final class DetailScan {
  private static final int TTIS = 0;
  private static final int BITS = 1;
  private static final int JOULES = 2;

  private final RunTraces run;
  private final Totals totals;
  private final Filter measured;
  private final Consumer<String> notes;

  /** Prepares to read the rows in the time that {@code totals} covers after the warm-up. */
  DetailScan(RunTraces run, Totals totals, Filter filter, Consumer<String> notes) {
    long ttiNanos = run.manifest().carrier().ttiNanos();
    this.run = run;
    this.totals = totals;
    this.measured =
        filter.during((totals.endTti - totals.measuredTtis) * ttiNanos, totals.endTti * ttiNanos);
    this.notes = notes;
  }

  ViolationBursts bursts() throws IOException {
    ViolationBursts bursts = new ViolationBursts();
    TraceKind kind = TraceKind.QOS_VIOLATIONS;
    if (!run.has(kind) || run.every(kind) > 1) {
      notes.accept(
          "bursts are unavailable: "
              + (run.has(kind) ? run.whyThinned(kind) : run.whyAbsent(kind)));
      return bursts;
    }
    try (TraceReader trace = run.read(kind, notes)) {
      long rows = bursts.read(trace, run.manifest().carrier().ttiNanos(), measured, totals.users);
      long counted = QosKind.MIN_RATE.counters().stream().mapToLong(this::counted).sum();
      if (rows < counted) {
        notes.accept(
            "bursts are of the "
                + rows
                + " of "
                + counted
                + " violations that qos_violations.csv has");
      }
    }
    return bursts;
  }

  /** Adds the delays to the totals. */
  void addDelays() throws IOException {
    if (!run.manifest().has(Feature.PACKETS) || lacks(TraceKind.DELAYS, "delay percentiles")) {
      return;
    }
    try (TraceReader trace = run.read(TraceKind.DELAYS, notes)) {
      Coverage coverage = new Coverage(trace);
      int cell = trace.column("cell");
      int group = trace.column("group");
      int delay = trace.column("delay_s");
      int packets = trace.column("packets");
      while (coverage.next()) {
        int number = trace.index(cell, run.manifest().cells());
        if (measured.keeps(number, trace.text(group)) && coverage.takes(trace.whole(packets))) {
          totals.addDelay(number, trace.text(group), trace.whole(delay), trace.whole(packets));
        }
      }
      coverage.tell(TraceKind.DELAYS, "delay percentiles", Counter.PACKETS_DELIVERED);
    }
  }

  /** The links whose relay the filter keeps, sorted by falling energy. */
  Optional<List<Analysis.RelayLink>> relayLinks() throws IOException {
    if (lacks(TraceKind.RELAYS, "relay links")) {
      return Optional.empty();
    }
    KeyedSums sums = new KeyedSums(JOULES + 1);
    try (TraceReader trace = run.read(TraceKind.RELAYS, notes)) {
      Coverage coverage = new Coverage(trace);
      int ue = trace.column("ue");
      int cell = trace.column("cell");
      int weak = trace.column("weak_ue");
      int ttis = trace.column("relay_ttis");
      int bits = trace.column("weak_bits");
      int joules = trace.column("relay_energy_j");
      while (coverage.next()) {
        long relay = trace.index(ue, Integer.MAX_VALUE);
        if ((measured.groups().isEmpty() || totals.users.find(relay) >= 0)
            && measured.keepsCell(trace.index(cell, run.manifest().cells()))
            && coverage.takes(trace.whole(ttis))) {
          int row = sums.rowOf((relay << Integer.SIZE) | trace.index(weak, Integer.MAX_VALUE));
          sums.add(row, TTIS, (double) trace.whole(ttis));
          sums.add(row, BITS, (double) trace.whole(bits));
          sums.add(row, JOULES, trace.real(joules));
        }
      }
      coverage.tell(TraceKind.RELAYS, "relay links", Counter.RELAY_TTIS);
    }
    return sums.size() == 0 && counted(Counter.RELAY_TTIS) > 0
        ? Optional.empty()
        : Optional.of(linksOf(sums));
  }

  private static List<Analysis.RelayLink> linksOf(KeyedSums sums) {
    List<Analysis.RelayLink> links = new ArrayList<>();
    long[] keys = sums.sortedKeys();
    for (int i = 0; i < sums.size(); i++) {
      int row = sums.find(keys[i]);
      links.add(
          new Analysis.RelayLink(
              (int) (keys[i] >> Integer.SIZE),
              (int) keys[i],
              (long) sums.get(row, TTIS),
              (long) sums.get(row, BITS),
              sums.get(row, JOULES)));
    }
    links.sort(Comparator.comparingDouble(Analysis.RelayLink::energyJoules).reversed());
    return links;
  }

  private long counted(Counter counter) {
    return totals.measured[counter.ordinal()];
  }

  private boolean lacks(TraceKind kind, String what) {
    if (!run.has(kind)) {
      notes.accept(what + " are unavailable: " + run.whyAbsent(kind));
    }
    return !run.has(kind);
  }

  /**
   * Tracks how much of the analysed time a trace covers. A row may sum several intervals, and is
   * left out if it lies partly outside that time.
   */
  private final class Coverage {
    private final TraceReader trace;
    private final int start;
    private final int end;
    private long fromNanos = Long.MAX_VALUE;
    private long toNanos;
    private long lastRowNanos;
    private long taken;
    private boolean straddled;

    Coverage(TraceReader trace) {
      this.trace = trace;
      this.start = trace.column("start_s");
      this.end = trace.column("time_s");
    }

    boolean next() throws IOException {
      boolean more = trace.next();
      lastRowNanos = more ? trace.whole(end) : lastRowNanos;
      return more;
    }

    /**
     * Whether the current row lies wholly in the analysed time. If so, its {@code events}, which
     * are packets or TTIs, are counted.
     */
    boolean takes(long events) {
      if (!measured.covers(trace.whole(start), trace.whole(end))) {
        straddled |= measured.overlaps(trace.whole(start), trace.whole(end));
        return false;
      }
      fromNanos = Math.min(fromNanos, trace.whole(start));
      toNanos = Math.max(toNanos, trace.whole(end));
      taken += events;
      return true;
    }

    /**
     * Adds a note if the rows that were taken account for less than the counter in throughput.csv.
     */
    void tell(TraceKind kind, String what, Counter counter) {
      // Around a handover, two complete traces may assign the same event to different cells. So
      // with a filter on cells, a lower count alone does not show that rows are missing.
      boolean mayBeCut =
          measured.cells().isEmpty()
              || run.summary().isEmpty()
              || trace.cutLine().isPresent()
              || lastRowNanos < measured.toNanos();
      if (straddled || (mayBeCut && taken < counted(counter))) {
        String extent =
            taken == 0
                ? " are unavailable"
                : " cover only " + Seconds.text(fromNanos) + " to " + Seconds.text(toNanos);
        String reason =
            straddled
                ? "a row of "
                    + kind.key()
                    + ".csv sums "
                    + run.every(kind)
                    + " intervals (traces."
                    + kind.key()
                    + "_every)"
                : kind.key() + ".csv goes no further";
        notes.accept(what + extent + ": " + reason);
      }
    }
  }
}
