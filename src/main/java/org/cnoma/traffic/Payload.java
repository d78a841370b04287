package org.cnoma.traffic;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cnoma.input.Internal;
import org.cnoma.state.Stateful;

/**
 * What one transport block carries. It is reused from block to block.
 *
 * <p>Packets leave a queue in order, so a payload is a run of consecutive packets, of which only
 * the first and the last can be segments.
 */
@Internal
public final class Payload implements Stateful {
  private long bits;
  private long first;
  private long firstBits;
  private long last;
  private long lastBits;

  /** The bits that were taken for it. They stay readable after it is delivered or lost. */
  public long bits() {
    return bits;
  }

  void clear() {
    bits = 0;
  }

  void append(long packet, long segmentBits) {
    if (bits == 0) {
      first = packet;
      firstBits = segmentBits;
    }
    last = packet;
    lastBits = segmentBits;
    bits += segmentBits;
  }

  long firstPacket() {
    return first;
  }

  long lastPacket() {
    return last;
  }

  /** How much it carries of one of its packets. */
  long bitsOf(long packet, long packetBits) {
    if (packet == first) {
      return firstBits;
    }
    return packet == last ? lastBits : packetBits;
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeLong(bits);
    out.writeLong(first);
    out.writeLong(firstBits);
    out.writeLong(last);
    out.writeLong(lastBits);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    bits = in.readLong();
    first = in.readLong();
    firstBits = in.readLong();
    last = in.readLong();
    lastBits = in.readLong();
  }
}
