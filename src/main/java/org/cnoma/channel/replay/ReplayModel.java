package org.cnoma.channel.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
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
  static final Setting<Path> FILE =
      Setting.file(
          "channel.file",
          "The log to replay: a table of time, user and SNR, a run's channel.csv, a drive test,"
              + " or a trace of ns-3, 5G-LENA or srsUE.");
  private static final Setting<Double> MEAN_SNR =
      Setting.quantity(
          "channel.mean_snr",
          Unit.DECIBEL,
          "10dB",
          "-100dB",
          "100dB",
          "Every user's SNR before fading, where a .fad file is replayed without a log.");

  /** The settings of replay, except for those of {@link RayleighRelayLinks}. */
  public static final List<Setting<?>> SETTINGS =
      Stream.<List<Setting<?>>>of(
              List.of(FILE, MEAN_SNR),
              LogFormat.SETTINGS,
              List.of(BandMap.RBS_PER_BAND, RelayGains.SPREAD),
              Playback.SETTINGS,
              FadingFile.SETTINGS)
          .flatMap(List::stream)
          .toList();

  final Carrier carrier;
  final Optional<FadingFile> fading;
  final Playback playback;
  final SnrLog log;
  final BandMap bandMap;
  final RelayGains relayGains;
  private final boolean listsUsers;

  private ReplayModel(Settings settings, Carrier carrier) {
    this.carrier = carrier;
    fading = FadingFile.read(settings, carrier);
    boolean fadingAlone =
        settings.find(FILE).isEmpty() && settings.find(FadingFile.FILE).isPresent();
    playback = fadingAlone ? Playback.PLAIN : Playback.read(settings);
    Optional<CheckedLog> checked = fadingAlone ? Optional.empty() : readLog(settings, playback);
    listsUsers = checked.isPresent();
    if (checked.isPresent()) {
      log = checked.get().log();
      relayGains = RelayGains.read(settings, carrier, log);
    } else {
      log = SnrLog.constant(fadingAlone ? Levels.ratio(settings.get(MEAN_SNR)) : 1);
      relayGains = RelayGains.rayleigh(settings, carrier);
    }
    bandMap = BandMap.read(settings, log.bands(), carrier.resourceBlocks());
  }

  /** Reads the settings, and checks the files from end to end. Faults are noted in the settings. */
  public static ReplayModel read(Settings settings, Carrier carrier) {
    return new ReplayModel(settings, carrier);
  }

  /** Reads the log. The result is empty if a fault was noted in the settings. */
  private static Optional<CheckedLog> readLog(Settings settings, Playback playback) {
    Path file = settings.get(FILE);
    LogFormat format = LogFormat.read(settings);
    // A missing file has been noted by its setting.
    Optional<CheckedLog> checked =
        Files.isRegularFile(file) ? check(settings, file, format) : Optional.empty();
    if (checked.isEmpty()) {
      // Without the log it is unknown whether these have an effect, so they are marked as used.
      settings.find(BandMap.RBS_PER_BAND);
      settings.find(RelayGains.SPREAD);
      return checked;
    }
    settings.note(file + ": " + checked.get().description());
    checked.get().warnings().forEach(warning -> settings.warn(file + ": " + warning));
    if (format.carrier().isPresent() && !checked.get().hasCarriers()) {
      settings.reject(
          LogFormat.COMPONENT_CARRIER,
          "has no effect here, as the log names no carriers; remove it");
    }
    long lengthNanos = checked.get().log().lengthNanos();
    if (playback.skipNanos() >= lengthNanos) {
      String seconds = Numbers.format(lengthNanos / 1e9);
      settings.reject(Playback.SKIP, "lies past the end of the log, at " + seconds + " s");
    }
    return checked;
  }

  private static Optional<CheckedLog> check(Settings settings, Path file, LogFormat format) {
    Supplier<CheckedLog> reader = () -> LogReader.read(file, format, Spool.MEMORY_BYTES);
    try {
      return Optional.of(settings.cache().read(file, format, CheckedLog.class, reader));
    } catch (BadInputException fault) {
      settings.reject(FILE, String.valueOf(fault.getMessage()));
      return Optional.empty();
    }
  }

  /** Warns if a run of this length goes past the end of the log, or stays on one row of it. */
  @Override
  public void checkLength(Settings settings, double runSeconds) {
    double lastReadSeconds = runSeconds - carrier.ttiSeconds() / 2;
    double logSeconds = (log.lengthNanos() - playback.skipNanos()) / 1e9;
    boolean passesEnd = lastReadSeconds >= logSeconds;
    if (passesEnd && !log.isSnapshot() && settings.find(Playback.AT_END).isEmpty()) {
      settings.warn(
          "the log ends after "
              + Numbers.format(logSeconds)
              + " s, and then starts over; "
              + Playback.AT_END.key()
              + " has the other choices");
    }
    long startNanos = log.originNanos() + playback.skipNanos();
    long waitNanos = log.nextRowNanos(startNanos).orElse(startNanos) - startNanos;
    if (waitNanos / 1e9 > lastReadSeconds) {
      settings.warn(
          "the run never leaves the first row that it plays of the log: the next comes after "
              + (LogText.seconds(waitNanos) + ". If the log's times are in another unit,")
              + (" set " + LogFormat.TIME.unit().key() + ", as to 1ms"));
    }
  }

  @Override
  public void checkUsers(Settings settings, List<Integer> countByGroup) {
    int logged = log.users().size();
    int count = countByGroup.stream().mapToInt(Integer::intValue).sum();
    if (count > logged && log.d2dPairs() > 0) {
      settings.warn(
          ("users beyond the log's " + logged + " replay it in further rounds.")
              + " Users of different rounds have no D2D link, unless channel.mean_d2d gives one");
    }
  }

  @Override
  public Channel create(Seed seed) {
    return new ReplayChannel(this, seed);
  }

  @Override
  public OptionalInt listedUsers() {
    return listsUsers ? OptionalInt.of(log.users().size()) : OptionalInt.empty();
  }
}
