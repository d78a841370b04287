package org.cnoma.mac.cell;

import java.util.List;
import org.cnoma.mac.user.UserContext;

/**
 * The users that a scheduler may use in one TTI: those with data, and after them the idle relays.
 * The values that schedulers read most often are kept in arrays, by position in this list.
 */
final class ListedUsers {
  private final int grantsPerUser;

  int size;
  int withData;
  UserContext[] contexts = {};
  int[] indexes = {};
  int[] maxGrants = {};
  double[] margins = {};
  double[][] sinrs = {};

  /**
   * The factor from a gain over thermal noise to the gain that a scheduler sees: the mean noise
   * share times the safety margin.
   */
  double[] scales = {};

  // Whether every user's position equals its index in the channel, and whether every scale is 1.
  // The channel's D2D gains can then be passed on without renumbering or scaling.
  boolean placesAreIndexes;
  boolean unscaled;

  ListedUsers(int grantsPerUser) {
    this.grantsPerUser = grantsPerUser;
  }

  /** Lists those of a cell's users that can take new data or relay. */
  void choose(long tti, List<UserContext> attached) {
    makeRoom(attached.size());
    size = 0;
    placesAreIndexes = true;
    unscaled = true;
    boolean anyIdleRelay = false;
    for (int i = 0; i < attached.size(); i++) {
      UserContext user = attached.get(i);
      if (user.hasData()) {
        add(tti, user, user.harq().freeProcesses(tti));
      } else {
        anyIdleRelay |= user.willingToRelay();
      }
    }
    withData = size;
    for (int i = 0; anyIdleRelay && withData > 0 && i < attached.size(); i++) {
      UserContext user = attached.get(i);
      if (!user.hasData() && user.willingToRelay() && user.profile().ableToRelay()) {
        add(tti, user, Integer.MAX_VALUE);
      }
    }
  }

  private void makeRoom(int users) {
    if (indexes.length < users) {
      contexts = new UserContext[2 * users];
      indexes = new int[contexts.length];
      maxGrants = new int[contexts.length];
      scales = new double[contexts.length];
      sinrs = new double[contexts.length][];
      margins = new double[contexts.length];
    }
  }

  /**
   * Lists a user, unless retransmissions have taken all its grants or HARQ processes, or make it
   * relay in half duplex.
   */
  private void add(long tti, UserContext user, int freeProcesses) {
    int left = grantsPerUser - user.use().grants() - user.harq().dueCount(tti);
    int grants = Math.min(left, freeProcesses);
    if (grants > 0 && !user.use().relaysInHalfDuplex()) {
      int place = size++;
      contexts[place] = user;
      maxGrants[place] = grants;
      indexes[place] = user.index();
      sinrs[place] = user.report().sinr();
      margins[place] = user.adaptation().margin();
      scales[place] = user.report().meanNoiseShare() * margins[place];
      placesAreIndexes &= indexes[place] == place;
      unscaled &= scales[place] == 1;
    }
  }
}
