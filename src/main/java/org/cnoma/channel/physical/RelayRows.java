package org.cnoma.channel.physical;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Assigns a row number to each relay that a region hears. The region's blocks cache the gains from
 * the relay in that row.
 *
 * <p>A relay gets its row when it first sends, and keeps it until any user moves. The gains depend
 * only on the users' positions, so the cache changes no result.
 */
final class RelayRows {
  static final int NONE = -1;

  /** By user index: the row plus 1, so that the 0 in a new array means no row. */
  private int[] rows = new int[0];

  /** By row; null once the relay has left. */
  private @Nullable PlacedUser[] relays = new PlacedUser[0];

  private int count;

  /** The rows given so far, those of relays that have left included. */
  int count() {
    return count;
  }

  int capacity() {
    return relays.length;
  }

  @Nullable PlacedUser relay(int row) {
    return relays[row];
  }

  int find(int userIndex) {
    return userIndex < rows.length ? rows[userIndex] - 1 : NONE;
  }

  /** Makes room for this many rows and user indexes. */
  void reserve(int rowCount, int indexCount) {
    relays = Arrays.copyOf(relays, Math.max(relays.length, rowCount));
    rows = Arrays.copyOf(rows, Math.max(rows.length, indexCount));
  }

  boolean hasRoomFor(int userIndex) {
    return count < relays.length && userIndex < rows.length;
  }

  int add(PlacedUser relay) {
    relays[count] = relay;
    rows[relay.userIndex] = ++count;
    return count - 1;
  }

  void forget(int userIndex) {
    int row = find(userIndex);
    if (row != NONE) {
      relays[row] = null;
      rows[userIndex] = 0;
    }
  }

  void forgetAll() {
    for (int row = 0; row < count; row++) {
      PlacedUser relay = relays[row];
      if (relay != null) {
        forget(relay.userIndex);
      }
    }
    count = 0;
  }
}
