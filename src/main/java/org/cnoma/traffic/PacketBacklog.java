package org.cnoma.traffic;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Objects;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.state.Stateful;
import org.jspecify.annotations.Nullable;

/**
 * The newest packets of a long queue, compressed to a few bytes each. They leave in the order in
 * which they came.
 *
 * <p>A packet is stored as two signed numbers: how its gap and its size differ from those of the
 * packet before. Each number takes as many bytes as it needs, with seven bits in each byte.
 */
final class PacketBacklog implements Checkpointed {
  /** A gap of up to 0.1 s takes four bytes, and a size of up to 1 kB two. */
  static final int USUAL_BYTES_PER_PACKET = 6;

  private static final int BLOCK_BYTES = 4096;

  private static final class Block {
    final byte[] bytes = new byte[BLOCK_BYTES];
    @Nullable Block next;
  }

  /** One end of the queue: its place in the bytes, and the packet that passed it last. */
  private static final class End implements Checkpointed {
    Block block;
    int at;
    long arrivalNanos;
    long gapNanos;
    long bits;

    End(Block block) {
      this.block = block;
    }

    @Override
    public void save(StateWriter out) throws IOException {
      out.putLong("arrival_ns", arrivalNanos);
      out.putLong("gap_ns", gapNanos);
      out.putLong("bits", bits);
    }

    @Override
    public void restore(StateReader in) throws IOException {
      arrivalNanos = in.getLong("arrival_ns");
      gapNanos = in.getLong("gap_ns");
      bits = in.getLong("bits");
    }
  }

  private final End head = new End(new Block());
  private final End tail = new End(head.block);

  /** A list of blocks that have been read. They are reused before a new one is allocated. */
  private @Nullable Block spare;

  private long bytes;

  void add(long arrivalNanos, long bits) {
    long gapNanos = arrivalNanos - tail.arrivalNanos;
    write(gapNanos - tail.gapNanos);
    write(bits - tail.bits);
    tail.arrivalNanos = arrivalNanos;
    tail.gapNanos = gapNanos;
    tail.bits = bits;
  }

  /** Takes out the oldest packet, which {@link #arrivalNanos} and {@link #bits} then describe. */
  void remove() {
    head.gapNanos += read();
    head.arrivalNanos += head.gapNanos;
    head.bits += read();
  }

  long arrivalNanos() {
    return head.arrivalNanos;
  }

  long bits() {
    return head.bits;
  }

  /**
   * Writes a zigzag varint: the sign goes into the lowest bit, and a byte's highest bit says that
   * another byte follows.
   */
  private void write(long number) {
    long rest = (number << 1) ^ (number >> 63);
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      writeByte((byte) (rest | 0x80));
    }
    writeByte((byte) rest);
  }

  private long read() {
    long folded = 0;
    byte part = -1;
    for (int shift = 0; part < 0; shift += 7) {
      part = readByte();
      folded |= (part & 0x7FL) << shift;
    }
    return (folded >>> 1) ^ -(folded & 1);
  }

  private void writeByte(byte value) {
    if (tail.at == BLOCK_BYTES) {
      Block block = spare == null ? new Block() : spare;
      spare = block.next;
      block.next = null;
      tail.block.next = block;
      tail.block = block;
      tail.at = 0;
    }
    tail.block.bytes[tail.at++] = value;
    bytes++;
  }

  private byte readByte() {
    if (head.at == BLOCK_BYTES) {
      Block done = head.block;
      head.block = Objects.requireNonNull(done.next);
      head.at = 0;
      done.next = spare;
      spare = done;
    }
    bytes--;
    return head.block.bytes[head.at++];
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.put("head", head);
    out.put("tail", tail);
    out.putBytes("packed", new Packed());
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.restore("head", head);
    in.restore("tail", tail);
    in.readBytes("packed", new Packed());
  }

  /** The bytes between the two ends. */
  private final class Packed implements Stateful {
    @Override
    public void save(DataOutput out) throws IOException {
      out.writeLong(bytes);
      int from = head.at;
      for (Block block = head.block; block != null; block = block.next) {
        out.write(block.bytes, from, (block.next == null ? tail.at : BLOCK_BYTES) - from);
        from = 0;
      }
    }

    @Override
    public void restore(DataInput in) throws IOException {
      byte[] buffer = new byte[BLOCK_BYTES];
      for (long left = in.readLong(); left > 0; left -= BLOCK_BYTES) {
        int count = (int) Math.min(left, BLOCK_BYTES);
        in.readFully(buffer, 0, count);
        for (int i = 0; i < count; i++) {
          writeByte(buffer[i]);
        }
      }
    }
  }
}
