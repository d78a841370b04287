package org.cnoma.channel.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.Channel;
import org.cnoma.channel.ChannelModel;
import org.cnoma.channel.RayleighRelayLinks;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.settings.Levels;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;
import org.cnoma.state.Seed;

/** One cell whose SNRs come from a log, from a fading file, or from both. */
public final class ReplayModel implements ChannelModel {
  private static final Setting<Path> FILE =
      Setting.file(
          "channel.file",
          "The log to replay: a table of time, user and SNR, a drive test, or ns-3's"
              + " DlRsrpSinrStats.txt.");
  private static final Setting<Double> MEAN_SNR =
      Setting.quantity(
          "channel.mean_snr",
          Unit.DECIBEL,
          "10dB",
          "-100dB",
          "100dB",
          "Every user's SNR before fading, where a .fad file is replayed without a log.");

  /** The settings of replay, but for those of {@link RayleighRelayLinks}. */
  public static final List<Setting<?>> SETTINGS =
      Stream.<List<Setting<?>>>of(
              List.of(FILE, MEAN_SNR), LogFormat.SETTINGS, Playback.SETTINGS, FadingFile.SETTINGS)
          .flatMap(List::stream)
          .toList();

  final Carrier carrier;
  final Optional<FadingFile> fading;
  final RayleighRelayLinks.Means relayLinks;
  final Playback playback;
  final SnrLog log;
  private final boolean listsUsers;

  private ReplayModel(Settings settings, Carrier carrier) {
    this.carrier = carrier;
    fading = FadingFile.read(settings, carrier);
    relayLinks = RayleighRelayLinks.Means.read(settings, carrier);
    if (settings.find(FILE).isEmpty() && settings.find(FadingFile.FILE).isPresent()) {
      playback = Playback.PLAIN;
      log = SnrLog.constant(Levels.ratio(settings.get(MEAN_SNR)));
      listsUsers = false;
    } else {
      playback = Playback.read(settings);
      Optional<SnrLog> read = readLog(settings, playback);
      log = read.orElseGet(() -> SnrLog.constant(1));
      listsUsers = read.isPresent();
    }
  }

  /** Reads the settings, and checks the files from end to end. Faults are noted in the settings. */
  public static ReplayModel read(Settings settings, Carrier carrier) {
    return new ReplayModel(settings, carrier);
  }

  private static Optional<SnrLog> readLog(Settings settings, Playback playback) {
    Path file = settings.get(FILE);
    LogReader reader = new LogReader(file, settings, new Spool(Spool.PAGES_IN_MEMORY));
    if (!Files.isRegularFile(file)) {
      return Optional.empty(); // The setting has noted its own fault.
    }
    try {
      SnrLog log = reader.read();
      if (playback.skipNanos() >= log.lengthNanos()) {
        String seconds = Numbers.format(log.lengthNanos() / 1e9);
        settings.reject(Playback.SKIP, "lies past the end of the log, at " + seconds + " s");
      }
      return Optional.of(log);
    } catch (BadInputException fault) {
      settings.reject(FILE, String.valueOf(fault.getMessage()));
      return Optional.empty();
    }
  }

  /** Warns if a run of this length goes past the end of the log, and nobody said what then. */
  @Override
  public void checkLength(Settings settings, double runSeconds) {
    double logSeconds = (log.lengthNanos() - playback.skipNanos()) / 1e9;
    boolean passesEnd = runSeconds - carrier.ttiSeconds() / 2 >= logSeconds;
    if (passesEnd && !log.isSnapshot() && settings.find(Playback.AT_END).isEmpty()) {
      settings.warn(
          "the log ends after "
              + Numbers.format(logSeconds)
              + " s, and then starts over; "
              + Playback.AT_END.key()
              + " has the other choices");
    }
  }

  @Override
  public Channel create(Seed seed) {
    return new ReplayChannel(this, seed);
  }

  @Override
  public OptionalInt listedUsers() {
    return listsUsers ? OptionalInt.of(log.tracks().size()) : OptionalInt.empty();
  }
}
