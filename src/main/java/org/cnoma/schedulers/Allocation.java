package org.cnoma.schedulers;

import java.util.Arrays;
import org.cnoma.engine.Matching;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.jspecify.annotations.Nullable;

/** One TTI's grants by user, with each user's weight and the RBs that are still free. */
final class Allocation {
  final Shares shares = new Shares();
  final RbList free = new RbList();

  private double[] weights = {};
  private @Nullable Share[] shareOf = {};

  void start(CellState cell, Metric metric) {
    int users = cell.users();
    if (weights.length < users) {
      weights = new double[2 * users];
      shareOf = new Share[2 * users];
    }
    Arrays.fill(shareOf, 0, users, null);
    for (int user = 0; user < users; user++) {
      weights[user] = metric.weight(cell, user);
    }
    shares.clear();
    free.fill(cell);
  }

  double weight(int user) {
    return weights[user];
  }

  /** The weighted rate of a user on this many RBs, as far as its queue fills them. */
  double worth(CellState cell, int user, int rbs, double rate) {
    return weights[user] * Math.min(rbs * rate, Demand.load(cell, user));
  }

  /** The share that holds the user's grant, if it has one. */
  @Nullable Share shareOf(int user) {
    return shareOf[user];
  }

  /** Records that a share has become a pair's. */
  void join(Share share, int strong, int weak) {
    share.strong = strong;
    share.weak = weak;
    shareOf[strong] = share;
    shareOf[weak] = share;
  }

  /**
   * Gives a user, alone, as many of the offered RBs as its queue needs, from the first on.
   *
   * @param rate what the user is expected to get on them
   * @return whether it would take more
   */
  boolean offer(CellState cell, int user, RbList offered, double rate, Grants grants) {
    Share share = shareOf[user];
    if (share == null) {
      share = shares.add(user, Matching.ALONE);
      shareOf[user] = share;
    }
    Grant grant = share.grant == null ? grants.serve(user) : share.grant;
    share.grant = grant;
    int missing = Math.max(1, Demand.rbs(cell, user, rate) - share.rbs.size());
    while (missing > 0 && !offered.isEmpty()) {
      int held = share.rbs.size();
      offered.moveFirst(Math.min(missing, offered.size()), share.rbs);
      share.rbs.addTo(grant, held);
      // A block too short to carry anything may do so with one more RB.
      missing = grant.strongRate() > 0 ? share.missingRbs(cell, grant) : 1;
    }
    if (!Demand.carriesABit(cell, grant.strongRate(), grant.rbCount())) {
      share.cancel();
      share.rbs.moveRest(0, offered);
      shareOf[user] = null;
      return false;
    }
    return missing > 0;
  }
}
