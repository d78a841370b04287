package org.cnoma.schedulers;

import org.cnoma.engine.PowerControl;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.jspecify.annotations.Nullable;

/**
 * Improves an orthogonal allocation by pairing.
 *
 * <p>Each user that is served alone, the most valuable first, looks for the partner that adds the
 * most weighted rate on its RBs, pooled with any that the partner has. The search uses Shannon
 * rates. The pair is kept only if the real rates of its grant are worth more than those it
 * replaces.
 */
final class WeightedPairing {
  private static final double LEAST_GAIN = 1 + Demand.SLACK;

  private final Allocation allocation;
  private final WeightedPair pair;
  private final RbList pooled = new RbList();

  /** By user: the worth of what it has alone, in Shannon rates. */
  private double[] alone = {};

  WeightedPairing(PowerControl control, Allocation allocation) {
    this.allocation = allocation;
    pair = new WeightedPair(control, allocation);
  }

  void improve(CellState cell, Grants grants) {
    if (alone.length < cell.users()) {
      alone = new double[2 * cell.users()];
    }
    for (int user = 0; user < cell.users(); user++) {
      Share share = allocation.shareOf(user);
      alone[user] = share == null || fallsShort(cell, share) ? 0 : shannonWorth(cell, share);
    }
    for (Share anchor = nextAnchor(); anchor != null; anchor = nextAnchor()) {
      anchor.open = false;
      int partner = bestPartner(cell, anchor);
      if (partner >= 0 && tryPair(cell, anchor, partner, grants)) {
        takeFreeRbs(cell, anchor, grants);
      }
    }
  }

  private double shannonWorth(CellState cell, Share share) {
    int rbs = share.rbs.size();
    double useful = WeightedPair.usefulRate(cell, share.strong, rbs);
    double rate = Math.min(share.rbs.capacity(cell, share.strong), useful);
    return allocation.worth(cell, share.strong, rbs, rate);
  }

  private @Nullable Share nextAnchor() {
    Share best = null;
    for (int k = 0; k < allocation.shares.size(); k++) {
      Share share = allocation.shares.get(k);
      if (share.open
          && share.grant != null
          && (best == null || alone[share.strong] > alone[best.strong])) {
        best = share;
      }
    }
    return best;
  }

  private int bestPartner(CellState cell, Share anchor) {
    int best = -1;
    double bestGain = 0;
    boolean content = isContent(cell, anchor);
    for (int user = 0; user < cell.users(); user++) {
      Share other = allocation.shareOf(user);
      // A share that is no longer open is a pair's, or has already weighed this one.
      if (other != null && (!other.open || (content && isContent(cell, other)))) {
        continue;
      }
      double before = (alone[anchor.strong] + alone[user]) * LEAST_GAIN;
      double worth =
          pair.estimate(cell, anchor.strong, user, pool(anchor, other), before + bestGain);
      if (worth - before > bestGain) {
        bestGain = worth - before;
        best = user;
      }
    }
    return best;
  }

  private static boolean isContent(CellState cell, Share share) {
    return share.grant != null
        && share.missingRbs(cell, share.grant) == 0
        && !fallsShort(cell, share);
  }

  /** A rate below the minimum is worth nothing against a pair that meets it. */
  private static boolean fallsShort(CellState cell, Share share) {
    return share.grant != null
        && !Demand.meetsMinimum(cell, share.strong, share.grant.strongRate());
  }

  private RbList pool(Share anchor, @Nullable Share other) {
    if (other == null) {
      return anchor.rbs;
    }
    pooled.clear();
    pooled.addAll(anchor.rbs);
    pooled.addAll(other.rbs);
    return pooled;
  }

  private boolean tryPair(CellState cell, Share anchor, int partner, Grants grants) {
    Share other = allocation.shareOf(partner);
    RbList rbs = pool(anchor, other);
    pair.estimate(cell, anchor.strong, partner, rbs, 0);
    double before = (realWorth(cell, anchor) + realWorth(cell, other)) * LEAST_GAIN;
    if (!replaceIfBetter(cell, anchor, rbs, before, grants)) {
      return false;
    }
    if (other != null) {
      other.cancel();
      other.open = false;
      other.rbs.moveRest(0, anchor.rbs);
    }
    return true;
  }

  /** RBs are still free where the partner could not use them alone. */
  private void takeFreeRbs(CellState cell, Share share, Grants grants) {
    RbList free = allocation.free;
    while (!free.isEmpty() && share.grant != null && !isContent(cell, share)) {
      Grant grant = share.grant;
      int held = share.rbs.size();
      double before = pair.worth(cell, grant) * LEAST_GAIN;
      free.moveFirst(
          Math.min(free.size(), Math.min(held, share.missingRbs(cell, grant))), share.rbs);
      if (pair.estimate(cell, share.strong, share.weak, share.rbs, 0) == 0
          || !replaceIfBetter(cell, share, share.rbs, before, grants)) {
        share.rbs.moveRest(held, free);
        return;
      }
    }
  }

  private boolean replaceIfBetter(
      CellState cell, Share share, RbList rbs, double before, Grants grants) {
    Grant trial = pair.grant(cell, rbs, grants);
    if (pair.worth(cell, trial) <= before) {
      trial.cancel();
      return false;
    }
    share.cancel();
    share.grant = trial;
    allocation.join(share, pair.strong(), pair.weak());
    return true;
  }

  private double realWorth(CellState cell, @Nullable Share share) {
    return share == null || share.grant == null || fallsShort(cell, share)
        ? 0
        : allocation.worth(cell, share.strong, share.rbs.size(), share.grant.strongRate());
  }
}
