package org.cnoma.channel.replay;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Collects evidence that an unread column separates several users or links, among rows that the
 * reader takes for a single series.
 *
 * <p>The pattern of the column's values tells the cases apart. The serving cell of one user changes
 * only now and then, whereas the names of two users alternate from row to row.
 */
final class ColumnWatch {
  /** A column with more values is a measurement or a counter. */
  private static final int MAX_VALUES = 5000;

  /** A mean SNR change between rows below this is no evidence of two series. */
  private static final double LEAST_JUMP_DB = 2;

  /**
   * The time and SNR of the latest row with some value of the column, and the value that last
   * followed it.
   */
  private static final class Value {
    private long nanos;
    private double snrDb;
    private @Nullable Value successor;
  }

  private final Map<String, Value> values = new HashMap<>();
  private @Nullable Value previous;
  private String previousText = "";
  private long firstNanos;
  private long rows;

  /** The rows whose value differs from that of the row before. */
  private long switches;

  /** The switches to a value that has been seen before. */
  private long returns;

  /** Of the {@link #knownSuccessors}, those that went to the same value as last time. */
  private long sameSuccessors;

  /** The switches away from a value that has been left before. */
  private long knownSuccessors;

  /** The switches to a row with the same time but another SNR. */
  private long clashes;

  /** The rows that repeat the time of the latest row with the same value. */
  private long repeatedTimes;

  /** The number of consecutive rows, up to the latest, that have the same time. */
  private long rowsOfMoment;

  private long mostRowsOfMoment;
  private boolean restarted;

  /**
   * The latest time of the column's first value, if the rows of its second value began again near
   * the start of the log.
   */
  private long leftAtNanos = Long.MIN_VALUE;

  /**
   * Two sums over all returns to a value. jumpsDb adds the SNR's change since the row before, and
   * ownStepsDb its change since the latest row with the same value.
   */
  private double jumpsDb;

  private double ownStepsDb;

  void add(String text, long nanos, double snrDb) {
    if (values.size() > MAX_VALUES) {
      return;
    }
    Value value = previous != null && text.equals(previousText) ? previous : values.get(text);
    boolean known = value != null;
    if (value == null) {
      value = new Value();
      values.put(text, value);
    }
    if (previous == null) {
      firstNanos = nanos;
    } else if (value != previous) {
      countSwitch(previous, value, known, nanos, snrDb);
    } else {
      restarted |= nanos <= leftAtNanos;
    }
    repeatedTimes += known && value.nanos == nanos ? 1 : 0;
    rowsOfMoment = previous != null && previous.nanos == nanos ? rowsOfMoment + 1 : 1;
    mostRowsOfMoment = Math.max(mostRowsOfMoment, rowsOfMoment);
    rows++;
    value.nanos = nanos;
    value.snrDb = snrDb;
    previous = value;
    previousText = text;
  }

  private void countSwitch(Value from, Value to, boolean known, long nanos, double snrDb) {
    boolean toStart = switches == 0 && nanos - firstNanos < (from.nanos - firstNanos) / 2;
    leftAtNanos = toStart ? from.nanos : Long.MIN_VALUE;
    switches++;
    clashes += nanos == from.nanos && snrDb != from.snrDb ? 1 : 0;
    knownSuccessors += from.successor != null ? 1 : 0;
    sameSuccessors += from.successor == to ? 1 : 0;
    from.successor = to;
    if (known) {
      returns++;
      jumpsDb += Math.abs(snrDb - from.snrDb);
      ownStepsDb += Math.abs(snrDb - to.snrDb);
    }
  }

  /** Whether the rows of the column's second value repeat the times of its first value. */
  boolean restarts() {
    return restarted;
  }

  /**
   * Whether each time has several rows with different SNRs, which the same few values tell apart.
   */
  boolean sharesMoments() {
    boolean recurs = mostRowsOfMoment == rows || 2 * rows >= 3L * values.size();
    return clashes > 0
        && 4 * clashes >= rows
        && 20 * repeatedTimes <= rows
        && recurs
        && values.size() <= Math.min(MAX_VALUES, 4 * mostRowsOfMoment);
  }

  /** How often the column came back to a value that it had left. */
  long returns() {
    return values.size() > MAX_VALUES ? 0 : returns;
  }

  /** Whether the value changes in at least half of the rows, and mostly to a value seen before. */
  boolean takesTurns() {
    return returns() > 1 && 2 * switches >= rows - 1 && 2 * returns >= switches;
  }

  /** Whether the values nearly always come in the same order. */
  boolean cycles() {
    return takesTurns()
        && 10 * switches >= 9 * (rows - 1)
        && 10 * sameSuccessors >= 9 * knownSuccessors;
  }

  /** Whether the SNR jumps from row to row, but is steady among the rows of each value. */
  boolean explainsJumps() {
    return takesTurns() && jumpsDb > LEAST_JUMP_DB * returns && ownStepsDb < jumpsDb / 2;
  }

  /**
   * Whether the value changes in at least a quarter of the rows, as it does when users are logged
   * in any order.
   */
  boolean switchesOften() {
    return 4 * switches >= rows;
  }

  /** Whether the column has several values, but far fewer than a counter or a measurement would. */
  boolean hasFewValues() {
    return values.size() > 1 && values.size() <= Math.min(MAX_VALUES, rows / 2);
  }

  /** How often two consecutive rows had the same time, but different values and SNRs. */
  long clashes() {
    return clashes;
  }

  /** Whether the column has several values, and one of them matches the pattern. */
  boolean hasAmongOthers(Pattern pattern) {
    return values.size() > 1 && values.keySet().stream().anyMatch(pattern.asMatchPredicate());
  }

  int values() {
    return values.size();
  }
}
