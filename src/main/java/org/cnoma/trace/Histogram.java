package org.cnoma.trace;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.cnoma.state.Stateful;

/** How often each of some longs was seen. */
final class Histogram implements Stateful {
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

  /** The key that stands at a place, from 0, when all that was seen is sorted. */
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
  public void save(DataOutput out) throws IOException {
    out.writeLong(total);
    counts.save(out);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    total = in.readLong();
    counts.restore(in);
  }
}
