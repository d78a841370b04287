package org.cnoma.schedulers.fixedsplit;

import org.cnoma.engine.Mode;
import org.cnoma.engine.RelayAbility;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.schedulers.allocation.OperatingPoint;

/**
 * Gives each pair an equal share of the RBs, and sends at fixed rates whatever the channel is. A
 * block that the channel cannot carry is lost, which is an outage. A user whose partner cannot take
 * data has the pair's share to itself.
 */
final class FixedSplitScheduler implements Scheduler {
  private static final int NOBODY = OperatingPoint.NOBODY;

  private final FixedSplit split;

  FixedSplitScheduler(FixedSplit split) {
    this.split = split;
  }

  @Override
  public void schedule(CellState cell, Grants grants) {
    int shares = 0;
    for (int user = 0; user < cell.users(); user++) {
      shares += standsForItsShare(cell, user) ? 1 : 0;
    }
    // The RBs that do not divide evenly go to the shares in turn. So the shares also take turns
    // when there are more of them than RBs.
    int spare = cell.resourceBlocks() % shares;
    int turn = Math.floorMod(-cell.tti() * spare, shares);
    int firstRb = 0;
    for (int user = 0; user < cell.users(); user++) {
      if (standsForItsShare(cell, user)) {
        int rbs = cell.resourceBlocks() / shares + (turn++ % shares < spare ? 1 : 0);
        if (rbs > 0) {
          grant(cell, grants, user).addRbs(firstRb, rbs);
          firstRb += rbs;
        }
      }
    }
  }

  /** Whether a user is the first of its pair, or the only one of it with data. */
  private static boolean standsForItsShare(CellState cell, int user) {
    return isFirst(cell, user) || partnerAmong(cell, user, 0, cell.users()) == NOBODY;
  }

  private Grant grant(CellState cell, Grants grants, int user) {
    int partner = partnerAmong(cell, user, 0, cell.users());
    if (partner == NOBODY) {
      return isFirst(cell, user)
          ? grants.serve(user).rates(split.strongRate(), 0)
          : weakUserAlone(cell, grants, user);
    }
    boolean swapped = split.byGain() && cell.snr(partner) > cell.snr(user);
    int strong = swapped ? partner : user;
    Mode mode = modeOf(cell, strong);
    double watts = mode == Mode.NOMA ? 0 : cell.relayBudgetWatts(strong);
    return grants
        .pair(strong, swapped ? user : partner, mode, split.alpha(), watts)
        .rates(split.strongRate(), split.weakRate());
  }

  /**
   * Serves a weak user whose partner has no data. That partner still relays, if it is an idle
   * relay.
   */
  private Grant weakUserAlone(CellState cell, Grants grants, int user) {
    Grant grant = grants.serve(user).rates(split.weakRate(), 0);
    int helper = partnerAmong(cell, user, cell.users(), cell.users() + cell.idleRelays());
    if (helper != NOBODY && modeOf(cell, helper) != Mode.NOMA) {
      grant.relayBy(helper, modeOf(cell, helper), cell.relayBudgetWatts(helper));
    }
    return grant;
  }

  /**
   * The scheduler's mode, or plain NOMA if the relay cannot follow it. Under {@code HYBRID} a relay
   * takes full duplex if it can, and otherwise half duplex.
   */
  private Mode modeOf(CellState cell, int relay) {
    RelayAbility ability = cell.relayAbility(relay);
    boolean fallsBack = split.mode() == Mode.HYBRID && ability == RelayAbility.HD;
    Mode mode = fallsBack ? Mode.HD : split.mode().first(ability);
    return mode == Mode.HD && !cell.mayRelayInHalfDuplex(relay) ? Mode.NOMA : mode;
  }

  /** Whether a user is the first of its pair, and so the strong one under listed roles. */
  private static boolean isFirst(CellState cell, int user) {
    return cell.ue(user) / cell.ueStep() % 2 == 0;
  }

  /** A binary search for a user's partner, among indexes that are in the order of UE numbers. */
  private static int partnerAmong(CellState cell, int user, int from, int to) {
    int ue = cell.ue(user) + (isFirst(cell, user) ? cell.ueStep() : -cell.ueStep());
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cell.ue(middle) < ue) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < to && cell.ue(low) == ue ? low : NOBODY;
  }
}
