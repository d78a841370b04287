package org.cnoma.trace.stats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/** A hash table from a long key to a row of sums. It allocates only when it grows. */
public final class KeyedSums {
  private static final int FIRST_CAPACITY = 16;

  private final int width;
  private long[] keys = new long[FIRST_CAPACITY];
  private long[] sorted = new long[0];

  /** A row of sums for each key. Doubles count exactly up to 9e15. */
  private double[] sums;

  /** The hash slots, with open addressing and at most half full. Each holds a row plus 1, or 0. */
  private int[] table = new int[2 * FIRST_CAPACITY];

  private int size;

  public KeyedSums(int width) {
    this.width = width;
    this.sums = new double[FIRST_CAPACITY * width];
  }

  /** The key's row. A new key gets a row of zeros. */
  public int rowOf(long key) {
    int place = placeOf(key);
    if (table[place] != 0) {
      return table[place] - 1;
    }
    if (size == keys.length) {
      grow();
      place = placeOf(key);
    }
    keys[size] = key;
    table[place] = ++size;
    return size - 1;
  }

  /** The key's row, or -1 if it has none. */
  public int find(long key) {
    return table[placeOf(key)] - 1;
  }

  public void add(int row, int column, double amount) {
    sums[row * width + column] += amount;
  }

  public void set(int row, int column, double value) {
    sums[row * width + column] = value;
  }

  public double get(int row, int column) {
    return sums[row * width + column];
  }

  public int size() {
    return size;
  }

  /** The keys from the lowest, in the first {@link #size} places of an array that is reused. */
  public long[] sortedKeys() {
    if (sorted.length < size) {
      sorted = new long[keys.length];
    }
    System.arraycopy(keys, 0, sorted, 0, size);
    Arrays.sort(sorted, 0, size);
    return sorted;
  }

  public void clear() {
    Arrays.fill(table, 0);
    Arrays.fill(sums, 0, size * width, 0);
    size = 0;
  }

  /** Saves the keys, and each column of sums under its name. */
  public void save(StateWriter out, List<String> columns) throws IOException {
    out.putLongs("keys", size, row -> keys[row]);
    for (int i = 0; i < width; i++) {
      int column = i;
      out.putDoubles(columns.get(column), size, row -> get(row, column));
    }
  }

  /** A column that was added after the state was saved starts at zero. */
  public void restore(StateReader in, List<String> columns) throws IOException {
    for (long key : in.getLongs("keys")) {
      rowOf(key);
    }
    double[] saved = new double[size];
    for (int column = 0; column < width; column++) {
      if (in.has(columns.get(column))) {
        in.readDoubles(columns.get(column), saved);
        for (int row = 0; row < size; row++) {
          set(row, column, saved[row]);
        }
      }
    }
  }

  private int placeOf(long key) {
    int mask = table.length - 1;
    int place = (int) ((key * 0x9e3779b97f4a7c15L) >>> Long.numberOfLeadingZeros((long) mask));
    while (table[place] != 0 && keys[table[place] - 1] != key) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * keys.length);
    sums = Arrays.copyOf(sums, keys.length * width);
    table = new int[2 * keys.length];
    for (int row = 0; row < size; row++) {
      table[placeOf(keys[row])] = row + 1;
    }
  }
}
