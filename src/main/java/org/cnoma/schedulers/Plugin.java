package org.cnoma.schedulers;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.channel.Carrier;
import org.cnoma.settings.Setting;

/**
 * Gives a name, settings and a random stream to a class of your own. That class is a {@link
 * org.cnoma.mac.Scheduler}, a {@link PairingRule} or a {@link PowerRule}; a {@link
 * org.cnoma.channel.Channel}, a {@link org.cnoma.channel.PathLossRule} or a {@link
 * org.cnoma.channel.FadingRule}; or a {@link org.cnoma.traffic.TrafficModel} or a {@link
 * org.cnoma.traffic.TrafficSource}. A class that needs none of them can leave it out. A jar lists
 * its plug-ins as services of this interface.
 *
 * <p>The class needs a constructor without arguments. One instance is made to ask for the name and
 * the settings, and then others for each run, so leave costly work to {@link #start}.
 */
public interface Plugin {
  /** The name that picks it from a jar or from the class path. */
  default String name() {
    return getClass().getSimpleName();
  }

  /** One sentence for {@code cnoma list}. */
  default String description() {
    return "";
  }

  /**
   * Its settings, which are checked with the rest of the scenario. They stand in the section that
   * names the plug-in: a scheduler's key {@code exponent} is given as {@code scheduler.exponent}.
   * Declare input files here, so that they travel with the scenario.
   */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /**
   * Whether it may be called on several threads at once. For a scheduler, return true only if the
   * instances of different cells share no mutable state, such as a static field. For a channel, a
   * path loss or a fading, return true only if the methods that give a gain or a loss change no
   * field.
   */
  default boolean threadSafe() {
    return false;
  }

  /** Called once on each instance of a run, before its first use and before it is restored. */
  default void start(Context context) {}

  /** What a run gives to one instance. */
  interface Context {
    /** The value of one of the plug-in's own {@link #settings}. */
    <T> T get(Setting<T> setting);

    /**
     * The instance's random stream. The seed and the run number fix it, checkpoints save it, and
     * drawing from it changes nothing that another part of the run draws.
     */
    UniformRandomProvider random();

    /** The run's TTI, RBs and power. Every context that a run gives has them. */
    default Carrier carrier() {
      throw new UnsupportedOperationException("this context has no carrier");
    }
  }
}
