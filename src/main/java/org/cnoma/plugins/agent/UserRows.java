package org.cnoma.plugins.agent;

import java.util.Arrays;
import org.cnoma.input.BadInputException;
import org.cnoma.mac.CellState;

/**
 * Gives each user of a cell a row of an agent's arrays, which it keeps from TTI to TTI.
 *
 * <p>A new user takes the row of its UE number if that was never used, and otherwise the row that
 * has been empty longest. This needs only what a scheduler sees, so a policy meets the same rows in
 * a run as in training.
 */
public final class UserRows {
  /** Marks a row without a user, or a user without a row. */
  public static final int NONE = -1;

  /** By row, the UE that had it last. */
  private final int[] ues;

  /** By row, the last TTI in which its UE was listed. */
  private final long[] lastTtis;

  /** By row, its user's index in the present TTI. */
  private final int[] users;

  /** By a user's index in the present TTI, its row. */
  private final int[] rows;

  private int listed;
  private int withData;

  UserRows(int count) {
    ues = new int[count];
    lastTtis = new long[count];
    users = new int[count];
    rows = new int[count];
    Arrays.fill(ues, NONE);
    Arrays.fill(lastTtis, -1);
  }

  /** Places the users of a TTI. Where there is nothing to decide, every row is empty. */
  void update(CellState cell) {
    withData = cell.resourceBlocks() > 0 ? cell.users() : 0;
    listed = withData > 0 ? withData + cell.idleRelays() : 0;
    if (listed > count()) {
      throw new BadInputException(
          ("cell " + cell.cell() + " has " + listed + " users in TTI " + cell.tti())
              + (", but the observations have " + count() + " rows; raise max_users"));
    }
    Arrays.fill(users, NONE);
    for (int user = 0; user < listed; user++) {
      place(cell, user, rowOfUe(cell.ue(user), user == 0 ? 0 : rows[user - 1] + 1));
    }
    for (int user = 0; user < listed; user++) {
      if (rows[user] == NONE) {
        place(cell, user, emptyRow(cell.ue(user) / cell.ueStep()));
      }
    }
  }

  private void place(CellState cell, int user, int row) {
    rows[user] = row;
    if (row != NONE) {
      ues[row] = cell.ue(user);
      lastTtis[row] = cell.tti();
      users[row] = user;
    }
  }

  private int emptyRow(int preferred) {
    if (preferred < count() && ues[preferred] == NONE) {
      return preferred;
    }
    int oldest = 0;
    for (int row = 1; row < count(); row++) {
      oldest = lastTtis[row] < lastTtis[oldest] ? row : oldest;
    }
    return oldest;
  }

  /** The row that a UE has, or {@link #NONE}. The search starts at the row {@code likely}. */
  public int rowOfUe(int ue, int likely) {
    for (int i = 0; i < count(); i++) {
      int row = (likely + i) % count();
      if (ues[row] == ue) {
        return row;
      }
    }
    return NONE;
  }

  public int count() {
    return ues.length;
  }

  /** The number of users in the rows, with the idle relays. */
  int listed() {
    return listed;
  }

  /** The number of users that can be served in this TTI. */
  public int withData() {
    return withData;
  }

  public int rowOf(int user) {
    return rows[user];
  }

  /** The index of a row's user in this TTI. */
  public int userIn(int row) {
    return users[row];
  }

  /** Whether a row has a user that can be served in this TTI. */
  public boolean hasData(int row) {
    return users[row] != NONE && users[row] < withData;
  }

  int ueIn(int row) {
    return ues[row];
  }
}
