package org.cnoma.mac;

import java.util.List;
import org.cnoma.engine.Mode;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Role;
import org.cnoma.phy.TransportBlock;
import org.jspecify.annotations.Nullable;

/**
 * Sends lost blocks again, oldest first, on the lowest RBs and before the scheduler has its turn.
 *
 * <p>A block that was lost in a pair is repeated in that pair, with the same mode, powers and
 * number of RBs. The partner's place carries its own lost block of that grant, or else new data. If
 * the partner can use neither, a weak block gets all the power and is still relayed, and a strong
 * block goes alone. So does any block whose partner has left the cell or is busy.
 */
final class Retransmissions {
  private final RateFit fit;
  private final RbSet rbs;
  private final int resourceBlocks;

  Retransmissions(Radio radio, RateFit fit) {
    this.fit = fit;
    rbs = radio.newRbSet();
    resourceBlocks = radio.carrier().resourceBlocks();
  }

  /** Adds what is due to the downlink, and returns the number of RBs that this takes. */
  int send(long tti, List<UserContext> users, Downlink downlink) {
    int used = 0;
    while (true) {
      UserContext user = null;
      HarqProcess oldest = null;
      for (int i = 0; i < users.size(); i++) {
        HarqProcess due = users.get(i).granted() ? null : users.get(i).blocks().due(tti);
        if (due != null
            && due.block.format().rbs() <= resourceBlocks - used
            && (oldest == null || due.sentTti < oldest.sentTti)) {
          user = users.get(i);
          oldest = due;
        }
      }
      if (user == null || oldest == null) {
        return used;
      }
      rbs.clear();
      while (rbs.count() < oldest.block.format().rbs()) {
        rbs.add(used++);
      }
      user.markGranted();
      repeat(tti, user, oldest, partner(tti, oldest, users), downlink);
    }
  }

  /** The block's partner, if that is in the cell and has no other block to repeat. */
  private static @Nullable UserContext partner(
      long tti, HarqProcess lost, List<UserContext> users) {
    for (int i = 0; lost.role != Role.ALONE && i < users.size(); i++) {
      UserContext user = users.get(i);
      if (user.ue() == lost.partnerUe && !user.granted()) {
        HarqProcess own = user.blocks().due(tti);
        return own == null || own.sentTti == lost.sentTti ? user : null;
      }
    }
    return null;
  }

  private void repeat(
      long tti,
      UserContext user,
      HarqProcess lost,
      @Nullable UserContext partner,
      Downlink downlink) {
    TransportBlock block = user.blocks().sendAgain();
    if (partner == null) {
      downlink.add(rbs, user, block);
      return;
    }
    boolean isStrong = lost.role == Role.STRONG;
    UserContext strong = isStrong ? user : partner;
    UserContext weak = isStrong ? partner : user;
    TransportBlock other;
    if (partner.blocks().due(tti) != null) {
      other = partner.blocks().sendAgain();
    } else {
      fit.load(strong, weak, rbs);
      double rate =
          isStrong
              ? fit.weakRate(weak, lost.mode, lost.alpha, lost.relayPowerWatts)
              : fit.strongRate(strong, lost.mode, lost.alpha, lost.relayPowerWatts);
      boolean usable = partner.profile().meetsMinimum(rate);
      other = partner.blocks().send(usable ? rate : 0, rbs.count(), lost.mode == Mode.HD);
    }
    if (other.empty() && (isStrong || lost.relayPowerWatts == 0)) {
      downlink.add(rbs, user, block);
      return;
    }
    partner.markGranted();
    downlink.add(rbs, strong, isStrong ? block : other);
    downlink.superpose(
        weak,
        isStrong ? other : block,
        lost.mode,
        other.empty() ? 1 : lost.alpha,
        lost.relayPowerWatts);
  }
}
