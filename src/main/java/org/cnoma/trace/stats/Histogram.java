package org.cnoma.trace.stats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** Counts how often each value was added. */
final class Histogram implements Checkpointed {
  private static final List<String> COLUMNS = List.of("counts");

  private final KeyedSums counts = new KeyedSums(1);
  private long total;

  void add(long key, long count) {
    counts.add(counts.rowOf(key), 0, (double) count);
    total += count;
  }

  long total() {
    return total;
  }

  /** The count of a key that was added. */
  long count(long key) {
    return (long) counts.get(counts.find(key), 0);
  }

  long[] sortedKeys() {
    return Arrays.copyOf(counts.sortedKeys(), counts.size());
  }

  /** The value at a rank, counted from 0, among all added values in rising order. */
  long keyAtRank(long rank) {
    long seen = 0;
    for (long key : sortedKeys()) {
      seen += count(key);
      if (seen > rank) {
        return key;
      }
    }
    throw new IndexOutOfBoundsException(rank);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("total", total);
    counts.save(out, COLUMNS);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    total = in.getLong("total");
    counts.restore(in, COLUMNS);
  }
}
