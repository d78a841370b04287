package org.cnoma.channel.replay;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnoma.channel.Carrier;
import org.cnoma.input.BadInputException;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.state.Seed;

/**
 * The fading of an ns-3 {@code .fad} file, as a power gain by link, time and RB.
 *
 * <p>As in ns-3, every link plays a window of the one file, and draws a new window when that ends.
 * The draw is a function of the link's key and the time, so there is no state, and one instance
 * serves any number of runs at once.
 */
public final class FadingFile {
  private static final int MAX_VALUES = 50_000_000;
  private static final double FILE_RB_HZ = 180e3;

  /** The file. Giving it switches this fading on. */
  public static final Setting<Path> FILE =
      Setting.file(
          "channel.fading_file",
          "An ns-3 .fad file: a line of gains in dB for each RB, no header.");

  static final Setting<Integer> RBS =
      Setting.integer(
          "channel.fading_file_rbs", 100, 1, 10_000, "The number of RBs in the .fad file.");
  static final Setting<Integer> SAMPLES =
      Setting.integer(
          "channel.fading_file_samples",
          10_000,
          1,
          1_000_000,
          "The number of gains for each RB in the .fad file.");
  private static final Setting<Long> STEP =
      Setting.duration(
          "channel.fading_file_step",
          "1ms",
          "1us",
          "10s",
          "The time between the .fad file's gains.");
  private static final Setting<Long> WINDOW =
      Setting.duration(
          "channel.fading_file_window",
          "500ms",
          "1us",
          "1d",
          "How long a link plays the .fad file before it jumps to a new random place.");

  public static final List<Setting<?>> SETTINGS = List.of(FILE, RBS, SAMPLES, STEP, WINDOW);

  /** Linear gains, with the RBs of one moment side by side. */
  private final float[] gains;

  private final Carrier carrier;
  private final long stepNanos;
  private final int windowSamples;
  private final int windowStarts;

  private FadingFile(float[] gains, Carrier carrier, long stepNanos, long windowNanos) {
    int samples = gains.length / carrier.resourceBlocks();
    this.gains = gains;
    this.carrier = carrier;
    this.stepNanos = stepNanos;
    this.windowSamples = (int) Math.min(samples, Math.max(1, windowNanos / stepNanos));
    this.windowStarts = samples - windowSamples + 1;
  }

  /**
   * Reads and checks the file. The result is empty if no file is given, or if a fault was noted in
   * the settings.
   */
  public static Optional<FadingFile> read(Settings settings, Carrier carrier) {
    Optional<Path> file = settings.find(FILE);
    if (file.isEmpty()) {
      return Optional.empty();
    }
    int rbs = settings.get(RBS);
    int samples = settings.get(SAMPLES);
    long stepNanos = settings.get(STEP);
    long windowNanos = settings.get(WINDOW);
    int usedRbs = carrier.resourceBlocks();
    if (usedRbs > rbs) {
      settings.reject(RBS, "the file's " + rbs + " RBs do not cover the carrier's " + usedRbs);
      return Optional.empty();
    }
    if ((long) usedRbs * samples > MAX_VALUES) {
      settings.reject(SAMPLES, "needs more than the limit of " + MAX_VALUES + " gains in memory");
      return Optional.empty();
    }
    if (carrier.rbBandwidthHz() != FILE_RB_HZ) {
      settings.warn("ns-3 writes .fad files for RBs of 180 kHz; each line is used as one RB here");
    }
    if (windowNanos >= samples * stepNanos) {
      settings.warn(WINDOW.key() + " spans the whole .fad file, so all links fade alike");
    }
    try {
      FadReader reader = new FadReader(rbs, samples, usedRbs);
      float[] gains =
          settings.cache().read(file.get(), reader, float[].class, () -> reader.read(file.get()));
      return Optional.of(new FadingFile(gains, carrier, stepNanos, windowNanos));
    } catch (BadInputException fault) {
      settings.reject(FILE, String.valueOf(fault.getMessage()));
      return Optional.empty();
    }
  }

  /**
   * Where a link is in the file during a TTI, for {@link #gain}.
   *
   * @param linkKey the {@link Seed#key} of a seed that belongs to this link alone
   */
  public int position(long linkKey, long tti) {
    long sample = tti * carrier.ttiNanos() / stepNanos;
    int start = Math.floorMod(Seed.mix(linkKey, sample / windowSamples), windowStarts);
    return (start + (int) (sample % windowSamples)) * carrier.resourceBlocks();
  }

  /** The linear power gain of an RB at a {@link #position}. */
  public double gain(int position, int rb) {
    return gains[position + rb];
  }
}
