package org.cnoma.channel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.cnoma.input.Internal;
import org.cnoma.settings.Settings;
import org.cnoma.state.RunningPlugins;
import org.cnoma.state.Seed;

/** A channel's checked settings, from which each run makes its channel. */
@Internal
@FunctionalInterface
public interface ChannelModel {
  /**
   * A channel with no users yet. A built-in one is {@link org.cnoma.state.Checkpointed}, and its
   * state includes its users. One that holds files open is {@link java.io.Closeable}.
   */
  Channel create(Seed seed);

  /** The antenna ports of its channels. */
  default Ports ports() {
    return Ports.SINGLE;
  }

  /** The same, for a run that saves and closes the plug-ins that the channel starts. */
  default Channel create(Seed seed, RunningPlugins plugins) {
    return create(seed);
  }

  /** The number of users, where a list or a file gives it. It is the default of the user count. */
  default OptionalInt listedUsers() {
    return OptionalInt.empty();
  }

  /**
   * When each user of a group is in the network, where a movement file says so. The stays are in
   * the order of their starts, and the users must be added in that order.
   *
   * @param countByGroup how many users each group has in all, up to this group at least
   */
  default Optional<List<Stay>> stays(int group, List<Integer> countByGroup) {
    return Optional.empty();
  }

  /** Whether these users have places, and neither those nor their mean gains depend on the seed. */
  default boolean hasFixedDrop(List<Integer> countByGroup) {
    return false;
  }

  /** Notes a fault if the channel cannot take these numbers of users in all, arrivals included. */
  default void checkUsers(Settings settings, List<Integer> countByGroup) {}

  /** The memory that each user takes, where that is much more than in other channels. */
  default double bytesPerUser() {
    return 0;
  }

  /** Warns, or notes a fault, if the channel does not suit a run of this length. */
  default void checkLength(Settings settings, double runSeconds) {}
}
