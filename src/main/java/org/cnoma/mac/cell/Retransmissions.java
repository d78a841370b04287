package org.cnoma.mac.cell;

import java.util.Arrays;
import java.util.List;
import org.cnoma.engine.Mode;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.adaptation.RateFit;
import org.cnoma.mac.harq.HarqEntity;
import org.cnoma.mac.harq.HarqProcess;
import org.cnoma.mac.user.UserContext;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Role;
import org.cnoma.phy.beams.MimoSettings;
import org.jspecify.annotations.Nullable;

/**
 * Sends lost blocks again, oldest first, on the lowest RBs and before the scheduler has its turn.
 *
 * <p>A block that was lost in a pair is repeated in that pair, with the same mode, powers and
 * number of RBs. The partner's signal carries the block that the partner lost in the same grant, or
 * else new data. If the partner can use neither, a weak user's block gets all the power and is
 * still relayed, and a strong user's block is sent alone. A block whose partner has left the cell
 * or is busy is sent alone too.
 *
 * <p>A block that a helper forwarded is forwarded by the same helper again, if that helper is still
 * there and free. Such a grant repeats the blocks that were lost, and takes no new data.
 *
 * <p>With antenna arrays a partner gets no new data beside a retransmission, since further beams
 * use those RBs better. Where beams share RBs, a block returns to the RBs that it had, and leaves
 * them open to others.
 */
final class Retransmissions {
  private final RateFit fit;
  private final RbSet rbs;
  private final int resourceBlocks;
  private final int grantsPerUser;
  private final Downlink downlink;
  private final List<UserContext> users;
  private final boolean arrays;

  /** The layers that each RB still has room for, where beams share RBs; otherwise empty. */
  private final int[] freeLayers;

  private final int maxLayers;
  private long tti;

  /** Makes the retransmissions of a cell. It reads {@code users} anew in each TTI. */
  Retransmissions(
      AirInterface air,
      RateFit fit,
      List<UserContext> users,
      Downlink downlink,
      boolean sharesRbs) {
    arrays = air.arrays().isPresent();
    freeLayers = new int[sharesRbs ? air.carrier().resourceBlocks() : 0];
    maxLayers = air.mac().mimo().map(MimoSettings::maxLayers).orElse(1);
    this.fit = fit;
    this.users = users;
    this.downlink = downlink;
    rbs = air.newRbSet();
    resourceBlocks = air.carrier().resourceBlocks();
    grantsPerUser = air.mac().grantsPerUser();
  }

  /** Adds what is due to the downlink, and returns the number of RBs that this takes. */
  int send(long now) {
    tti = now;
    int used = 0;
    Arrays.fill(freeLayers, maxLayers);
    for (UserContext user = nextUser(used); user != null; user = nextUser(used)) {
      HarqProcess lost = user.harq().takeDue(0);
      used = place(lost, used);
      if (lost.helperUe() == HarqProcess.NO_HELPER) {
        repeat(user, lost);
      } else {
        repeatWithHelper(user, lost);
      }
    }
    return used;
  }

  /** Chooses a block's RBs, and returns how many are then closed to the scheduler. */
  private int place(HarqProcess lost, int usedRbs) {
    if (freeLayers.length > 0) {
      rbs.copy(lost.rbs());
      for (int i = 0; i < rbs.count(); i++) {
        freeLayers[rbs.get(i)] -= lost.block().layers();
      }
      return 0;
    }
    rbs.clear();
    while (rbs.count() < lost.block().rbs()) {
      rbs.add(usedRbs + rbs.count());
    }
    return usedRbs + rbs.count();
  }

  private boolean fits(HarqProcess lost, int usedRbs) {
    for (int i = 0; freeLayers.length > 0 && i < lost.rbs().count(); i++) {
      if (freeLayers[lost.rbs().get(i)] < lost.block().layers()) {
        return false;
      }
    }
    return lost.block().rbs() <= resourceBlocks - usedRbs;
  }

  /** The user with the oldest block that is due and fits. */
  private @Nullable UserContext nextUser(int usedRbs) {
    UserContext next = null;
    long oldestTti = Long.MAX_VALUE;
    for (int i = 0; i < users.size(); i++) {
      UserContext user = users.get(i);
      HarqProcess due = user.harq().due(tti);
      if (due != null
          && due.sentTti() < oldestTti
          && fits(due, usedRbs)
          && user.use().grants() < grantsPerUser
          && !user.use().relaysInHalfDuplex()) {
        next = user;
        oldestTti = due.sentTti();
      }
    }
    return next;
  }

  /**
   * The partner or helper with this UE number. It is null if that UE has left the cell, or needs
   * all its grants for older blocks of its own.
   */
  private @Nullable UserContext freeUser(int ue, HarqProcess lost) {
    for (int i = 0; i < users.size(); i++) {
      UserContext user = users.get(i);
      if (user.ue() == ue) {
        int place = user.harq().placeOfBlockSentWith(lost);
        int ahead = place >= 0 ? place : user.harq().dueCount(tti);
        return user.use().grants() + ahead < grantsPerUser ? user : null;
      }
    }
    return null;
  }

  private static boolean canRelay(UserContext relay, HarqProcess lost) {
    return relay
        .use()
        .canRelay(lost.mode(), lost.relayPowerWatts(), relay.profile().relayBudgetWatts());
  }

  private void repeat(UserContext user, HarqProcess lost) {
    UserContext partner = lost.role() == Role.ALONE ? null : freeUser(lost.partnerUe(), lost);
    boolean isStrong = lost.role() == Role.STRONG;
    if (partner == null
        || !repeatInPair(isStrong ? user : partner, isStrong ? partner : user, lost)) {
      downlink.add(rbs).addSignal(user, lost, 1).complete();
    }
  }

  /** Says whether the pair could be formed again. */
  private boolean repeatInPair(UserContext strong, UserContext weak, HarqProcess lost) {
    if (!canRelay(strong, lost) || weak.use().relaysInHalfDuplex()) {
      return false;
    }
    boolean isStrong = lost.role() == Role.STRONG;
    HarqEntity partner = (isStrong ? weak : strong).harq();
    int place = partner.placeOfBlockSentWith(lost);
    HarqProcess other = place >= 0 ? partner.takeDue(place) : newData(lost, strong, weak);
    if (other.block().empty() && (isStrong || lost.relayPowerWatts() == 0)) {
      partner.discardEmpty(other);
      return false;
    }
    double alpha = other.block().empty() ? 1 : lost.alpha();
    downlink
        .add(rbs)
        .addSignal(weak, isStrong ? other : lost, alpha)
        .addSignal(strong, isStrong ? lost : other, 1 - alpha)
        .complete(null, lost.mode(), lost.relayPowerWatts());
    return true;
  }

  /**
   * A block of new data for the partner of a retransmission. The block is empty if its rate would
   * be below the partner's minimum.
   */
  private HarqProcess newData(HarqProcess lost, UserContext strong, UserContext weak) {
    fit.start(rbs);
    fit.loadStrong(strong.report(), strong.adaptation());
    fit.loadWeak(weak.report(), weak.adaptation(), strong.index(), weak.index());
    boolean forWeak = lost.role() == Role.STRONG;
    UserContext partner = forWeak ? weak : strong;
    double rate =
        forWeak
            ? fit.weakRate(lost.mode(), lost.alpha(), lost.relayPowerWatts())
            : fit.strongRate(lost.mode(), lost.alpha(), lost.relayPowerWatts());
    boolean usable =
        !arrays && partner.profile().meetsMinimum(rate) && partner.harq().freeProcesses(tti) > 0;
    return partner.harq().newBlock(usable ? rate : 0, rbs.count(), 1, lost.mode() == Mode.HD);
  }

  private void repeatWithHelper(UserContext user, HarqProcess lost) {
    boolean isStrong = lost.role() == Role.STRONG;
    UserContext partner = lost.role() == Role.ALONE ? null : freeUser(lost.partnerUe(), lost);
    int place = partner == null ? -1 : partner.harq().placeOfBlockSentWith(lost);
    SentGrant grant = downlink.add(rbs);
    if (partner != null && place >= 0 && !partner.use().relaysInHalfDuplex()) {
      HarqProcess other = partner.harq().takeDue(place);
      grant.addSignal(isStrong ? partner : user, isStrong ? other : lost, lost.alpha());
      grant.addSignal(isStrong ? user : partner, isStrong ? lost : other, 1 - lost.alpha());
    } else if (isStrong) {
      grant.addSignal(user, lost, 1).complete();
      return;
    } else {
      grant.addSignal(user, lost, 1);
    }
    UserContext helper = freeUser(lost.helperUe(), lost);
    if (helper != null && helper.willingToRelay() && canRelay(helper, lost)) {
      grant.complete(helper, lost.mode(), lost.relayPowerWatts());
    } else {
      grant.complete();
    }
  }
}
