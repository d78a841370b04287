package org.cnoma.network;

import org.cnoma.mac.user.Guarantee;
import org.cnoma.mac.user.UserProfile;
import org.cnoma.network.Violation.Cause;
import org.cnoma.network.Violation.Kind;
import org.cnoma.phy.Outcome;
import org.cnoma.phy.Role;
import org.cnoma.phy.Signal;
import org.cnoma.phy.Transmission;
import org.cnoma.traffic.Flow;
import org.cnoma.traffic.PacketFate;

/** Compares what one user gets with its QoS targets, and traces each violation with its cause. */
final class QosMonitor implements Flow.Listener {
  private final UserEquipment user;
  private final UserProfile profile;
  private final Tracer tracer;

  /**
   * Why the user's latest block was lost. It is the cause of any packet that is dropped with that
   * block.
   */
  private Cause lossCause = Cause.DECODING_FAILED;

  // The user's signals of this TTI that have been checked so far.
  private int signalsSeen;
  private int rbs;
  private double rateTimesRbs;
  private double lowestRate;
  private Role roleOfLowest = Role.NONE;
  private boolean anyLost;

  QosMonitor(UserEquipment user, UserProfile profile, Tracer tracer) {
    this.user = user;
    this.profile = profile;
    this.tracer = tracer;
  }

  /**
   * Records the user's signal in one transmission. After the user's last signal of the TTI, this
   * checks the minimum rate on all of its RBs together.
   *
   * @return whether the minimum rate was violated
   */
  boolean checkGrant(Transmission sent, int order) {
    if (signalsSeen++ == 0) {
      rbs = 0;
      rateTimesRbs = 0;
      lowestRate = Double.POSITIVE_INFINITY;
      anyLost = false;
    }
    Signal signal = sent.signal(order);
    boolean onlyRelaysRetransmission =
        order > 0 && signal.empty() && sent.first().block().retransmission() > 0;
    if (!onlyRelaysRetransmission) {
      add(signal, sent.role(order), sent.rbs().count());
    }
    if (signalsSeen < user.context().use().signals()) {
      return false;
    }
    double rate = signalsSeen == 1 ? lowestRate : rateTimesRbs / rbs;
    signalsSeen = 0;
    return rbs > 0 && checkRate(roleOfLowest, anyLost ? lossCause : Cause.LOW_RATE, rate);
  }

  private void add(Signal signal, Role role, int signalRbs) {
    if (signal.lost()) {
      anyLost = true;
      lossCause = signal.outcome() == Outcome.SIC_FAILED ? Cause.SIC_FAILED : Cause.DECODING_FAILED;
    }
    // The block's rate counts, and not its delivered bits: a Shannon rate can meet the minimum and
    // still give less than one bit.
    double rate = signal.lost() ? 0 : signal.block().rate();
    rbs += signalRbs;
    rateTimesRbs += rate * signalRbs;
    if (rate < lowestRate) {
      lowestRate = rate;
      roleOfLowest = role;
    }
  }

  /** Notes that the user was left out, and says whether that broke a minimum rate. */
  boolean leftOut() {
    return checkRate(Role.NONE, Cause.INFEASIBLE, 0);
  }

  private boolean checkRate(Role role, Cause cause, double rate) {
    if (profile.meetsMinimum(rate)) {
      return false;
    }
    tracer.violation(user, role, Kind.MIN_RATE, cause, profile.minRate(), rate);
    return true;
  }

  /** Checks the guaranteed rate, if its window ends with this TTI. */
  void checkWindow(long tti) {
    double bps = profile.guaranteedBps();
    if (bps == 0 || (tti + 1) % profile.guaranteeWindowTtis() != 0) {
      return;
    }
    Guarantee guarantee = user.context().guarantee();
    if (guarantee.broken()) {
      Cause cause = guarantee.brokenByInfeasibility() ? Cause.INFEASIBLE : Cause.NOT_SCHEDULED;
      Flow flow = user.flow();
      boolean byLosses = guarantee.brokenByLosses(flow == null ? 0 : flow.delayedBits());
      tracer.violation(
          user,
          Role.NONE,
          Kind.GUARANTEED_RATE,
          byLosses ? Cause.DECODING_FAILED : cause,
          bps,
          bps * guarantee.fulfilled());
    }
    guarantee.startWindow();
  }

  @Override
  public void offered(long bits) {
    tracer.queueChange(user, bits, 0);
  }

  @Override
  public void dropped(long bits) {
    user.context().guarantee().dropped(bits);
    tracer.queueChange(user, 0, bits);
  }

  @Override
  public void ended(
      long arrivalNanos, long endNanos, long bits, long receivedBits, PacketFate fate) {
    tracer.packet(user, arrivalNanos, endNanos, bits, receivedBits, fate);
    Cause cause =
        switch (fate) {
          case LATE, DEADLINE -> Cause.DEADLINE;
          case QUEUE_FULL -> Cause.QUEUE_FULL;
          case LOST -> lossCause;
          case DELIVERED, USER_LEFT -> null;
        };
    if (cause != null) {
      double ageSeconds = (endNanos - arrivalNanos) / 1e9;
      tracer.violation(
          user, Role.NONE, Kind.DELAY, cause, profile.delayBudgetSeconds(), ageSeconds);
    }
  }
}
