package org.cnoma.plugins;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.Channel;
import org.cnoma.channel.ChannelModel;
import org.cnoma.channel.PathLossRule;
import org.cnoma.channel.fading.FadingModel;
import org.cnoma.channel.physical.ChannelRules;
import org.cnoma.input.BadInputException;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.state.RunningPlugins;
import org.cnoma.state.Seed;
import org.cnoma.traffic.TrafficModel;
import org.cnoma.traffic.TrafficSettings;

/**
 * Reads the plug-ins that model the channel and the traffic. If the scenario names a built-in
 * model, a method returns an empty result and leaves that setting for the model's own reader.
 */
public final class ModelPlugins {
  private enum PathLossModel {
    BUILT_IN
  }

  private static final Setting<PathLossModel> PATH_LOSS =
      Setting.choice(
              PluginKind.PATH_LOSS.key(),
              PathLossModel.BUILT_IN,
              "The law of path loss from the sites. By default it is that of channel.model.")
          .withoutDefault()
          .orPlugin();

  /** Their settings, apart from those that plug-ins declare. */
  public static final List<Setting<?>> SETTINGS =
      List.of(
          PluginKind.CHANNEL.choiceInJar(),
          PATH_LOSS,
          PluginKind.PATH_LOSS.choiceInJar(),
          PluginKind.FADING.choiceInJar(),
          PluginKind.TRAFFIC.choiceInJar());

  private ModelPlugins() {}

  /**
   * The channel plug-in that the scenario names. {@code model} is the setting {@code
   * channel.model}.
   */
  public static Optional<ChannelModel> channel(Setting<?> model, Settings top, Carrier carrier) {
    return read(PluginKind.CHANNEL, model, top, carrier, CheckedChannel::new)
        .map(
            starter ->
                new ChannelModel() {
                  @Override
                  public Channel create(Seed seed) {
                    return create(seed, new RunningPlugins());
                  }

                  @Override
                  public Channel create(Seed seed, RunningPlugins plugins) {
                    return starter.start(seed, plugins);
                  }
                });
  }

  /** The path loss and fading plug-ins, for a channel model with positions. */
  public static ChannelRules rules(Settings top, Carrier carrier) {
    Optional<RunningPlugins.Starter<PathLossRule>> pathLoss =
        read(PluginKind.PATH_LOSS, PATH_LOSS, top, carrier, CheckedPathLoss::new);
    if (pathLoss.isEmpty()) {
      top.find(PATH_LOSS);
    }
    return new ChannelRules(
        pathLoss, read(PluginKind.FADING, FadingModel.CHOICE, top, carrier, CheckedFading::new));
  }

  /** The plug-in that a group's {@code traffic.model} names. */
  public static Optional<RunningPlugins.Starter<TrafficModel>> traffic(
      Settings group, Carrier carrier) {
    return read(PluginKind.TRAFFIC, TrafficSettings.MODEL, group, carrier, CheckedTraffic::new);
  }

  /**
   * Reads one plug-in. A fault is recorded in the settings, and the result is then a placeholder
   * that is never started.
   */
  private static <T> Optional<RunningPlugins.Starter<T>> read(
      PluginKind kind,
      Setting<?> model,
      Settings view,
      Carrier carrier,
      Function<PluginHost, T> checked) {
    Optional<String> name = view.otherText(model);
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Setting<String> asText = Setting.text(model.key(), "", model.help());
    Optional<PluginClass> found = Optional.empty();
    try {
      if (PluginFiles.isJava(name.get())) {
        found = view.asFile(asText).map(file -> PluginFiles.one(kind, file, view));
      } else {
        found = Services.find(name.get(), Services.onClassPath(kind));
        if (found.isEmpty()) {
          return Optional.empty();
        }
        view.find(asText);
      }
    } catch (BadInputException e) {
      view.reject(model, String.valueOf(e.getMessage()));
    }
    if (found.isEmpty()) {
      view.excuse(kind.section());
      return Optional.of(
          (seed, plugins) -> {
            throw new IllegalStateException(model.key() + " has a fault");
          });
    }
    PluginClass plugin = found.get();
    Settings values = plugin.read(view);
    return Optional.of(
        (seed, plugins) -> {
          PluginHost host = new PluginHost(plugin.forRun(), values, carrier, seed);
          plugins.add(host);
          return checked.apply(host);
        });
  }
}
