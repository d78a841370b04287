package org.cnoma.trace.recording;

import java.io.IOException;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.RowBuffer;

/** The TTIs that a trace is summing over. An interval never spans the end of the warm-up. */
final class TraceInterval implements Checkpointed {
  private final long periodTtis;
  private final long warmUpTtis;
  private final long ttiNanos;
  private long startTti;
  private long dueTti;

  /**
   * Starts at TTI 0. Each interval is {@code intervals} times as long as {@code traces.interval}.
   */
  TraceInterval(Manifest manifest, int intervals) {
    long period = manifest.traces().intervalTtis();
    this.periodTtis = Math.min(period, Long.MAX_VALUE / 2 / intervals) * intervals;
    this.warmUpTtis = manifest.warmUpTtis();
    this.ttiNanos = manifest.carrier().ttiNanos();
    startAt(0);
  }

  void startAt(long tti) {
    startTti = tti;
    long periodEnd = (tti / periodTtis + 1) * periodTtis;
    dueTti = inWarmUp() ? Math.min(periodEnd, warmUpTtis) : periodEnd;
  }

  long startTti() {
    return startTti;
  }

  /** The number of TTIs that the run will have simulated when this interval ends. */
  long dueTti() {
    return dueTti;
  }

  /**
   * Whether the interval ends after this many TTIs, because it is full or because the run stops.
   */
  boolean endsAt(long ttis, boolean last) {
    return ttis == dueTti || (last && ttis > startTti);
  }

  boolean inWarmUp() {
    return startTti < warmUpTtis;
  }

  /** Writes the columns {@code start_s} and {@code warm_up}. */
  RowBuffer writeStart(RowBuffer rows) {
    return rows.seconds(nanos(startTti)).flag(inWarmUp());
  }

  long nanos(long tti) {
    return tti * ttiNanos;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("start_tti", startTti);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    startAt(in.getLong("start_tti"));
  }
}
