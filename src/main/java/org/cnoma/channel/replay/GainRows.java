package org.cnoma.channel.replay;

import java.util.OptionalLong;

/**
 * Collects the rows of one gain while a log is read, and adds them to a {@link Track} in the order
 * of time. Rows that are slightly late are sorted in, and rows that are far out of order are left
 * out.
 */
final class GainRows {
  /** The longest step back in time that is still taken for a correction of the clock. */
  private static final long MAX_STEP_BACK_NANOS = 60_000_000_000L;

  /**
   * A jump forward is taken for a wrong time if it is this many times as long as the step without
   * it.
   */
  private static final int LEAP_STEPS = 10;

  private final Track track;
  private long firstNanos;
  private long lastNanos;
  private long beforeLastNanos;
  private long lastLine;
  private long rows;
  private long steps;

  /**
   * How far back in time the current run of late rows lies, or 0 if the latest row was not late.
   */
  private long stepBackNanos;

  private long stepBackLine;

  /** The longest step back after which the rows went on from the earlier time. */
  private long longestStepBackNanos;

  private long longestStepBackLine;

  GainRows(Track track) {
    this.track = track;
  }

  /**
   * Adds a row. If the row has no SNR, {@code snr} is NaN, and its time still counts towards the
   * span of the log.
   */
  void add(long nanos, double snr, long line, OddRows odd) {
    if (rows++ == 0) {
      firstNanos = nanos;
      lastNanos = nanos;
      beforeLastNanos = nanos;
    } else if (nanos < lastNanos && !lastRowLeapt(nanos)) {
      addLate(nanos, snr, line, odd);
      return;
    } else {
      advance(nanos, line, odd);
    }
    lastLine = line;
    stepBackNanos = 0;
    if (!Double.isNaN(snr)) {
      track.add(nanos, snr);
    }
  }

  private void advance(long nanos, long line, OddRows odd) {
    if (nanos < lastNanos) {
      odd.add(OddRows.Kind.STRAY, lastLine);
      track.removeLast(lastNanos);
      lastNanos = beforeLastNanos;
      steps--;
    }
    if (nanos == lastNanos) {
      odd.add(OddRows.Kind.REPEATED, line);
    } else {
      beforeLastNanos = lastNanos;
      lastNanos = nanos;
      steps++;
    }
  }

  /**
   * Whether the previous row's time was a wrong jump forward. In the times 1, 2, 9000, 3, the 9000
   * is out of place, and not the 3.
   */
  private boolean lastRowLeapt(long nanos) {
    long back = lastNanos - nanos;
    return nanos > beforeLastNanos
        && back > MAX_STEP_BACK_NANOS
        && back / LEAP_STEPS > nanos - beforeLastNanos;
  }

  private void addLate(long nanos, double snr, long line, OddRows odd) {
    if (stepBackNanos == 0) {
      stepBackLine = line;
      stepBackNanos = lastNanos - nanos;
    } else {
      stepBackNanos = Math.max(stepBackNanos, lastNanos - nanos);
      if (stepBackNanos > longestStepBackNanos) {
        longestStepBackNanos = stepBackNanos;
        longestStepBackLine = stepBackLine;
      }
    }
    if (lastNanos - nanos > MAX_STEP_BACK_NANOS || !track.accepts(nanos)) {
      odd.add(OddRows.Kind.STRAY, line);
      return;
    }
    odd.add(OddRows.Kind.LATE, line);
    if (!Double.isNaN(snr) && track.add(nanos, snr)) {
      firstNanos = Math.min(firstNanos, nanos);
      steps++;
    }
  }

  /**
   * The line on which the times start over, if they do. They start over if consecutive rows lie
   * further back than a minute, or than half of the series' span. That indicates a second run or
   * user, and not a correction of the clock.
   */
  OptionalLong restartLine() {
    return longestStepBackNanos > Math.min(MAX_STEP_BACK_NANOS, (lastNanos - firstNanos) / 2)
        ? OptionalLong.of(longestStepBackLine)
        : OptionalLong.empty();
  }

  Track track() {
    return track;
  }

  long rows() {
    return rows;
  }

  /** One less than the number of different times. */
  long steps() {
    return steps;
  }

  long firstNanos() {
    return firstNanos;
  }

  long lastNanos() {
    return lastNanos;
  }
}
