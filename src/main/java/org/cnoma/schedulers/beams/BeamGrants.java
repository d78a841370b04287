package org.cnoma.schedulers.beams;

import java.util.List;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.schedulers.allocation.RbList;

/**
 * Turns the contenders' RBs and layers into grants, and judges those by the rates that the MAC fits
 * to the precoded beams.
 */
final class BeamGrants {
  private static final int PADDING_ROUNDS = 3;

  private final List<Contender> shortlist;

  BeamGrants(Contenders contenders) {
    shortlist = contenders.shortlist;
  }

  /** Makes a contender's grant as it now stands, in place of any earlier one. */
  static Grant grant(Contender owner, Grants grants) {
    cancel(owner);
    Partnership with = owner.partnership;
    Grant grant;
    if (with.weak != null && with.forwardsOnly) {
      grant = grants.serve(with.weak.user).relayBy(owner.user, with.mode, with.relayWatts);
    } else if (with.weak != null) {
      grant = grants.pair(owner.user, with.weak.user, with.mode, with.alpha, with.relayWatts);
    } else if (owner.helper != Contender.NOBODY) {
      grant = grants.serve(owner.user).relayBy(owner.helper, owner.helperMode, owner.helperWatts);
    } else {
      grant = grants.serve(owner.user).layers(owner.layers);
    }
    owner.grant = grant;
    return owner.rbs.addTo(grant, 0);
  }

  static void cancel(Contender owner) {
    if (owner.grant != null) {
      owner.grant.cancel();
      owner.grant = null;
    }
  }

  /** Makes the grants of a new allocation, in place of all earlier ones. */
  void grantAll(Grants grants) {
    for (int i = 0; i < shortlist.size(); i++) {
      cancel(shortlist.get(i));
    }
    for (int i = 0; i < shortlist.size(); i++) {
      if (!shortlist.get(i).rbs.isEmpty()) {
        grant(shortlist.get(i), grants);
      }
    }
  }

  /** Gives free RBs to the users whose fitted rates do not empty their queues. */
  void pad(RbList free) {
    boolean padded = true;
    for (int round = 0; round < PADDING_ROUNDS && padded && !free.isEmpty(); round++) {
      padded = false;
      for (int i = 0; i < shortlist.size() && !free.isEmpty(); i++) {
        Contender owner = shortlist.get(i);
        Grant grant = owner.grant;
        if (grant != null
            && Double.isFinite(owner.load)
            && grant.strongRate() * owner.rbs.size() < owner.load) {
          int size = owner.rbs.size();
          double rate = grant.strongRate();
          int more = rate > 0 ? (int) Math.ceil(owner.load / rate) - size : size;
          free.moveFirst(Math.min(Math.max(more, 1), free.size()), owner.rbs);
          owner.sinrSum *= (double) owner.rbs.size() / size;
          owner.rbs.addTo(grant, size);
          padded = true;
        }
      }
    }
  }

  /** Cancels the lone grants that carry too little, and returns their share of all granted RBs. */
  double withdrawFailures(CellState cell) {
    int all = 0;
    int failed = 0;
    for (int i = 0; i < shortlist.size(); i++) {
      Contender owner = shortlist.get(i);
      if (owner.grant != null) {
        owner.withdrawn =
            !Contenders.sufficesAlone(cell, owner, owner.grant.strongRate(), owner.rbs.size());
        all += owner.rbs.size();
        failed += owner.withdrawn ? owner.rbs.size() : 0;
      }
    }
    for (int i = 0; failed > 0 && i < shortlist.size(); i++) {
      if (shortlist.get(i).withdrawn) {
        cancel(shortlist.get(i));
      }
    }
    return failed == 0 ? 0 : (double) failed / all;
  }

  /** Serves a user without its idle helper, where the cell as a whole is then better off. */
  void dropNeedlessHelpers(CellState cell, Grants grants) {
    for (int i = 0; i < shortlist.size(); i++) {
      Contender owner = shortlist.get(i);
      int helper = owner.helper;
      if (owner.grant != null && helper != Contender.NOBODY) {
        double helped = settle(cell);
        owner.helper = Contender.NOBODY;
        grant(owner, grants);
        if (settle(cell) < helped) {
          owner.helper = helper;
          grant(owner, grants);
        }
      }
    }
  }

  /**
   * Fits each pair's alpha to the beams as they now stand, and returns the weighted sum of all
   * rates. That is negative if any user gets nothing, or less than it must.
   */
  double settle(CellState cell) {
    double sum = 0;
    for (int i = 0; i < shortlist.size(); i++) {
      Contender owner = shortlist.get(i);
      Grant grant = owner.grant;
      if (grant == null) {
        continue;
      }
      Contender weak = owner.partnership.weak;
      if (weak == null) {
        sum +=
            Contenders.sufficesAlone(cell, owner, grant.strongRate(), grant.rbCount())
                ? owner.worth(grant.strongRate(), grant.rbCount())
                : Double.NEGATIVE_INFINITY;
      } else if (owner.partnership.forwardsOnly) {
        sum += worth(cell, weak, grant.strongRate(), grant.rbCount());
      } else if (grant.fitAlpha(owner.partnership.weakRate)) {
        sum += worth(cell, owner, grant.strongRate(), grant.rbCount());
        sum += worth(cell, weak, grant.weakRate(), grant.rbCount());
      } else {
        sum = Double.NEGATIVE_INFINITY;
      }
    }
    return sum;
  }

  private static double worth(CellState cell, Contender user, double rate, int rbs) {
    return Contenders.suffices(cell, user, rate, rbs)
        ? user.worth(rate, rbs)
        : Double.NEGATIVE_INFINITY;
  }
}
