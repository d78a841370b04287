package org.cnoma.mac;

import java.util.Arrays;
import java.util.Optional;
import org.cnoma.engine.CellProblem;
import org.cnoma.engine.PairProblem;
import org.cnoma.engine.RelayAbility;
import org.cnoma.input.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What a base station knows of its cell in one TTI.
 *
 * <p>It lists the users that have data and the RBs that are free, each numbered from 0: HARQ
 * retransmissions have already taken theirs. A user's index can change from TTI to TTI; {@link #ue}
 * does not. Gains are linear and come from the latest reports. They are relative to the noise plus
 * the interference last measured. The safety margin has been taken off all of them except the
 * self-interference. Rates are in bit/s/Hz on the user's own RBs over a whole TTI.
 */
public interface CellState {
  int cell();

  /** The number of this TTI, from 0. */
  long tti();

  double ttiSeconds();

  double rbBandwidthHz();

  /** The bits that this cell has delivered since the start, to all of its users. */
  long deliveredBits();

  /** The violations of a minimum rate in this cell since the start, in user-TTIs. */
  long minRateViolations();

  /** The number of free RBs, at least 1. */
  int resourceBlocks();

  /** The number of users with data, at least 1. They stand in the order of their UE numbers. */
  int users();

  /**
   * The number of users without data that are willing to {@linkplain Grant#relayBy relay}. Their
   * indexes follow those of the users with data, from {@link #users} on, in the order of their UE
   * numbers. Every method that takes a user's index also accepts an idle relay's.
   */
  default int idleRelays() {
    return 0;
  }

  /** The most grants that the user may be in, as a receiver or a relay; at least 1. */
  default int maxGrants(int user) {
    return 1;
  }

  /**
   * Whether the user may relay in half duplex. It may not if it lacks the ability, or if it must
   * listen to a retransmission in the second half of this TTI.
   */
  default boolean mayRelayInHalfDuplex(int user) {
    return relayAbility(user) != RelayAbility.NONE;
  }

  /** The user's number in the traces. */
  int ue(int user);

  /**
   * The spacing of the UE numbers in this cell. It is 1, unless users are assigned to several
   * {@code channel.sectors} in turn.
   */
  @Internal
  default int ueStep() {
    return 1;
  }

  /** The TTI in which the latest regular reports on the links from the base station arrived. */
  @Internal
  default long reportTti() {
    return tti();
  }

  /** The working memory of the thread that schedules this cell now, if it has any. */
  @Internal
  default @Nullable Scratch scratch() {
    return null;
  }

  /**
   * The reported channel matrices, if either end has several antenna ports. A user's {@link #snr}
   * is then that of one layer, on a beam that is aimed at it and has an RB to itself.
   */
  default Optional<Antennas> antennas() {
    return Optional.empty();
  }

  /** Whether all RBs are alike, so that it does not matter which ones a user gets. */
  boolean flat();

  /** The user's mean SNR over the carrier, at the base station's full power. */
  double snr(int user);

  /** The user's SNR on one RB. */
  double snr(int user, int rb);

  /** Writes the user's SNR on each free RB. */
  @Internal
  default void snrs(int user, double[] out) {
    for (int rb = 0; rb < resourceBlocks(); rb++) {
      out[rb] = snr(user, rb);
    }
  }

  /**
   * For each i below {@code count}, writes {@link #rateAlone} at {@code sinrs[i]} on all free RBs.
   * The two arrays may be the same.
   */
  @Internal
  default void ratesAlone(int user, double[] sinrs, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = rateAlone(user, sinrs[i], resourceBlocks());
    }
  }

  /** The weak user's mean SNR for each watt that the strong one relays on this many RBs. */
  double d2dGain(int strong, int weak, int rbs);

  /** Writes {@link #d2dGain} as reported on each free RB. A flat channel gives a single value. */
  @Internal
  default void d2dGains(int strong, int weak, int rbs, double[] out) {
    Arrays.fill(out, 0, flat() ? 1 : resourceBlocks(), d2dGain(strong, weak, rbs));
  }

  /** The user's interference to itself for each watt that it relays on this many RBs. */
  double selfInterference(int user, int rbs);

  /** The most power that the user may relay with, over all of its grants together. */
  double relayBudgetWatts(int user);

  RelayAbility relayAbility(int user);

  /** The share of the weak user's signal that remains after SIC. */
  double sicResidual();

  /** The rate that the link model gives the user alone on this many RBs at this SINR. */
  double rateAlone(int user, double sinr, int rbs);

  /** The rate that the user needs whenever it is served; 0 if it has no minimum. */
  double minRate(int user);

  /** The user's guaranteed bit rate; 0 if it has none. */
  double guaranteedBps(int user);

  /** The bits that the user is behind its guaranteed rate in the present window; 0 or more. */
  double guaranteeDeficitBits(int user);

  /** The longest delay that the user's packets may have; infinite if there is no limit. */
  double delayBudgetSeconds(int user);

  /** The bits that wait to be sent; {@link Long#MAX_VALUE} for a full buffer. */
  long queuedBits(int user);

  /** How long the oldest waiting packet has waited; 0 for a full buffer. */
  double headOfLineSeconds(int user);

  /**
   * The rate of new data sent to the user, averaged exponentially from 0. Lost blocks count too,
   * because a fair scheduler would otherwise give ever more RBs to a user whose reports are wrong.
   */
  double averageBps(int user);

  /** The last TTI in which the user had a grant, other than as a helper; -1 if there was none. */
  long lastServedTti(int user);

  /** The bits that reached the user in the TTI before this one. */
  long lastDeliveredBits(int user);

  /** Whether the user lost a block in the TTI before this one. */
  boolean lastBlockLost(int user);

  /**
   * Sets up the engine's problem for one pair on this many RBs: mean gains, the relay's limits, and
   * the SINRs that the link model needs for the two minimum rates. The weights become equal.
   */
  void describePair(int strong, int weak, int rbs, PairProblem out);

  /** Sets up the engine's problem for all users, if each pair gets this many RBs. */
  void describeCell(int rbsPerPair, CellProblem out);
}
