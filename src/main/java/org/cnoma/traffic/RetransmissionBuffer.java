package org.cnoma.traffic;

import java.io.IOException;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * The bits that HARQ gave up on, which RLC's acknowledged mode sends again. A segment is called
 * delayed during RLC's retransmission delay. It is due from the first TTI that starts at or after
 * the end of that delay.
 */
final class RetransmissionBuffer implements Checkpointed {
  private final Segments segments = new Segments();
  private long bits;
  private long dueBits;

  /** The start of the latest TTI at which segments fell due. */
  private long dueUpToNanos = -1;

  /**
   * The earliest time at which a delayed segment falls due. It may be too early if that segment has
   * been dropped, which costs only a recount.
   */
  private long nextDueNanos = Long.MAX_VALUE;

  /** The number of bits in the buffer, whether delayed or due. */
  long bits() {
    return bits;
  }

  long dueBits() {
    return dueBits;
  }

  void add(long packet, long segmentBits, long dueNanos) {
    segments.add(packet, segmentBits, dueNanos);
    bits += segmentBits;
    dueBits += dueNanos <= dueUpToNanos ? segmentBits : 0;
    nextDueNanos = Math.min(nextDueNanos, dueNanos);
  }

  /** Makes the segments due whose time has come. */
  void startTti(long nowNanos) {
    if (nowNanos >= nextDueNanos) {
      dueUpToNanos = nowNanos;
      recount();
    }
  }

  /** The oldest packet with bits here. There must be one. */
  long oldestPacket() {
    return segments.packet(0);
  }

  /** The oldest packet with due bits. There must be one. */
  long oldestDuePacket() {
    return segments.packet(firstDueFrom(0));
  }

  /** Moves up to {@code maxBits} of the oldest due bits into a payload. */
  void take(long maxBits, Payload out) {
    int segment = 0;
    for (long left = Math.min(maxBits, dueBits); left > 0; ) {
      segment = firstDueFrom(segment);
      long part = Math.min(left, segments.bits(segment));
      out.appendResent(segments.packet(segment), part);
      remove(segment, part);
      left -= part;
    }
  }

  /**
   * Removes a packet's segments if it is the oldest packet here, and returns how many bits they
   * had.
   */
  long dropIfOldest(long packet) {
    long before = bits;
    while (segments.size() > 0 && oldestPacket() == packet) {
      remove(0, segments.bits(0));
    }
    return before - bits;
  }

  private void remove(int segment, long part) {
    bits -= part;
    dueBits -= isDue(segment) ? part : 0;
    segments.shorten(segment, part);
  }

  private boolean isDue(int segment) {
    return segments.dueNanos(segment) <= dueUpToNanos;
  }

  private int firstDueFrom(int from) {
    int segment = from;
    while (!isDue(segment)) {
      segment++;
    }
    return segment;
  }

  private void recount() {
    bits = 0;
    dueBits = 0;
    nextDueNanos = Long.MAX_VALUE;
    for (int segment = 0; segment < segments.size(); segment++) {
      bits += segments.bits(segment);
      if (isDue(segment)) {
        dueBits += segments.bits(segment);
      } else {
        nextDueNanos = Math.min(nextDueNanos, segments.dueNanos(segment));
      }
    }
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.put("segments", segments);
    out.putLong("due_up_to_ns", dueUpToNanos);
    out.putLong("next_due_ns", nextDueNanos);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.restore("segments", segments);
    dueUpToNanos = in.getLong("due_up_to_ns");
    recount();
    nextDueNanos = in.getLong("next_due_ns", nextDueNanos);
  }
}
