package org.cnoma.traffic;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * One user's packets from a file, in the order of their times. A trace never changes, so all
 * simulated users who replay it share it.
 */
final class PacketTrace {
  private final long[] timesNanos;
  private final long[] bits;
  private final long cycleNanos;

  PacketTrace(long[] timesNanos, long[] bits, long cycleNanos) {
    this.timesNanos = timesNanos;
    this.bits = bits;
    this.cycleNanos = cycleNanos;
  }

  int packets() {
    return bits.length;
  }

  long timeNanos(int packet) {
    return timesNanos[packet];
  }

  long bits(int packet) {
    return bits[packet];
  }

  long largestBits() {
    return LongStream.of(bits).max().orElseThrow();
  }

  long totalBits() {
    return LongStream.of(bits).sum();
  }

  /** The time after which the file starts over. */
  long cycleNanos() {
    return cycleNanos;
  }

  /**
   * Turns a trace that holds frame numbers in place of times into one with the times of this frame
   * rate.
   */
  PacketTrace atFrameRate(double framesPerSecond) {
    double frameNanos = 1e9 / framesPerSecond;
    return new PacketTrace(
        IntStream.range(0, packets())
            .mapToLong(frame -> Math.round((double) timesNanos[frame] * frameNanos))
            .toArray(),
        bits,
        Math.round((double) cycleNanos * frameNanos));
  }
}
