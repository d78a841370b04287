package org.cnoma.channel;

import java.util.Arrays;
import java.util.Optional;
import org.cnoma.input.Internal;
import org.cnoma.state.ParallelLoop;

/**
 * The true gains of a network, all linear and relative to the receiver's thermal noise.
 *
 * <p>A user is named by its user index: a small number that is given again once the user has left.
 * Gains must not depend on which of them are read, nor on what is sent. Only then do two schedulers
 * meet the same channel.
 */
public interface Channel {
  /** Moves to a TTI. Called once for each, in order from 0, after that TTI's users were added. */
  void advance(long tti);

  /** Writes the user's SNR from its serving cell at full power, one value a band. */
  void snr(int userIndex, double[] perBand);

  /**
   * The SNR at one user for each watt that another of its cell sends, over the whole carrier. With
   * several bands this is the mean that schedulers pair on, and it may leave fading out. It is the
   * same in both directions.
   */
  double d2dGain(int from, int to);

  /** A full-duplex relay's interference to itself for each watt, the same on every band. */
  double selfInterference(int userIndex);

  /** Writes {@link #d2dGain} on each of the first {@code count} listed bands. */
  default void d2dGainOnBands(int from, int to, int[] bands, int count, double[] out) {
    Arrays.fill(out, 0, count, d2dGain(from, to));
  }

  /** Writes {@link #d2dGain} to each of the first {@code count} listed users. */
  default void d2dGainToUsers(int from, int[] to, int count, double[] out, int offset) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = d2dGain(from, to[i]);
    }
  }

  /** 1 where all RBs are alike and cells do not interfere; otherwise the number of RBs. */
  default int bands() {
    return 1;
  }

  /**
   * Whether a relay's power is divided over its RBs, with D2D and self-interference gains given for
   * a watt on one RB. If not, the gains hold whatever the number of RBs, as in the paper.
   */
  default boolean spreadsRelayPower() {
    return false;
  }

  default int cells() {
    return 1;
  }

  /** The cell that serves the user in this TTI. A change is a handover. */
  default int servingCell(int userIndex) {
    return 0;
  }

  /**
   * A user joins, from the TTI that is advanced to next.
   *
   * @param ue its number in the traces, counted from 0 and never given twice
   * @param group the index of its group
   */
  default void addUser(int userIndex, int ue, int group) {}

  /** A user leaves, and its index is free. */
  default void removeUser(int userIndex) {}

  /**
   * Whether different users' gains and interference may be read side by side, and so may the
   * readers of different cells. It is not named {@code threadSafe}, since a user's class could not
   * then inherit that method from {@code Plugin} as well.
   */
  @Internal
  default boolean allowsThreads() {
    return false;
  }

  /** Offers the run's threads, for the work of {@link #advance} and of the interference. */
  @Internal
  default void useThreads(ParallelLoop loop) {}

  /** A new reader of the links between the users of one cell. */
  @Internal
  default D2dChannel newD2dChannel() {
    return new D2dChannel.Direct(this);
  }

  /** A reader of single bands. Where there is one, gains are read only when they are needed. */
  @Internal
  default Optional<BandGains> bandGains() {
    return Optional.empty();
  }

  /** The interference between cells, where there is any. */
  @Internal
  default Optional<Interference> interference() {
    return Optional.empty();
  }

  /**
   * The matrices of the downlink, where either end has more than one antenna port. {@link #snr} is
   * then that from the base station's port 0, averaged over the user's ports.
   */
  @Internal
  default Optional<SpatialChannel> spatial() {
    return Optional.empty();
  }

  /** Where the user is now, in a channel with positions. */
  @Internal
  default Optional<Placement> placement(int userIndex) {
    return Optional.empty();
  }

  /** Whether the links from the sites are sums of rays, which have {@link #spreads}. */
  @Internal
  default boolean hasRays() {
    return false;
  }

  /** The spreads of the user's serving link. Only the thread that advances the channel may ask. */
  @Internal
  default Optional<Spreads> spreads(int userIndex) {
    return Optional.empty();
  }

  /** Where the cell's antenna is, in a channel with positions. */
  @Internal
  default Optional<Antenna> antenna(int cell) {
    return Optional.empty();
  }

  /** The number of cells, if UEs are dealt out to them in turn, and otherwise 1. */
  @Internal
  default int ueStep() {
    return 1;
  }
}
