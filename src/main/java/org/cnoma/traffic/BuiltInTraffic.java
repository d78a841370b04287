package org.cnoma.traffic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnoma.input.Numbers;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;

/** Makes each built-in traffic model from the settings that have effect in it. */
final class BuiltInTraffic {
  static final TrafficModel SILENCE = (ue, random) -> new SilentSource();

  private static final double MIN_MEAN_GAP_NANOS = 1000;

  /**
   * Each on period costs random draws, so the gap between two packets may span only this many of
   * them.
   */
  private static final int MAX_ON_TIMES_PER_PACKET = 1000;

  private static final Setting<Double> RATE =
      Setting.quantity(
          "traffic.rate",
          Unit.BIT_RATE,
          "1Mbit/s",
          "1bit/s",
          "100Gbit/s",
          "Each user's mean rate under constant, poisson and video; under on-off, its rate while on.");
  private static final Setting<Double> PACKET_SIZE =
      size(
          "traffic.packet_size",
          "1500B",
          "The size of a packet under constant, poisson and on-off.");
  private static final Setting<Long> ON_TIME =
      Setting.duration(
          "traffic.on_time", "1s", "1us", "1d", "The mean length of an on period under on-off.");
  private static final Setting<Long> OFF_TIME =
      Setting.duration(
          "traffic.off_time", "1s", "0s", "1d", "The mean length of an off period under on-off.");
  private static final Setting<Double> FILE_SIZE =
      size("traffic.file_size", "0.5MB", "The size of a file under ftp3.");
  private static final Setting<Double> FILE_RATE =
      Setting.number(
          "traffic.files_per_second", 1, 1e-6, 1e6, "Each user's mean rate of files under ftp3.");
  static final Setting<Double> FRAME_RATE =
      Setting.number(
          "traffic.frames_per_second",
          30,
          1e-3,
          1e4,
          "The frame rate under video. Under replay, it must be given for a list of sizes without times.");
  private static final Setting<Double> SIZE_DEVIATION =
      Setting.number(
          "traffic.size_deviation",
          0.1,
          0,
          0.5,
          "The standard deviation of a video frame's size, as a share of the mean. Sizes are normally distributed, and truncated to between 0.5 and 1.5 times the mean.");
  private static final Setting<Long> JITTER =
      Setting.duration(
          "traffic.jitter",
          "0s",
          "0s",
          "1s",
          "The standard deviation of a video frame's arrival time. The jitter is normally distributed, and truncated at two standard deviations.");

  static final List<Setting<?>> SETTINGS =
      Stream.concat(
              Stream.of(
                  RATE,
                  PACKET_SIZE,
                  ON_TIME,
                  OFF_TIME,
                  FILE_SIZE,
                  FILE_RATE,
                  FRAME_RATE,
                  SIZE_DEVIATION,
                  JITTER),
              ReplaySettings.SETTINGS.stream())
          .toList();

  /**
   * A traffic model, with the mean size of its packets and the mean gap between them. These serve
   * to estimate how long a queue can get. The gap is infinite if it is unknown.
   */
  record Load(TrafficModel model, double meanBits, double meanGapNanos) {
    static Load unknown(TrafficModel model) {
      return new Load(model, 1, Double.POSITIVE_INFINITY);
    }
  }

  private final Settings settings;
  private final long queueBits;

  BuiltInTraffic(Settings settings, long queueBits) {
    this.settings = settings;
    this.queueBits = queueBits;
  }

  private static Setting<Double> size(String key, String byDefault, String help) {
    return Setting.quantity(key, Unit.SIZE, byDefault, "1B", "1GB", help);
  }

  Load constant() {
    long bits = bits(PACKET_SIZE);
    PeriodicSource.Shape shape = new PeriodicSource.Shape(gapNanos(bits), bits, 0, 0);
    return new Load(
        (ue, random) -> new PeriodicSource(shape, random), shape.meanBits(), shape.periodNanos());
  }

  Load poisson() {
    long bits = bits(PACKET_SIZE);
    double gapNanos = gapNanos(bits);
    return new Load((ue, random) -> new PoissonSource(gapNanos, bits, random), bits, gapNanos);
  }

  Load onOff() {
    long bits = bits(PACKET_SIZE);
    OnOffSource.Shape shape =
        new OnOffSource.Shape(gapNanos(bits), bits, settings.get(ON_TIME), settings.get(OFF_TIME));
    if (shape.periodNanos() > MAX_ON_TIMES_PER_PACKET * shape.meanOnNanos()) {
      settings.reject(
          ON_TIME,
          "is too short: one packet at this rate takes "
              + Numbers.format(shape.periodNanos() / 1e9)
              + " s, which is over "
              + MAX_ON_TIMES_PER_PACKET
              + " on times");
    }
    return new Load((ue, random) -> new OnOffSource(shape, random), bits, shape.periodNanos());
  }

  Load ftp3() {
    long bits = bits(FILE_SIZE);
    double gapNanos = 1e9 / settings.get(FILE_RATE);
    return new Load((ue, random) -> new PoissonSource(gapNanos, bits, random), bits, gapNanos);
  }

  Load video() {
    double framesPerSecond = settings.get(FRAME_RATE);
    PeriodicSource.Shape shape =
        new PeriodicSource.Shape(
            1e9 / framesPerSecond,
            settings.get(RATE) / framesPerSecond,
            settings.get(SIZE_DEVIATION),
            settings.get(JITTER));
    if (2 * PeriodicSource.JITTER_CUT * shape.jitterNanos() > shape.periodNanos()) {
      settings.reject(JITTER, "lets frames overtake each other; keep it to a quarter of a frame");
    }
    if (shape.meanBits() < Byte.SIZE) {
      settings.reject(RATE, "gives frames of less than one byte");
    }
    checkFits(RATE, Math.round(shape.meanBits()));
    return new Load(
        (ue, random) -> new PeriodicSource(shape, random), shape.meanBits(), shape.periodNanos());
  }

  Load replay() {
    Optional<ReplaySettings> read = ReplaySettings.read(settings);
    if (read.isEmpty()) {
      return Load.unknown(SILENCE);
    }
    ReplaySettings replay = read.get();
    checkFits(ReplaySettings.FILE, replay.largestBits());
    if (replay.loops() && replay.meanGapNanos() < MIN_MEAN_GAP_NANOS) {
      settings.reject(
          ReplaySettings.FILE,
          "cannot be looped: its packets are less than 1 us apart on average, or all at one time; check the unit of its times, or set traffic.loop to false");
    }
    // A file that is played once ends, so its rate says little of a long run.
    double gapNanos = replay.loops() ? replay.meanGapNanos() : Double.POSITIVE_INFINITY;
    return new Load(replay.model(), replay.meanBits(), gapNanos);
  }

  private long bits(Setting<Double> size) {
    long bits = Math.round(settings.get(size));
    checkFits(size, bits);
    return bits;
  }

  private double gapNanos(long bits) {
    double gapNanos = bits * 1e9 / settings.get(RATE);
    if (gapNanos < MIN_MEAN_GAP_NANOS) {
      settings.reject(RATE, "needs over a million packets a second; raise traffic.packet_size");
    }
    return gapNanos;
  }

  private void checkFits(Setting<?> setting, long bits) {
    if (bits > queueBits) {
      settings.reject(
          setting,
          "gives packets of "
              + bits / Byte.SIZE
              + " B, which never fit a queue of "
              + queueBits / Byte.SIZE
              + " B; raise traffic.queue_limit");
    }
  }
}
