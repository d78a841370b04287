package org.cnoma.mac;

import org.cnoma.engine.Mode;
import org.cnoma.input.Internal;

/**
 * A set of RBs for one user or a pair. A user served alone counts as the strong one.
 *
 * <p>Unless {@link #rates} says otherwise, each user gets the highest rate that the reported
 * channel carries on exactly these RBs. A grant without RBs is not sent.
 */
public interface Grant {
  Grant addRb(int rb);

  /** Adds RBs {@code first} to {@code first + count - 1}. */
  Grant addRbs(int first, int count);

  /** Adds the RBs {@code list[from]} to {@code list[to - 1]}. */
  @Internal
  default Grant addRbs(int[] list, int from, int to) {
    for (int i = from; i < to; i++) {
      addRb(list[i]);
    }
    return this;
  }

  /** Takes all RBs away, so that others can be added. */
  Grant clearRbs();

  int rbCount();

  /** Changes a pair's mode and powers, as {@link Grants#pair} takes them. */
  Grant power(Mode mode, double alpha, double relayPowerWatts);

  /**
   * Has a user who gets nothing in this grant decode and forward the block of the lone or the weak
   * user. This helper may be an {@linkplain CellState#idleRelays idle user} or one with data, and
   * the grant counts towards its {@link CellState#maxGrants}. A pair's strong user then stays
   * silent. {@link #power} undoes this.
   *
   * @param mode {@code HD} or {@code FD}, within the relay's ability
   * @param relayPowerWatts within the relay's budget
   */
  default Grant relayBy(int relay, Mode mode, double relayPowerWatts) {
    throw new UnsupportedOperationException("this grant takes no relay");
  }

  /**
   * Sets a pair's alpha to the least that gives the weak user this rate on the granted RBs. A pair
   * solved on mean gains needs this wherever RBs differ, and under an outer loop, which may ask
   * more of the strong user's SIC than the pair's problem shows.
   *
   * @return false, with alpha unchanged, if no alpha gives that rate
   */
  boolean fitAlpha(double weakRate);

  double alpha();

  /**
   * Spreads a lone user's block over this many layers, up to {@link Antennas#maxUserLayers}. A
   * grant starts with one, and a pair or a user with a relay cannot have more. Rates count all
   * layers together.
   */
  default Grant layers(int count) {
    if (count != 1) {
      throw new IllegalArgumentException(
          "without antenna arrays a grant has 1 layer, not " + count);
    }
    return this;
  }

  /**
   * Gives one layer's precoder on one sub-band: a weight for each port of the base station, which
   * is copied and scaled to unit length. Layers and sub-bands without one, and retransmissions,
   * take the precoder that {@code mimo.precoder} names, which aims at the strong user, or else at
   * the relay or the lone user.
   */
  default Grant precoder(int layer, int subband, double[] real, double[] imaginary) {
    throw new IllegalArgumentException("without antenna arrays a grant takes no precoder");
  }

  /**
   * Claims rates of the scheduler's own choice, in bit/s/Hz; the weak one is 0 for a user alone. A
   * rate that the true channel cannot carry is a lost block.
   */
  Grant rates(double strongRate, double weakRate);

  /** The strong user's rate as the grant now stands, in bit/s/Hz over the whole TTI. */
  double strongRate();

  /** The weak user's rate as the grant now stands; 0 for a user alone. */
  double weakRate();

  /**
   * Withdraws the grant. Cancelling the newest one frees its memory, so a scheduler may try out any
   * number of grants.
   */
  void cancel();
}
