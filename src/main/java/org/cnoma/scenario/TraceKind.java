package org.cnoma.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cnoma.input.Internal;
import org.cnoma.settings.Setting;

/** The traces that a run can write. */
@Internal
public enum TraceKind {
  THROUGHPUT(true, Thinning.NONE, "exact counters for each user and interval"),
  USERS(true, Thinning.NONE, "each user's totals and position"),
  CELLS(true, Thinning.NONE, "each cell's totals and antenna"),
  QOS_VIOLATIONS(true, Thinning.ROWS, "each QoS violation with its cause"),
  RELAYS(true, Thinning.INTERVALS, "who relayed for whom, and at what energy"),
  DELAYS(true, Thinning.INTERVALS, "a histogram of the delays of all delivered packets"),
  PACKETS(false, Thinning.ROWS, "each packet's delay and fate"),
  GRANTS(false, Thinning.TTIS, "each user's part of each grant, and its outcome"),
  SINR(false, Thinning.TTIS, "each user's SINR and position in each TTI"),
  CHANNEL(false, Thinning.TTIS, "the true gain of each link in each TTI");

  private enum Thinning {
    NONE(1, ""),
    ROWS(1, "Keeps one row in this many."),
    TTIS(1, "Keeps one TTI in this many."),
    INTERVALS(10, "Each row sums this many intervals.");

    private final int byDefault;
    private final String help;

    Thinning(int byDefault, String help) {
      this.byDefault = byDefault;
      this.help = help;
    }
  }

  private final boolean onByDefault;
  private final Thinning thinning;
  private final String content;

  TraceKind(boolean onByDefault, Thinning thinning, String content) {
    this.onByDefault = onByDefault;
    this.thinning = thinning;
    this.content = content;
  }

  /** Its name in file names, settings and SQL. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What it holds, as a phrase. */
  public String content() {
    return content;
  }

  /** The setting that switches it on or off. */
  public Setting<Boolean> switchSetting() {
    return Setting.flag(
        "traces." + key(), onByDefault, "Writes " + key() + ".csv: " + content + ".");
  }

  /** The setting that thins it, if it can be thinned. */
  public Optional<Setting<Integer>> everySetting() {
    String key = "traces." + key() + "_every";
    return thinning == Thinning.NONE
        ? Optional.empty()
        : Optional.of(Setting.integer(key, thinning.byDefault, 1, 1_000_000_000, thinning.help));
  }

  Setting<Boolean> compressSetting() {
    return Setting.flag(
            "traces." + key() + "_compress", false, "Overrides traces.compress for this trace.")
        .withoutDefault();
  }

  boolean needsPackets() {
    return this == DELAYS || this == PACKETS;
  }

  List<Setting<?>> settings() {
    List<Setting<?>> settings = new ArrayList<>(List.of(switchSetting()));
    everySetting().ifPresent(settings::add);
    settings.add(compressSetting());
    return settings;
  }
}
