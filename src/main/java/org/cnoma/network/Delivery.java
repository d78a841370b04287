package org.cnoma.network;

import org.cnoma.engine.Mode;
import org.cnoma.input.Internal;
import org.cnoma.phy.Outcome;
import org.cnoma.phy.Role;

/** One grant as it was sent, and what came of it. */
public interface Delivery {
  long tti();

  int cell();

  int rbCount();

  /** The carrier's number for the grant's i-th RB. */
  int rb(int i);

  /** With antenna arrays, the number of its beam among its cell's in this TTI; otherwise 0. */
  default int beam() {
    return 0;
  }

  /** The MIMO layers of its beam. */
  default int layers() {
    return 1;
  }

  /**
   * The RBs that this grant adds to the resource utilization. An RB that several beams share is
   * counted for only one of them.
   */
  @Internal
  default int countedRbs() {
    return rbCount();
  }

  /** Whether it serves a pair. If not, it has only {@link #strong}. */
  boolean paired();

  /** {@code HD} or {@code FD} where a user was told to relay, and otherwise {@code NOMA}. */
  Mode mode();

  /** Whether the {@link #relay} is a user that gets nothing in this grant. */
  default boolean hasHelper() {
    return false;
  }

  /** The user that relays in {@code HD} and {@code FD}: the helper, or else the strong user. */
  default User relay() {
    return strong().user();
  }

  /** The weak user's share of the base station's power; 0 unless the grant serves a pair. */
  double alpha();

  /** The relay power that was granted. */
  double relayPowerWatts();

  /** The energy that the {@link #relay} sent; 0 if it had no power or did not decode. */
  double relayJoules();

  /** The energy that the base station sent on these RBs, in this grant's beam. */
  double baseStationJoules();

  /** The block of the strong user, or of the user served alone. */
  Block strong();

  /** The block of a pair's weak user. Where a lone user has a helper, this is that user's block. */
  Block weak();

  /** One user's part of a grant. */
  interface Block {
    User user();

    Role role();

    /** Bit/s/Hz on the grant's RBs over the whole TTI. */
    double rate();

    /** The size of the transport block, padding included. */
    long sizeBits();

    /** The user's bits that arrived; 0 unless the block was decoded. */
    long deliveredBits();

    /** The MCS index; -1 in a link model that has none. */
    int mcs();

    /** 0 for a first transmission, then 1, 2 and so on under HARQ. */
    int retransmission();

    /** The true effective SINR that it was decoded on, earlier transmissions included. */
    double sinr();

    Outcome outcome();
  }
}
