package org.cnoma.plugins;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.channel.Carrier;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.SchedulerException;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.schedulers.PairingRule;
import org.cnoma.schedulers.PowerRule;
import org.cnoma.schedulers.builtin.BuiltIn;
import org.cnoma.schedulers.equalshare.EqualShares;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Makes schedulers from a plug-in's class.
 *
 * @param rest the remainder of {@code cnoma}, for a class that is a rule and not a whole scheduler
 * @param carrier null until {@link #withCarrier} gives it
 */
record PluginFactory(
    PluginClass plugin, Settings values, @Nullable EqualShares rest, @Nullable Carrier carrier)
    implements SchedulerFactory {

  static SchedulerChoice choice(PluginClass plugin) {
    boolean whole = Scheduler.class.isAssignableFrom(plugin.type());
    boolean pairs = PairingRule.class.isAssignableFrom(plugin.type());
    boolean powers = PowerRule.class.isAssignableFrom(plugin.type());
    List<Setting<?>> shared = whole ? List.of() : EqualShares.settings(pairs, powers);
    plugin.requireDistinct(shared);
    return new SchedulerChoice(
        plugin.name(),
        plugin.description(),
        Stream.concat(plugin.settings().stream(), shared.stream()).toList(),
        settings ->
            new PluginFactory(
                plugin,
                plugin.read(settings),
                whole ? null : EqualShares.read(settings, pairs, powers),
                null));
  }

  @Override
  public String name() {
    return plugin.name();
  }

  @Override
  public boolean threadSafe() {
    return plugin.threadSafe();
  }

  /** A rule leaves the other decisions to {@code cnoma}, and so changes with it. */
  @Override
  public int revision() {
    return rest == null ? 1 : BuiltIn.cnoma().revision();
  }

  @Override
  public SchedulerFactory withCarrier(Carrier given) {
    return new PluginFactory(plugin, values, rest, given);
  }

  @Override
  public SchedulerFactory forRun() {
    return new PluginFactory(plugin.forRun(), values, rest, carrier);
  }

  @Override
  public Scheduler create(int cell, UniformRandomProvider random) {
    Object instance = plugin.newInstance();
    try {
      plugin.start(instance, values, Objects.requireNonNull(carrier), random);
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw new SchedulerException(name(), cell, 0, "failed to start: " + e, e);
    }
    if (rest == null) {
      return (Scheduler) instance;
    }
    return RuleHost.of(
        rest.create(
            instance instanceof PairingRule pairing ? pairing : null,
            instance instanceof PowerRule power ? power : null,
            random),
        instance);
  }
}
