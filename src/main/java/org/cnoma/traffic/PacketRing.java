package org.cnoma.traffic;

import java.io.IOException;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * A ring buffer of a flow's packets, indexed by packet number, from the oldest that has not ended
 * to the newest. A packet is open until it ends. In a long queue, the newest packets are packed
 * into a {@link PacketBacklog} until they are needed.
 */
final class PacketRing implements Checkpointed {
  private static final int ARRIVAL = 0;
  private static final int BITS = 1;
  private static final int MISSING = 2;
  private static final int FIELDS = 3;

  /**
   * Stored in place of the missing bits of a complete packet that waits for earlier ones to end.
   */
  private static final long HELD = -1;

  /** With so many packets in the ring, further ones are packed. */
  private static final int PACKED_FROM = 512;

  /**
   * The version of a saved state that has packed packets. A reader of version 1 would lose them, so
   * it must refuse the state.
   */
  private static final int PACKED_VERSION = 2;

  private int capacity = 8;
  private long[] fields = new long[capacity * FIELDS];
  private long oldest;
  private long next;

  /** The first packet that is in the backlog, and not in the ring. */
  private long firstPacked;

  private @Nullable PacketBacklog backlog;

  long oldest() {
    return oldest;
  }

  /** The number that the next packet will get. */
  long next() {
    return next;
  }

  void add(long arrivalNanos, long bits) {
    if (firstPacked == next && next - oldest < PACKED_FROM) {
      putInRing(arrivalNanos, bits);
    } else {
      backlog().add(arrivalNanos, bits);
    }
    next++;
  }

  private void putInRing(long arrivalNanos, long bits) {
    if (firstPacked - oldest == capacity) {
      grow();
    }
    int at = index(firstPacked++);
    fields[at + ARRIVAL] = arrivalNanos;
    fields[at + BITS] = bits;
    fields[at + MISSING] = bits;
  }

  long arrivalNanos(long packet) {
    unpackUpTo(packet);
    return fields[index(packet) + ARRIVAL];
  }

  long bits(long packet) {
    unpackUpTo(packet);
    return fields[index(packet) + BITS];
  }

  boolean isOpen(long packet) {
    return packet >= firstPacked || (packet >= oldest && fields[index(packet) + MISSING] != 0);
  }

  /**
   * Counts delivered bits of an open packet, and returns whether it is now complete. The packet
   * must be unpacked, as it is once {@link #bits} has been called for it.
   */
  boolean receive(long packet, long bits) {
    int at = index(packet) + MISSING;
    fields[at] -= bits;
    return fields[at] == 0;
  }

  /**
   * The bits of an open packet that have reached the user. For a held packet, that is its whole
   * size.
   */
  long receivedBits(long packet) {
    return bits(packet) - Math.max(0, fields[index(packet) + MISSING]);
  }

  /** Keeps a complete packet open, until RLC can deliver it in order. */
  void hold(long packet) {
    fields[index(packet) + MISSING] = HELD;
  }

  boolean oldestIsHeld() {
    return oldest < firstPacked && fields[index(oldest) + MISSING] == HELD;
  }

  /** Ends a packet. Its fields may no longer be read. */
  void end(long packet) {
    fields[index(packet) + MISSING] = 0;
    while (oldest < next && !isOpen(oldest)) {
      oldest++;
    }
  }

  private void unpackUpTo(long packet) {
    while (packet >= firstPacked) {
      PacketBacklog packed = backlog();
      packed.remove();
      putInRing(packed.arrivalNanos(), packed.bits());
    }
  }

  private PacketBacklog backlog() {
    if (backlog == null) {
      backlog = new PacketBacklog();
    }
    return backlog;
  }

  private int index(long packet) {
    return (int) (packet & (capacity - 1)) * FIELDS;
  }

  /**
   * Doubles the capacity. A packet's new index is its old one, or that plus the old capacity, so
   * the old contents are copied into both halves.
   */
  private void grow() {
    long[] doubled = new long[Math.multiplyExact(fields.length, 2)];
    System.arraycopy(fields, 0, doubled, 0, fields.length);
    System.arraycopy(fields, 0, doubled, fields.length, fields.length);
    fields = doubled;
    capacity *= 2;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    int count = (int) (firstPacked - oldest);
    if (firstPacked < next) {
      out.version(PACKED_VERSION);
      out.putLong("first_packed", firstPacked);
      out.put("backlog", backlog());
    }
    out.putLong("oldest", oldest);
    out.putLong("next", next);
    out.putLongs("arrival_ns", count, i -> fields[index(oldest + i) + ARRIVAL]);
    out.putLongs("bits", count, i -> fields[index(oldest + i) + BITS]);
    out.putLongs("missing_bits", count, i -> fields[index(oldest + i) + MISSING]);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.version(PACKED_VERSION);
    oldest = in.getLong("oldest");
    next = in.getLong("next");
    firstPacked = in.getLong("first_packed", next);
    if (firstPacked < next) {
      in.restore("backlog", backlog());
    }
    int count = Math.toIntExact(firstPacked - oldest);
    while (capacity < count) {
      capacity = Math.multiplyExact(capacity, 2);
    }
    fields = new long[Math.multiplyExact(capacity, FIELDS)];
    in.readLongs("arrival_ns", count, (i, value) -> fields[index(oldest + i) + ARRIVAL] = value);
    in.readLongs("bits", count, (i, value) -> fields[index(oldest + i) + BITS] = value);
    in.readLongs("missing_bits", count, (i, value) -> fields[index(oldest + i) + MISSING] = value);
  }
}
