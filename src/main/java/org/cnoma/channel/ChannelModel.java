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
   * Creates a channel without users. A built-in channel is {@link org.cnoma.state.Checkpointed},
   * and its saved state includes its users. A channel that holds files open is {@link
   * java.io.Closeable}.
   */
  Channel create(Seed seed);

  /** The antenna ports of its channels. */
  default Ports ports() {
    return Ports.SINGLE;
  }

  /**
   * Creates a channel without users, and adds any plug-ins that it starts to {@code plugins}, so
   * that the run can save and close them.
   */
  default Channel create(Seed seed, RunningPlugins plugins) {
    return create(seed);
  }

  /** The number of users, where a list or a file gives it. It is the default of the user count. */
  default OptionalInt listedUsers() {
    return OptionalInt.empty();
  }

  /**
   * When each user of a group joins and leaves, if a movement file says so. The stays are sorted by
   * their starts, and the users must be added in that order.
   *
   * @param countByGroup the total number of users of each group, at least up to this group
   */
  default Optional<List<Stay>> stays(int group, List<Integer> countByGroup) {
    return Optional.empty();
  }

  /**
   * Whether every run has the same drop: the users have positions, and neither those nor their mean
   * gains depend on the seed.
   */
  default boolean hasFixedDrop(List<Integer> countByGroup) {
    return false;
  }

  /**
   * Notes a fault if the channel cannot take this many users in each group. The counts include
   * users who arrive later.
   */
  default void checkUsers(Settings settings, List<Integer> countByGroup) {}

  /** The memory that each user takes, in bytes, or 0 if it is too small to matter. */
  default double bytesPerUser() {
    return 0;
  }

  /** Warns, or notes a fault, if the channel does not suit a run of this length. */
  default void checkLength(Settings settings, double runSeconds) {}
}
