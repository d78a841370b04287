package org.cnoma.trace;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.cnoma.state.Stateful;

/** How often each of some longs was seen. */
final class Histogram implements Stateful {
  private final LongIndex index = new LongIndex();
  private long[] counts = new long[16];
  private long total;

  void add(long key, long count) {
    int number = index.numberOf(key);
    if (number == counts.length) {
      counts = Arrays.copyOf(counts, 2 * number);
    }
    counts[number] += count;
    total += count;
  }

  /** The number of different keys. */
  int size() {
    return index.size();
  }

  long total() {
    return total;
  }

  long key(int number) {
    return index.key(number);
  }

  /** The count of a key that was added. */
  long count(long key) {
    return counts[index.numberOf(key)];
  }

  long[] sortedKeys() {
    long[] keys = new long[size()];
    Arrays.setAll(keys, index::key);
    Arrays.sort(keys);
    return keys;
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

  void clear() {
    Arrays.fill(counts, 0, size(), 0);
    index.clear();
    total = 0;
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeInt(size());
    for (int number = 0; number < size(); number++) {
      out.writeLong(index.key(number));
      out.writeLong(counts[number]);
    }
  }

  @Override
  public void restore(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      add(in.readLong(), in.readLong());
    }
  }
}
