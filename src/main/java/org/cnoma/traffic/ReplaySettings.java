package org.cnoma.traffic;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * The checked settings of replayed traffic. With k traces, UE n replays trace n mod k.
 *
 * @param delayNanos the silence before the first packet of a file that is played from its start
 */
record ReplaySettings(
    List<PacketTrace> traces, boolean loops, boolean randomStart, long delayNanos) {
  static final Setting<Path> FILE =
      Setting.file(
          "traffic.file",
          "The packet file to replay: a table of sizes with times or gaps, Wireshark's CSV, or a list of frames from ffprobe, Evalvid or a GDF file.");
  private static final Setting<Boolean> LOOP =
      Setting.flag(
          "traffic.loop",
          true,
          "Whether replay starts over at the end of its file, or falls silent.");
  private static final Setting<Boolean> RANDOM_START =
      Setting.flag(
          "traffic.random_start",
          true,
          "Whether each user joins a looped file at a random moment, or at its first row.");

  static final List<Setting<?>> SETTINGS =
      Stream.concat(Stream.of(FILE, LOOP, RANDOM_START), PacketFormat.SETTINGS.stream()).toList();

  /** Reads the settings and their file. The result is empty if a fault was noted. */
  static Optional<ReplaySettings> read(Settings settings) {
    Path path = settings.get(FILE);
    boolean loops = settings.get(LOOP);
    boolean randomStart = loops && settings.get(RANDOM_START);
    PacketFormat format = PacketFormat.read(settings);
    if (!Files.isRegularFile(path)) {
      return Optional.empty(); // The setting has noted its own fault.
    }
    try {
      PacketFile file =
          settings
              .cache()
              .read(path, format, PacketFile.class, () -> PacketFile.read(path, format));
      file.warnings().forEach(settings::warn);
      ReplaySettings replay =
          new ReplaySettings(timed(settings, path, file), loops, randomStart, file.delayNanos());
      settings.note(path + ": " + file.layout() + ": " + replay.summary());
      return Optional.of(replay);
    } catch (BadInputException fault) {
      settings.reject(FILE, String.valueOf(fault.getMessage()));
      return Optional.empty();
    }
  }

  TrafficModel model() {
    return (ue, random) -> {
      PacketTrace trace = traces.get(ue % traces.size());
      return new ReplaySource(
          trace, randomStart ? random.nextLong(trace.cycleNanos()) : -delayNanos, loops);
    };
  }

  long largestBits() {
    return traces.stream().mapToLong(PacketTrace::largestBits).max().orElseThrow();
  }

  /** The mean gap of the trace whose packets are closest together. */
  double meanGapNanos() {
    return traces.stream()
        .mapToDouble(trace -> (double) trace.cycleNanos() / trace.packets())
        .min()
        .orElseThrow();
  }

  double meanBits() {
    return (double) totalBits() / (double) packets();
  }

  private static List<PacketTrace> timed(Settings settings, Path path, PacketFile file) {
    if (file.timed()) {
      return file.traces();
    }
    double framesPerSecond =
        settings
            .find(BuiltInTraffic.FRAME_RATE)
            .orElseThrow(
                () ->
                    new BadInputException(
                        (path
                                + ": has "
                                + file.layout()
                                + ", but no times; it needs a column time_s")
                            + (" or gap_s, or one that " + PacketFormat.TIME.column().key())
                            + (" names, or else " + BuiltInTraffic.FRAME_RATE.key())));
    return file.traces().stream().map(trace -> trace.atFrameRate(framesPerSecond)).toList();
  }

  private String summary() {
    double seconds = traces.get(0).cycleNanos() / 1e9;
    double bitsPerSecond = (double) totalBits() / seconds / traces.size();
    return (Words.count(packets(), "packet") + " over " + Numbers.rounded(seconds, 4) + " s")
        + (seconds > 0 ? ", " + Numbers.rounded(bitsPerSecond / 1e3, 4) + " kbit/s a user" : "")
        + (traces.size() > 1
            ? ", for " + traces.size() + " users, whose rows the scenario's users take in turn"
            : "");
  }

  private long packets() {
    return traces.stream().mapToLong(PacketTrace::packets).sum();
  }

  private long totalBits() {
    return traces.stream().mapToLong(PacketTrace::totalBits).sum();
  }
}
