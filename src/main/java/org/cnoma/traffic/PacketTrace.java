package org.cnoma.traffic;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Column;
import org.cnoma.input.Table;

/** The packets of a user's file, read once and shared by every user who replays it. */
final class PacketTrace {
  private static final int MAX_PACKETS = 10_000_000;
  private static final long MAX_BYTES = 1_000_000_000;
  private static final double MAX_SECONDS = 1e8;

  private static final Column BYTES = Column.required("bytes", "size_bytes", "size", "length");
  private static final Column GAP = Column.alternative("gap_s", "gap");
  private static final Column TIME = Column.alternative("time_s", "time");

  private final long[] timesNanos;
  private final long[] bits;
  private final long cycleNanos;

  private PacketTrace(long[] timesNanos, long[] bits, long cycleNanos) {
    this.timesNanos = timesNanos;
    this.bits = bits;
    this.cycleNanos = cycleNanos;
  }

  /** Reads rows of bytes and the seconds to the next row, or of a time and bytes. */
  static PacketTrace read(Path file) {
    try (Table table = Table.openHeaderless(file, BYTES, GAP)) {
      if (!table.has(GAP) && !table.has(TIME)) {
        throw table.fault("the header needs the column time_s or gap_s beside bytes");
      }
      PacketTrace trace = readRows(table);
      if (trace.packets() == 0) {
        throw new BadInputException(
            file + ": has no packets; each row needs bytes and the seconds to the next row");
      }
      return trace;
    }
  }

  private static PacketTrace readRows(Table table) {
    LongStream.Builder times = LongStream.builder();
    LongStream.Builder bits = LongStream.builder();
    boolean stamped = table.has(TIME);
    double originSeconds = 0;
    long nanos = 0;
    int rows = 0;
    while (table.next()) {
      if (++rows > MAX_PACKETS) {
        throw table.fault("the file is over the limit of " + MAX_PACKETS + " packets");
      }
      if (stamped) {
        originSeconds = rows == 1 ? table.number(TIME) : originSeconds;
        long stamp = Math.round((table.number(TIME) - originSeconds) * 1e9);
        if (stamp < nanos) {
          throw table.fault(TIME, "a time no earlier than the row before");
        }
        nanos = stamp;
      }
      long bytes = table.whole(BYTES, 0, MAX_BYTES);
      if (bytes > 0) {
        times.add(nanos);
        bits.add(bytes * Byte.SIZE);
      }
      if (!stamped) {
        nanos += Math.round(table.number(GAP, 0, MAX_SECONDS) * 1e9);
      }
      if (nanos > MAX_SECONDS * 1e9) {
        throw table.fault("the packets span more than three years; times must be in seconds");
      }
    }
    // Times do not say how long the last packet's gap is, so it gets the mean of the others.
    long lastGap = stamped && rows > 1 ? nanos / (rows - 1) : 0;
    return new PacketTrace(times.build().toArray(), bits.build().toArray(), nanos + lastGap);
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

  /** The time after which the file starts over. */
  long cycleNanos() {
    return cycleNanos;
  }
}
