package org.cnoma.traffic;

import java.io.IOException;
import org.cnoma.input.Internal;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * What one transport block carries. It is reused from block to block.
 *
 * <p>Packets leave a queue in order, so its new data is a run of consecutive packets, of which only
 * the first and the last can be segments. Before that run come any segments that RLC sends again.
 */
@Internal
public final class Payload implements Checkpointed {
  private final Segments resent = new Segments();
  private long bits;
  private long first;
  private long firstBits;

  /** Below {@link #first} while the run is empty. */
  private long last = -1;

  private long lastBits;

  /** The size of the payload. It stays readable after the payload is delivered or lost. */
  public long bits() {
    return bits;
  }

  void clear() {
    bits = 0;
    resent.clear();
    first = 0;
    firstBits = 0;
    last = -1;
    lastBits = 0;
  }

  void appendResent(long packet, long segmentBits) {
    resent.add(packet, segmentBits, 0);
    bits += segmentBits;
  }

  Segments resent() {
    return resent;
  }

  void append(long packet, long segmentBits) {
    if (last < first) {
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

  /** How many new bits the payload carries of one of the packets in its run. */
  long bitsOf(long packet, long packetBits) {
    if (packet == first) {
      return firstBits;
    }
    return packet == last ? lastBits : packetBits;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("bits", bits);
    out.putLong("first_packet", first);
    out.putLong("first_packet_bits", firstBits);
    out.putLong("last_packet", last);
    out.putLong("last_packet_bits", lastBits);
    if (resent.size() > 0) {
      out.put("resent", resent);
    }
  }

  @Override
  public void restore(StateReader in) throws IOException {
    bits = in.getLong("bits");
    first = in.getLong("first_packet");
    firstBits = in.getLong("first_packet_bits");
    last = in.getLong("last_packet");
    lastBits = in.getLong("last_packet_bits");
    if (in.has("resent")) {
      in.restore("resent", resent);
    }
  }
}
