package org.cnoma.analysis.stats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cnoma.analysis.read.TraceReader;
import org.cnoma.input.Words;
import org.cnoma.trace.format.Counter;

/**
 * Finds the longest bursts, which are consecutive TTIs in which one user missed the minimum rate.
 * It keeps the longest burst of each user, whatever the cause, and of each cause, whatever the
 * user. They are unavailable until a trace has been read.
 */
final class ViolationBursts {
  private final List<Counter> counters = QosKind.MIN_RATE.counters();
  private final List<String> causes = counters.stream().map(QosKind.MIN_RATE::causeOf).toList();
  private final long[] longestOfCause = new long[counters.size()];
  private long[] longestOfUser = new long[0];
  private boolean available;

  /** Reads qos_violations.csv, and gives the number of violations that counted. */
  long read(TraceReader trace, long ttiNanos, Filter filter, UserTotals users) throws IOException {
    int time = trace.column("time_s");
    int ue = trace.column("ue");
    int cell = trace.column("cell");
    int cause = trace.column("cause");
    int kind = trace.column("kind");
    List<String> kinds = Stream.of(QosKind.values()).map(QosKind::key).toList();
    available = true;
    longestOfUser = new long[users.size()];
    long[] nextNanos = new long[users.size()];
    long[] length = new long[users.size()];
    long[] causeLength = new long[users.size()];
    int[] lastCause = new int[users.size()];
    Arrays.fill(nextNanos, -1);
    long counted = 0;
    while (trace.next()) {
      long nanos = trace.whole(time);
      int user = users.find(trace.whole(ue));
      if (placeOf(trace, kind, kinds) != QosKind.MIN_RATE.ordinal()
          || user < 0
          || !filter.covers(nanos, nanos + ttiNanos)
          || !filter.keepsCell(trace.index(cell, Integer.MAX_VALUE))) {
        continue;
      }
      int why = placeOf(trace, cause, causes);
      boolean goesOn = nanos == nextNanos[user];
      length[user] = goesOn ? length[user] + 1 : 1;
      causeLength[user] = goesOn && why == lastCause[user] ? causeLength[user] + 1 : 1;
      nextNanos[user] = nanos + ttiNanos;
      lastCause[user] = why;
      longestOfUser[user] = Math.max(longestOfUser[user], length[user]);
      longestOfCause[why] = Math.max(longestOfCause[why], causeLength[user]);
      counted++;
    }
    return counted;
  }

  /**
   * A user's longest burst in TTIs, or NaN if unavailable. {@code user} is a row of {@link
   * UserTotals}.
   */
  double ofUser(int user) {
    return available ? (double) longestOfUser[user] : Double.NaN;
  }

  /**
   * The longest burst of one cause in TTIs. It is NaN if unavailable, or if the counter is not
   * about the minimum rate.
   */
  double ofCause(Counter counter) {
    int place = counters.indexOf(counter);
    return available && place >= 0 ? (double) longestOfCause[place] : Double.NaN;
  }

  private static int placeOf(TraceReader trace, int column, List<String> words) {
    int place = words.indexOf(trace.text(column));
    if (place < 0) {
      throw trace.fault(
          "found " + Words.quote(trace.text(column)) + ", expected " + String.join(", ", words));
    }
    return place;
  }
}
