package org.cnoma.scenario;

import java.util.List;
import org.cnoma.channel.Carrier;
import org.cnoma.input.Numbers;
import org.cnoma.phy.link.LinkSettings;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;

/** The settings of the carrier. */
final class RadioSettings {
  private static final Setting<Long> TTI =
      Setting.duration(
          "radio.tti",
          "1ms",
          "1us",
          "10s",
          "The transmission time interval, from one scheduling decision to the next. With"
              + " link.model nr, the numerology fixes it.");
  private static final Setting<Integer> RESOURCE_BLOCKS =
      Setting.integer(
          "radio.resource_blocks",
          50,
          1,
          1000,
          "The number of resource blocks (RBs) that each cell has.");
  private static final Setting<Double> RB_BANDWIDTH =
      Setting.quantity(
          "radio.rb_bandwidth",
          Unit.FREQUENCY,
          "180kHz",
          "1kHz",
          "1GHz",
          "The bandwidth of one RB. With link.model nr, the numerology fixes it.");
  private static final Setting<Double> BS_POWER =
      Setting.quantity(
          "radio.bs_power",
          Unit.POWER,
          "42dBm",
          "0W",
          "100dBm",
          "A cell's transmit power over the whole carrier.");

  static final List<Setting<?>> SETTINGS = List.of(TTI, RESOURCE_BLOCKS, RB_BANDWIDTH, BS_POWER);

  private RadioSettings() {}

  static Carrier read(Settings settings, LinkSettings link) {
    long ttiNanos = link.ttiNanos().orElseGet(() -> settings.get(TTI));
    if (settings.find(TTI).orElse(ttiNanos) != ttiNanos) {
      rejectClash(settings, TTI, Numbers.format(ttiNanos / 1e6) + "ms");
    }
    double rbHz = link.rbBandwidthHz().orElseGet(() -> settings.get(RB_BANDWIDTH));
    if (Math.abs(settings.find(RB_BANDWIDTH).orElse(rbHz) - rbHz) > 1e-3) {
      rejectClash(settings, RB_BANDWIDTH, Numbers.format(rbHz / 1e3) + "kHz");
    }
    return new Carrier(ttiNanos, settings.get(RESOURCE_BLOCKS), rbHz, settings.get(BS_POWER));
  }

  private static void rejectClash(Settings settings, Setting<?> setting, String fixed) {
    settings.reject(setting, "differs from the " + fixed + " that link.numerology gives");
  }
}
