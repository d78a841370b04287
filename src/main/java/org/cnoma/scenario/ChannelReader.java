package org.cnoma.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.ChannelModel;
import org.cnoma.channel.Ports;
import org.cnoma.channel.RayleighModel;
import org.cnoma.channel.RayleighRelayLinks;
import org.cnoma.channel.physical.PhysicalModel;
import org.cnoma.channel.replay.ReplayModel;
import org.cnoma.phy.beams.MimoSettings;
import org.cnoma.plugins.ModelPlugins;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/** Chooses the channel model, which reads its own settings. */
final class ChannelReader {
  private enum Kind {
    RAYLEIGH,
    REPLAY,
    FREE_SPACE,
    LOG_DISTANCE,
    UMA,
    UMI,
    RMA,
    INH
  }

  private static final Setting<Kind> MODEL =
      Setting.choice(
              "channel.model",
              Kind.RAYLEIGH,
              "The channel: rayleigh is the paper's model without geometry, replay reads gains"
                  + " from a file, and the others are path loss models.")
          .orPlugin();

  static final List<Setting<?>> SETTINGS =
      Stream.of(
              List.of(MODEL),
              RayleighModel.SETTINGS,
              RayleighRelayLinks.SETTINGS,
              Ports.SETTINGS,
              ReplayModel.SETTINGS,
              PhysicalModel.SETTINGS,
              ModelPlugins.SETTINGS)
          .<Setting<?>>flatMap(List::stream)
          .toList();

  private ChannelReader() {}

  static ChannelModel read(Settings settings, List<Settings> groups, Carrier carrier) {
    Optional<ChannelModel> plugin = ModelPlugins.channel(MODEL, settings, carrier);
    if (plugin.isPresent()) {
      return plugin.get();
    }
    if (settings.otherText(MODEL).isPresent()) {
      // The model is misspelt, so it is unknown which of the channel's settings have an effect.
      Stream.concat(SETTINGS.stream(), MimoSettings.SETTINGS.stream())
          .forEach(setting -> groups.forEach(group -> group.excuse(setting.key())));
    }
    Kind kind = settings.get(MODEL);
    return switch (kind) {
      case RAYLEIGH -> RayleighModel.read(settings, carrier);
      case REPLAY -> ReplayModel.read(settings, carrier);
      case FREE_SPACE, LOG_DISTANCE, UMA, UMI, RMA, INH ->
          PhysicalModel.read(
              settings, groups, kind.name(), carrier, ModelPlugins.rules(settings, carrier));
    };
  }
}
