package org.cnoma.trace.stats;

import java.io.IOException;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.trace.format.Counter;

/**
 * One user's perceived throughput (UPT), which is the mean of size / delay over its packets. The
 * mean covers the packets that ended in the added intervals, and those that were unfinished after
 * the last interval.
 */
public final class PerceivedThroughput implements Checkpointed {
  private long ended;
  private double endedSumBps;
  private long unfinished;
  private long unfinishedSumBps;

  /** Adds the user's next interval, whose counters start at index {@code place} of the array. */
  public void addInterval(long[] counters, int place) {
    ended += counters[place + Counter.PACKETS_DELIVERED.index()];
    ended += counters[place + Counter.PACKETS_DROPPED.index()];
    endedSumBps += (double) counters[place + Counter.UPT_SUM_BPS.index()];
    unfinished = counters[place + Counter.PACKETS_UNFINISHED.index()];
    unfinishedSumBps = counters[place + Counter.UNFINISHED_UPT_SUM_BPS.index()];
  }

  /** The UPT in bit/s, or NaN for a user without packets. */
  public double bps() {
    return (endedSumBps + (double) unfinishedSumBps) / (double) (ended + unfinished);
  }

  long unfinished() {
    return unfinished;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("ended", ended);
    out.putDouble("ended_sum_bps", endedSumBps);
    out.putLong("unfinished", unfinished);
    out.putLong("unfinished_sum_bps", unfinishedSumBps);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    ended = in.getLong("ended");
    endedSumBps = in.getDouble("ended_sum_bps");
    unfinished = in.getLong("unfinished");
    unfinishedSumBps = in.getLong("unfinished_sum_bps");
  }
}
