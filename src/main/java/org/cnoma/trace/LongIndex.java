package org.cnoma.trace;

import java.util.Arrays;

/** Numbers long keys from 0 in the order of their first use. It allocates only when it grows. */
final class LongIndex {
  private long[] keys = new long[16];

  /** Open addressing, at most half full: a key's number plus 1, or 0 where the place is free. */
  private int[] table = new int[32];

  private int size;

  /** The key's number. A new key gets the next one. */
  int numberOf(long key) {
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

  int size() {
    return size;
  }

  long key(int number) {
    return keys[number];
  }

  void clear() {
    Arrays.fill(table, 0);
    size = 0;
  }

  private int placeOf(long key) {
    int mask = table.length - 1;
    int place = (int) ((key * 0x9e3779b97f4a7c15L) >>> Long.numberOfLeadingZeros(mask));
    while (table[place] != 0 && keys[table[place] - 1] != key) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * keys.length);
    table = new int[2 * keys.length];
    for (int number = 0; number < size; number++) {
      table[placeOf(keys[number])] = number + 1;
    }
  }
}
