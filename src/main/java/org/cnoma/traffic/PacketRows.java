package org.cnoma.traffic;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;

/** Gathers the rows of a file of any format, and makes a trace for each of its users. */
final class PacketRows {
  static final long MAX_BITS = 8_000_000_000L;
  static final double MAX_NANOS = 1e17;
  static final String NO_USER = "";

  /**
   * Separates the parts of a user's name, such as cell and RNTI. No field of a text file contains
   * it.
   */
  static final String NAME_JOINT = "\0";

  static final int MAX_PACKETS = 10_000_000;
  static final String TOO_LONG = "the file is over the limit of " + MAX_PACKETS + " packets";

  private static final class OfUser {
    final LongStream.Builder times = LongStream.builder();
    final LongStream.Builder bits = LongStream.builder();
    long latestNanos = Long.MIN_VALUE;
    int packets;
    boolean unsorted;
  }

  private final Function<String, BadInputException> fault;
  private final Map<String, OfUser> users = new LinkedHashMap<>();
  private long firstNanos = Long.MAX_VALUE;
  private long lastNanos = Long.MIN_VALUE;
  private long longestStepBackNanos;
  private int rows;
  private int earlyRows;

  /** {@code fault} puts the file and the present line before a message. */
  PacketRows(Function<String, BadInputException> fault) {
    this.fault = fault;
  }

  /**
   * Adds a row. A row of 0 bits is not a packet, but it counts towards the time that the file
   * spans.
   */
  void add(String user, long nanos, long bits) {
    if (++rows > MAX_PACKETS) {
      throw fault.apply(TOO_LONG);
    }
    firstNanos = Math.min(firstNanos, nanos);
    lastNanos = Math.max(lastNanos, nanos);
    if ((double) lastNanos - (double) firstNanos > MAX_NANOS) {
      throw fault.apply("the packets span more than three years; set traffic.time_unit");
    }
    OfUser own = users.computeIfAbsent(user, name -> new OfUser());
    if (nanos < own.latestNanos) {
      own.unsorted = true;
      earlyRows++;
      longestStepBackNanos = Math.max(longestStepBackNanos, own.latestNanos - nanos);
    }
    own.latestNanos = Math.max(own.latestNanos, nanos);
    if (bits > 0) {
      own.times.add(nanos);
      own.bits.add(bits);
      own.packets++;
    }
  }

  int rows() {
    return rows;
  }

  /** How many rows had a time before an earlier row of their user. */
  int earlyRows() {
    return earlyRows;
  }

  /** The longest step back in time between two rows of one user. */
  long longestStepBackNanos() {
    return longestStepBackNanos;
  }

  long spanNanos() {
    return lastNanos - firstNanos;
  }

  /**
   * The time after which a file with times starts over. The file gives no gap after its last row,
   * so the mean gap between a user's rows is added to its span.
   */
  long cycleOfTimes() {
    int gaps = rows / Math.max(1, users.size()) - 1;
    return spanNanos() + (gaps > 0 ? spanNanos() / gaps : 0);
  }

  /**
   * One trace for each user. Numbered users come in the order of their numbers, and others in the
   * order of appearance.
   */
  List<PacketTrace> traces(Path file, long cycleNanos) {
    List<PacketTrace> traces =
        users.entrySet().stream()
            .filter(user -> user.getValue().packets > 0)
            .sorted(Comparator.comparing(user -> asNumbers(user.getKey()), Arrays::compare))
            .map(user -> trace(user.getValue(), cycleNanos))
            .toList();
    if (traces.isEmpty()) {
      throw new BadInputException(
          file + ": has no packets; each row needs bytes, and a time or the gap to the next row");
    }
    return traces;
  }

  private static double[] asNumbers(String name) {
    return Stream.of(name.split(NAME_JOINT, -1))
        .mapToDouble(part -> Numbers.parse(part).orElse(Double.MAX_VALUE))
        .toArray();
  }

  private PacketTrace trace(OfUser user, long cycleNanos) {
    long[] times = user.times.build().map(nanos -> nanos - firstNanos).toArray();
    long[] bits = user.bits.build().toArray();
    if (!user.unsorted) {
      return new PacketTrace(times, bits, cycleNanos);
    }
    List<Integer> order =
        IntStream.range(0, times.length)
            .boxed()
            .sorted(Comparator.comparingLong(row -> times[row]))
            .toList();
    return new PacketTrace(
        order.stream().mapToLong(row -> times[row]).toArray(),
        order.stream().mapToLong(row -> bits[row]).toArray(),
        cycleNanos);
  }
}
