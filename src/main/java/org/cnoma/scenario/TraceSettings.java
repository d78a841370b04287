package org.cnoma.scenario;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cnoma.channel.Carrier;
import org.cnoma.input.Internal;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * Which traces a run writes, and how.
 *
 * @param intervalTtis the time over which each user's counters are summed
 * @param outputs the traces that are on, in the order of their kinds
 * @param d2dRbs whether channel.csv has a row for each RB of each D2D link
 */
@Internal
public record TraceSettings(long intervalTtis, Map<TraceKind, Output> outputs, boolean d2dRbs) {
  private static final Setting<Long> INTERVAL =
      Setting.duration(
          "traces.interval", "100ms", "1us", "1d", "The time that a row of throughput.csv covers.");
  private static final Setting<Boolean> COMPRESS =
      Setting.flag("traces.compress", false, "Writes the traces as .csv.gz files.");
  private static final Setting<Boolean> D2D_RBS =
      Setting.flag(
          "traces.channel_d2d_rbs",
          false,
          "Adds a row for each RB of each D2D link to channel.csv, if the channel differs"
              + " between RBs.");

  static final List<Setting<?>> SETTINGS =
      Stream.concat(
              Stream.<Setting<?>>of(INTERVAL, COMPRESS, D2D_RBS),
              Arrays.stream(TraceKind.values()).flatMap(kind -> kind.settings().stream()))
          .toList();

  /**
   * How one trace is written.
   *
   * @param every the thinning, in the unit of {@link TraceKind#everySetting}; 1 is none
   */
  public record Output(int every, boolean compressed) {}

  /**
   * Settings with {@code d2dRbs} off, for readers of a run folder, which do not need that value.
   */
  public TraceSettings(long intervalTtis, Map<TraceKind, Output> outputs) {
    this(intervalTtis, outputs, false);
  }

  static TraceSettings read(Settings settings, Carrier carrier, boolean hasPackets) {
    long intervalTtis = RunSettings.wholeTtis(settings, INTERVAL, carrier);
    boolean compressAll = settings.get(COMPRESS);
    Map<TraceKind, Output> outputs = new EnumMap<>(TraceKind.class);
    for (TraceKind kind : TraceKind.values()) {
      if ((hasPackets || !kind.needsPackets()) && settings.get(kind.switchSetting())) {
        int every = kind.everySetting().map(settings::get).orElse(1);
        boolean compressed = settings.find(kind.compressSetting()).orElse(compressAll);
        outputs.put(kind, new Output(every, compressed));
      }
    }
    boolean d2dRbs = outputs.containsKey(TraceKind.CHANNEL) && settings.get(D2D_RBS);
    return new TraceSettings(intervalTtis, Collections.unmodifiableMap(outputs), d2dRbs);
  }
}
