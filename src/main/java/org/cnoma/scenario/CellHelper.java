package org.cnoma.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.logging.log4j.LogManager;
import org.cnoma.channel.Channel;
import org.cnoma.channel.ChannelModel;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.network.Network;
import org.cnoma.network.NetworkPlan;
import org.cnoma.settings.Settings;
import org.cnoma.traffic.TrafficModel;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Simulator;

/**
 * Installs a cell, or a network of them, into the caller's own SSJ simulator.
 *
 * <pre>{@code
 * Network cell = new CellHelper().set("users.count", 4).set("traffic.model", "none").install(sim);
 * }</pre>
 */
public final class CellHelper {
  private final Map<String, String> overrides = new LinkedHashMap<>();
  private @Nullable ChannelModel channel;
  private @Nullable SchedulerFactory scheduler;
  private @Nullable TrafficModel traffic;

  /** A helper in which every setting has its default. */
  public CellHelper() {}

  /**
   * Sets one of the network's settings, with a key and a value as in a scenario file. The value is
   * checked by {@link #install}.
   */
  public CellHelper set(String key, String value) {
    overrides.put(key, key + "=" + value);
    return this;
  }

  /** Gives a setting that is a whole number. */
  public CellHelper set(String key, long value) {
    return set(key, Long.toString(value));
  }

  /** Gives a setting that is a number without a unit. */
  public CellHelper set(String key, double value) {
    return set(key, Double.toString(value));
  }

  /** Uses the caller's channel in place of {@code channel.*}. Install only one network with it. */
  public CellHelper channel(Channel own) {
    channel = seed -> own;
    return this;
  }

  /** Gives every user packets from the caller's model, in place of {@code traffic.model}. */
  public CellHelper traffic(TrafficModel own) {
    traffic = own;
    return this;
  }

  /** Uses the caller's schedulers, one for each cell, in place of {@code scheduler.*}. */
  public CellHelper scheduler(Supplier<? extends Scheduler> own) {
    scheduler =
        new SchedulerFactory() {
          @Override
          public String name() {
            return "of the caller";
          }

          @Override
          public Scheduler create(int cell, UniformRandomProvider random) {
            return own.get();
          }
        };
    return this;
  }

  /**
   * Builds the network. Its first TTI starts at the simulator's present time, so call {@link
   * Simulator#init} before this and not after, since that empties the event list.
   *
   * @throws org.cnoma.input.BadInputException with every fault of the settings
   */
  public Network install(Simulator simulator) {
    Settings settings = Settings.parse(traffic == null ? "{}" : "traffic: {model: none}");
    settings = settings.with(List.copyOf(overrides.values()));
    NetworkReader reader = new NetworkReader(settings);
    NetworkPlan plan = reader.read(channel, scheduler);
    settings.finish(Scenario.catalog());
    settings.warnings().forEach(warning -> LogManager.getLogger(CellHelper.class).warn(warning));
    return new Network(traffic == null ? plan : plan.withTraffic(traffic), simulator);
  }
}
