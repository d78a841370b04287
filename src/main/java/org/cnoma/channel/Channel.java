package org.cnoma.channel;

import java.util.Arrays;
import java.util.Optional;
import org.cnoma.input.Internal;
import org.cnoma.state.ParallelLoop;

/**
 * The true gains of a network, all linear and relative to the receiver's thermal noise.
 *
 * <p>A user is identified by its user index, a small number that is reused after the user has left.
 * A band is one RB, or the whole carrier if {@link #bands} is 1.
 *
 * <p>Gains must not depend on which of them are read, nor on what is sent. Otherwise two schedulers
 * would not be compared on the same channel.
 */
public interface Channel {
  /**
   * Moves to a TTI. This is called once for each TTI, in order from 0, after the users who join in
   * that TTI have been added.
   */
  void advance(long tti);

  /** Writes the user's SNR on each band, when its serving cell sends at full power. */
  void snr(int userIndex, double[] perBand);

  /**
   * The wideband SNR at user {@code to} for each watt that user {@code from} of the same cell
   * sends. It is the same in both directions. With several bands, this is the mean by which
   * schedulers choose pairs, and it may leave out fast fading.
   */
  double d2dGain(int from, int to);

  /**
   * A full-duplex relay's self-interference over its noise, for each watt that it sends. It is the
   * same on every band.
   */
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

  /**
   * The number of bands: 1 if all RBs have the same gain and cells do not interfere, and otherwise
   * the number of RBs.
   */
  default int bands() {
    return 1;
  }

  /**
   * Whether a relay's power is divided over its RBs. If so, the D2D and self-interference gains are
   * those of one watt on one RB. If not, they do not depend on the number of RBs, as in the paper.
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
   * Adds a user, who is present from the next call of {@link #advance} on.
   *
   * @param ue its number in the traces, counted from 0 and never reused
   * @param group the index of its group
   */
  default void addUser(int userIndex, int ue, int group) {}

  /** Removes a user. Its index may then be given to a new one. */
  default void removeUser(int userIndex) {}

  /**
   * Whether several threads may read at once, each the gains and interference of different users or
   * the {@link D2dChannel} of a different cell.
   *
   * <p>The name differs from {@code Plugin.threadSafe} because a class that implements both
   * interfaces would otherwise inherit two conflicting defaults.
   */
  @Internal
  default boolean allowsThreads() {
    return false;
  }

  /** Gives the channel the run's threads, which it may use to advance and to sum interference. */
  @Internal
  default void useThreads(ParallelLoop loop) {}

  /** A new reader of the links between the users of one cell. */
  @Internal
  default D2dChannel newD2dChannel() {
    return new D2dChannel.Direct(this);
  }

  /**
   * A reader of single bands. If the channel has one, gains are read only on the bands that need
   * them.
   */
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

  /**
   * The difference between the numbers of consecutive UEs of one cell. It is the number of cells if
   * UEs are assigned to the cells in turn, and otherwise 1.
   */
  @Internal
  default int ueStep() {
    return 1;
  }
}
