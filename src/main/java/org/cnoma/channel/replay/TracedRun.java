package org.cnoma.channel.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * Reads the scenario that lies beside a run's channel.csv, to learn how that run treated its relay
 * gains.
 */
final class TracedRun {
  private static final Setting<String> MODEL = Setting.text("channel.model", "rayleigh", "");

  private TracedRun() {}

  /** Whether the run divided a relay's power over its RBs. Empty if the log is in no run folder. */
  static Optional<Boolean> spreadsRelayPower(Path log) {
    if (!String.valueOf(log.getFileName()).matches("channel\\.csv(\\.gz)?")
        || !Files.exists(log.resolveSibling("manifest.json"))) {
      return Optional.empty();
    }
    try {
      Settings scenario = Settings.load(log.resolveSibling("scenario.yaml"), List.of());
      return switch (Words.fold(scenario.get(MODEL))) {
        case "rayleigh" -> Optional.of(false);
        case "replay" -> scenario.find(RelayGains.SPREAD).or(() -> Optional.of(false));
        case "freespace", "logdistance", "uma", "umi", "rma", "inh" -> Optional.of(true);
        default -> Optional.empty();
      };
    } catch (BadInputException unreadable) {
      return Optional.empty();
    }
  }
}
