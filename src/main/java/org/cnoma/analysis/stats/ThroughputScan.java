package org.cnoma.analysis.stats;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.read.TraceReader;
import org.cnoma.scenario.TraceKind;
import org.cnoma.trace.Metric;
import org.cnoma.trace.format.Counter;
import org.cnoma.trace.format.Manifest;

/**
 * Passes on the whole intervals of throughput.csv, and an empty one for each that had no users. An
 * interval that lacks some of its rows would read as a drop in throughput, so it is left out.
 */
final class ThroughputScan {
  private final RunTraces run;
  private final Manifest manifest;
  private final long ttiNanos;
  private final Consumer<IntervalRows> sink;
  private final Consumer<String> notes;
  private final IntervalRows rows = new IntervalRows();
  private long startNanos = -1;
  private long endNanos = -1;
  private long passedTtis;
  private int lastUeBefore = -1;
  private long bits;

  ThroughputScan(RunTraces run, Consumer<IntervalRows> sink, Consumer<String> notes) {
    this.run = run;
    this.manifest = run.manifest();
    this.ttiNanos = manifest.carrier().ttiNanos();
    this.sink = sink;
    this.notes = notes;
  }

  void scan() throws IOException {
    try (TraceReader trace = run.read(TraceKind.THROUGHPUT, notes)) {
      readRows(trace);
      String lastTime = Seconds.digits(endNanos) + ",";
      finish(
          trace
              .cutLine()
              .filter(cut -> cut.startsWith(lastTime) || lastTime.startsWith(cut))
              .isPresent());
    }
  }

  @SuppressWarnings("EnumOrdinal")
  private void readRows(TraceReader trace) throws IOException {
    Counter[] counters =
        Arrays.stream(Counter.values()).filter(manifest::has).toArray(Counter[]::new);
    int[] ordinals = Arrays.stream(counters).mapToInt(Counter::ordinal).toArray();
    int[] columns =
        Arrays.stream(counters).mapToInt(each -> trace.column(each.column().name())).toArray();
    int time = trace.column("time_s");
    int start = trace.column("start_s");
    int ue = trace.column("ue");
    int cell = trace.column("cell");
    int group = trace.column("group");
    while (trace.next()) {
      if (trace.whole(time) != endNanos || trace.whole(start) != startNanos) {
        begin(trace, trace.whole(start), trace.whole(time));
      }
      int user = trace.index(ue, Integer.MAX_VALUE);
      if (user <= rows.lastUe()) {
        throw trace.fault("user " + user + " is out of order, or twice in this interval");
      }
      int place = rows.add(user, trace.index(cell, manifest.cells()), trace.text(group));
      long[] values = rows.counters;
      for (int i = 0; i < columns.length; i++) {
        values[place + ordinals[i]] = trace.whole(columns[i]);
      }
      bits += rows.get(rows.size - 1, Counter.BITS);
    }
  }

  private void begin(TraceReader trace, long start, long end) {
    long startTti = start / ttiNanos;
    if (start < endNanos || end - start < ttiNanos || end / ttiNanos > borderAfter(startTti)) {
      throw trace.fault(
          "the time from %s to %s is out of order, or is no interval of this run"
              .formatted(Seconds.text(start), Seconds.text(end)));
    }
    pass();
    passEmptyUntil(startTti);
    startNanos = start;
    endNanos = end;
    rows.restart(startTti, end / ttiNanos, startTti < manifest.warmUpTtis());
  }

  /**
   * Passes on the last interval, unless it may lack rows. It may if the file is cut inside it, or
   * if it ends at a lower user than the interval before while summary.json does not confirm the
   * total of bits.
   */
  private void finish(boolean cutInside) {
    boolean agrees =
        run.summary().map(summary -> summary.get(Metric.DELIVERED_BITS).orElse(-1)).orElse(-1.0)
            == (double) bits;
    boolean partial = rows.size > 0 && (cutInside || (!agrees && rows.lastUe() < lastUeBefore));
    if (partial) {
      notes.accept(
          "the last interval, from %s, may lack rows, and is left out whole"
              .formatted(Seconds.text(startNanos)));
      return;
    }
    pass();
    if (agrees) {
      passEmptyUntil((long) run.summary().orElseThrow().get(Metric.TTIS).orElse(0));
    } else if (run.summary().isPresent()) {
      notes.accept(
          "the bits in throughput.csv do not add up to those in summary.json, so rows were lost"
              + " or changed; these figures are of the rows that are there");
    }
  }

  private void pass() {
    if (rows.size > 0) {
      sink.accept(rows);
      passedTtis = rows.endTti;
      lastUeBefore = rows.lastUe();
    }
  }

  private void passEmptyUntil(long tti) {
    while (passedTtis < tti) {
      long end = Math.min(tti, borderAfter(passedTtis));
      sink.accept(rows.restart(passedTtis, end, passedTtis < manifest.warmUpTtis()));
      passedTtis = end;
    }
  }

  /**
   * The TTI at which the interval that contains {@code tti} ends. The end of the warm-up also ends
   * an interval.
   */
  private long borderAfter(long tti) {
    long period = manifest.traces().intervalTtis();
    long border = (tti / period + 1) * period;
    return tti < manifest.warmUpTtis() ? Math.min(border, manifest.warmUpTtis()) : border;
  }
}
