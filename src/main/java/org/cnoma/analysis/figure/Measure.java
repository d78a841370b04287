package org.cnoma.analysis.figure;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cnoma.analysis.pooled.MetricKeys;
import org.cnoma.trace.Metric;

/**
 * A metric, or a quantity of each user, as figures show it. None of them can be negative.
 *
 * @param unit of its stored values; "%" for a share, which is stored between 0 and 1
 */
public record Measure(String key, String title, String unit) {
  /**
   * The key of the wall time of a scheduling decision. Comparisons measure it, but summary.json
   * does not have it.
   */
  public static final String DECISION_US = "decision_us";

  /** The key of each packet's delay, of which a single run has a CDF. */
  static final String DELAY_S = "delay_s";

  /** The metrics that are shown only if some user got nothing. */
  public static final List<String> OF_UNSERVED =
      List.of("unserved_users", "served_geometric_mean_bps");

  /**
   * The metrics that come first with packet traffic, where throughput mostly mirrors the offered
   * load.
   */
  static final List<String> OF_PACKETS =
      List.of("upt_mean_bps", "upt_fifth_percentile_bps", "resource_utilization");

  /** The metrics that a report and a plain {@code cnoma plot} draw, where a campaign has them. */
  static final List<String> SHOWN =
      List.of(
          "throughput_bps",
          "fifth_percentile_bps",
          "violation_share",
          "served_share",
          "geometric_mean_bps",
          "unserved_users",
          "served_geometric_mean_bps",
          "jain_fairness",
          "spectral_efficiency",
          "delay_mean_s",
          "delay_p95_s",
          "delay_violations",
          "guaranteed_rate_violations",
          "block_error_rate",
          "outage_strong",
          "outage_weak",
          "relay_energy_j",
          DECISION_US);

  private static final Pattern SHARE = Pattern.compile("share|error_rate|outage|utilization");
  private static final Pattern RARE = Pattern.compile("error_rate|outage");
  private static final List<String> PREFIXES = List.of("n", "µ", "m", "", "k", "M", "G", "T");
  private static final List<String> MULTIPLES = List.of("", "thousands", "millions", "billions");

  /**
   * The unit in which values are drawn, such as Mbit/s. A stored value divided by {@code factor} is
   * in that unit.
   */
  record DisplayUnit(double factor, String unit) {}

  /** The multiple of a second that suits a time axis that runs to {@code seconds}. */
  static DisplayUnit timeUnitFor(double seconds) {
    return new Measure("", "", "s").scale(seconds, false);
  }

  /** Every key that can lie along a vertical axis. */
  static List<String> metricKeys() {
    Stream<String> averaged =
        MetricKeys.all().stream().filter(key -> !key.matches("batches|.*_ci95"));
    return Stream.concat(averaged, Stream.of(DECISION_US)).toList();
  }

  /** The measure with this key, under the user's label for it if there is one. */
  public static Measure of(String key, Map<String, String> labels) {
    String byName = key.endsWith("_bps") ? "bit/s" : key.endsWith("_us") ? "µs" : "";
    String unit = MetricKeys.find(key).map(Metric::unit).orElse(key.equals(DELAY_S) ? "s" : byName);
    return new Measure(
        key,
        labels.getOrDefault(key, Wording.title(key)),
        unit.isEmpty() && SHARE.matcher(key).find() ? "%" : unit);
  }

  /** Whether it is the probability of a failure, which is read on a logarithmic axis. */
  public boolean logarithmic() {
    return RARE.matcher(key).find();
  }

  /** Whether more of it is plainly better, so that a rise may be called a gain. */
  public boolean gains() {
    return unit.startsWith("bit/");
  }

  /** Whether it is a delay, which only the delivered packets have. */
  boolean isDelay() {
    return key.startsWith("delay_") && unit.equals("s");
  }

  /** The highest value that this measure can have. */
  public double most() {
    return unit.equals("%") || key.equals(Metric.JAIN_FAIRNESS.key())
        ? 1
        : Double.POSITIVE_INFINITY;
  }

  /** The multiple of its unit that suits values up to {@code largest}. */
  DisplayUnit scale(double largest, boolean logarithmicAxis) {
    int thousands = largest > 0 ? (int) Math.floor(StrictMath.log10(largest) / 3) : 0;
    return switch (unit) {
      case "%" -> logarithmicAxis ? new DisplayUnit(1, "") : new DisplayUnit(0.01, unit);
      case "bit", "bit/s", "bit/J" -> prefixed(Math.max(0, thousands));
      case "s" -> prefixed(Math.min(0, thousands));
      case "J" -> prefixed(thousands);
      default ->
          counted(
              largest < 10_000 || logarithmicAxis ? 0 : Math.min(thousands, MULTIPLES.size() - 1));
    };
  }

  private DisplayUnit prefixed(int thousands) {
    int none = PREFIXES.indexOf("");
    int place = Math.max(0, Math.min(none + thousands, PREFIXES.size() - 1));
    return new DisplayUnit(StrictMath.pow(1000, place - none), PREFIXES.get(place) + unit);
  }

  private DisplayUnit counted(int thousands) {
    // "Late or lost packets (packets)" would say it twice.
    String noun =
        title.toLowerCase(Locale.ROOT).contains(unit.toLowerCase(Locale.ROOT)) ? "" : unit;
    String joint = thousands == 0 || noun.isEmpty() ? "" : " of ";
    return new DisplayUnit(
        StrictMath.pow(1000, thousands), MULTIPLES.get(thousands) + joint + noun);
  }
}
