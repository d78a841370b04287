package org.cnoma.cli.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.cnoma.input.Numbers;
import org.cnoma.scenario.RunSettings;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;
import org.cnoma.trace.format.Manifest;

/** Formats a run's summary for the terminal. Unavailable metrics are left out. */
public final class SummaryText {
  private static final int LABEL_WIDTH = 21;
  private static final List<String> PREFIXES = List.of("n", "u", "m", "", "k", "M", "G", "T");

  private final Summary summary;
  private final StringBuilder text = new StringBuilder();

  private SummaryText(Summary summary) {
    this.summary = summary;
  }

  /** A heading that names the run, and then the figures. */
  public static String of(Summary summary, Manifest manifest) {
    double ttiSeconds = manifest.carrier().ttiSeconds();
    String warmUp =
        manifest.warmUpTtis() == 0
            ? ""
            : ", without the first " + seconds(manifest.warmUpTtis() * ttiSeconds);
    return (manifest.name().isEmpty() ? "Simulated " : manifest.name() + ": ")
        + seconds(summary.get(Metric.TTIS).orElse(0) * ttiSeconds)
        + " of "
        + counted((long) summary.get(Metric.USERS).orElse(0), "user")
        + " in "
        + counted(manifest.cells(), "cell")
        + " under "
        + manifest.scheduler()
        + warmUp
        + "\n"
        + figures(summary)
        + scopeOfInterval(summary, manifest);
  }

  /**
   * Warns that the interval is too narrow to cover other drops. It comes from batch means, which
   * see only what varies during the run, whereas the users' positions are drawn once.
   */
  static String scopeOfInterval(Summary summary, Manifest manifest) {
    if (!manifest.hasRandomDrop() || summary.get(Metric.THROUGHPUT_BPS_CI95).isEmpty()) {
      return "";
    }
    return """
        The interval covers this one drop of users. Where places or shadowing are random, drops
        differ by far more: 'cnoma sweep SCENARIO --runs 10' gives an interval over drops.
        """;
  }

  /** An indented line for each topic. */
  static String figures(Summary summary) {
    SummaryText lines = new SummaryText(summary);
    // With packet traffic, throughput mostly mirrors the offered load, so the user perceived
    // throughput comes first.
    boolean packetsLead = summary.get(Metric.UPT_MEAN_BPS).isPresent();
    if (packetsLead) {
      lines.packets();
    }
    lines.throughput();
    lines.violations();
    if (!packetsLead) {
      lines.packets();
    }
    lines.radio();
    return lines.text.toString();
  }

  /** Whether the setting {@code precision} is given and the throughput's interval meets it. */
  public static boolean withinPrecision(Summary summary, RunSettings settings) {
    double reached =
        summary.get(Metric.THROUGHPUT_BPS_CI95).orElse(Double.NaN)
            / summary.get(Metric.THROUGHPUT_BPS).orElse(Double.NaN);
    return reached <= settings.precision().orElse(Double.NaN);
  }

  /** The 95% interval, as a half-width. One that would reach below zero is printed as "0 to x". */
  private String intervalOfThroughput() {
    double mean = summary.get(Metric.THROUGHPUT_BPS).orElse(Double.NaN);
    double half = summary.get(Metric.THROUGHPUT_BPS_CI95).orElse(Double.NaN);
    return half > mean
        ? " (95%: 0 to " + bitRate(mean + half) + ")"
        : part(Metric.THROUGHPUT_BPS_CI95, SummaryText::bitRate, " +/- # (95%)");
  }

  private void throughput() {
    line(
        "Throughput",
        part(Metric.THROUGHPUT_BPS, SummaryText::bitRate, "#") + intervalOfThroughput());
    line(
        "Spectral efficiency",
        part(Metric.SPECTRAL_EFFICIENCY, value -> Numbers.rounded(value, 4), "# bit/s/Hz a cell"));
    line(
        "User throughput",
        part(Metric.FIFTH_PERCENTILE_BPS, SummaryText::bitRate, "5th percentile #"),
        part(Metric.MEDIAN_BPS, SummaryText::bitRate, "median #"),
        part(Metric.GEOMETRIC_MEAN_BPS, SummaryText::bitRate, "geometric mean #"),
        aboveZero(Metric.IDLE_USERS, SummaryText::whole, "leaving out # without data"));
    if (summary.get(Metric.UNSERVED_USERS).orElse(0) > 0) {
      line(
          "Unserved users",
          part(Metric.UNSERVED_USERS, SummaryText::whole, "# had data and got nothing"),
          part(
              Metric.SERVED_GEOMETRIC_MEAN_BPS,
              SummaryText::bitRate,
              "geometric mean of the others #"));
    }
    line("Jain's index", part(Metric.JAIN_FAIRNESS, value -> Numbers.rounded(value, 4), "#"));
    line("Served", part(Metric.SERVED_SHARE, SummaryText::percent, "# of user-TTIs"));
  }

  private void violations() {
    line(
        "QoS violations",
        part(Metric.VIOLATION_SHARE, SummaryText::percent, "# of user-TTIs"),
        aboveZero(Metric.MIN_RATE_INFEASIBLE, SummaryText::whole, "# infeasible"),
        aboveZero(Metric.MIN_RATE_LOW_RATE, SummaryText::whole, "# at a low rate"),
        aboveZero(Metric.MIN_RATE_SIC_FAILED, SummaryText::whole, "# in SIC"),
        aboveZero(Metric.MIN_RATE_DECODING_FAILED, SummaryText::whole, "# in decoding"));
    line(
        "Guaranteed rates",
        part(Metric.GUARANTEED_RATE_VIOLATIONS, SummaryText::whole, "# windows missed"));
  }

  private void packets() {
    line(
        "Perceived throughput",
        part(Metric.UPT_MEAN_BPS, SummaryText::bitRate, "mean #"),
        part(Metric.UPT_MEDIAN_BPS, SummaryText::bitRate, "median #"),
        part(Metric.UPT_FIFTH_PERCENTILE_BPS, SummaryText::bitRate, "5th percentile #"));
    if (summary.get(Metric.PACKETS_DELIVERED).isPresent()) {
      line(
          "Resource utilisation",
          part(Metric.RESOURCE_UTILIZATION, SummaryText::percent, "# of RBs"));
    }
    line(
        "Packets",
        part(Metric.PACKETS_DELIVERED, SummaryText::whole, "# delivered"),
        part(Metric.PACKETS_DROPPED, SummaryText::whole, "# dropped"),
        aboveZero(Metric.PACKETS_UNFINISHED, SummaryText::whole, "# unfinished"),
        part(Metric.DELAY_VIOLATIONS, SummaryText::whole, "# late or lost"));
    line(
        "Delay",
        part(Metric.DELAY_MEAN_S, SummaryText::seconds, "mean #"),
        part(Metric.DELAY_P50_S, SummaryText::seconds, "median #"),
        part(Metric.DELAY_P95_S, SummaryText::seconds, "95% within #"),
        part(Metric.DELAY_P99_S, SummaryText::seconds, "99% within #"));
  }

  private void radio() {
    line("Block errors", part(Metric.BLOCK_ERROR_RATE, SummaryText::percent, "# of new blocks"));
    if (orZero(Metric.OUTAGE_STRONG) + orZero(Metric.OUTAGE_WEAK) > 0) {
      line(
          "Outage",
          part(Metric.OUTAGE_STRONG, SummaryText::percent, "strong users #"),
          part(Metric.OUTAGE_WEAK, SummaryText::percent, "weak users #"));
    }
    // A full-duplex pair whose relay sends nothing is the same as a NOMA pair, and counts as one.
    double silent = orZero(Metric.SILENT_FD_SHARE);
    line(
        "Modes",
        shareAboveZero(orZero(Metric.FD_SHARE) - silent, " full duplex"),
        shareAboveZero(orZero(Metric.HD_SHARE), " half duplex"),
        shareAboveZero(orZero(Metric.NOMA_SHARE) + silent, " NOMA"),
        shareAboveZero(orZero(Metric.ALONE_SHARE), " alone"));
    line(
        "Relayed",
        shareAboveZero(orZero(Metric.RELAYING_SHARE), " of pairs"),
        shareAboveZero(orZero(Metric.HELPED_SHARE), " of grants to a lone user"));
    line(
        "Energy",
        part(Metric.BS_ENERGY_J, value -> scaled(value, "J"), "base stations #"),
        part(Metric.RELAY_ENERGY_J, this::relayEnergy, "relays #"),
        part(Metric.BITS_PER_JOULE, value -> scaled(value, "bit/J"), "#"));
    line("Handovers", aboveZero(Metric.HANDOVERS, SummaryText::whole, "#"));
  }

  /** Each user's energy is counted in whole nanojoules, so a very faint relay may sum to none. */
  private String relayEnergy(double joules) {
    boolean relayed = orZero(Metric.RELAYING_SHARE) > 0 || orZero(Metric.HELPED_SHARE) > 0;
    return joules == 0 && relayed ? "under 1 nJ each" : scaled(joules, "J");
  }

  private void line(String label, String... parts) {
    List<String> given = new ArrayList<>(List.of(parts));
    given.removeIf(String::isEmpty);
    if (!given.isEmpty()) {
      text.append("  ").append(label).append(" ".repeat(LABEL_WIDTH - label.length()));
      text.append(String.join(", ", given)).append('\n');
    }
  }

  /**
   * Replaces the # in {@code wording} by the metric's value. Gives "" if the metric is unavailable.
   */
  private String part(Metric metric, DoubleFunction<String> format, String wording) {
    return summary.get(metric).isEmpty()
        ? ""
        : wording.replace("#", format.apply(summary.get(metric).getAsDouble()));
  }

  private String aboveZero(Metric metric, DoubleFunction<String> format, String wording) {
    return orZero(metric) > 0 ? part(metric, format, wording) : "";
  }

  private static String shareAboveZero(double share, String ofWhat) {
    return share > 0 ? percent(share) + ofWhat : "";
  }

  private double orZero(Metric metric) {
    return summary.get(metric).orElse(0);
  }

  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String seconds(double seconds) {
    return seconds >= 1 ? Numbers.rounded(seconds, 6) + " s" : scaled(seconds, "s");
  }

  static String bitRate(double bps) {
    return scaled(bps, "bit/s");
  }

  public static String percent(double share) {
    // More digits keep a share just below 1 from being printed as 100%.
    return Numbers.rounded(100 * share, share > 0.999 ? 7 : 3) + "%";
  }

  static String whole(double count) {
    return Long.toString((long) count);
  }

  /** Four digits with an SI prefix, as in "12.5 mJ". Bits get no prefix below one. */
  static String scaled(double value, String unit) {
    int none = PREFIXES.indexOf("");
    int thousands = value == 0 ? 0 : (int) Math.floor(Math.log10(value) / 3);
    int prefix =
        Math.max(
            unit.startsWith("bit") ? none : 0, Math.min(none + thousands, PREFIXES.size() - 1));
    return Numbers.rounded(value / Math.pow(1000, prefix - none), 4)
        + " "
        + PREFIXES.get(prefix)
        + unit;
  }
}
