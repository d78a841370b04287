package org.cnoma.cli.sweep;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cnoma.analysis.pooled.Estimate;
import org.cnoma.campaign.sweep.Point;
import org.cnoma.campaign.sweep.Results;
import org.cnoma.trace.Metric;

/**
 * A statistic as the tables of a campaign print it.
 *
 * @param scale the factor from the metric's own unit to the unit that the title names
 */
record PrintedStatistic(Metric metric, String title, double scale) {
  /**
   * Starving weak users raises the throughput, so the throughput is never printed without the other
   * three.
   */
  private static final List<PrintedStatistic> OF_THROUGHPUT =
      List.of(
          new PrintedStatistic(Metric.THROUGHPUT_BPS, "Throughput, Mbit/s", 1e-6),
          new PrintedStatistic(Metric.FIFTH_PERCENTILE_BPS, "5th-pct. user, Mbit/s", 1e-6),
          new PrintedStatistic(Metric.VIOLATION_SHARE, "Violations, %", 100),
          new PrintedStatistic(Metric.SERVED_SHARE, "Served, %", 100));

  private static final List<PrintedStatistic> OF_PACKETS =
      List.of(
          new PrintedStatistic(Metric.UPT_MEAN_BPS, "Mean UPT, Mbit/s", 1e-6),
          new PrintedStatistic(Metric.UPT_FIFTH_PERCENTILE_BPS, "5th-pct. UPT, Mbit/s", 1e-6),
          new PrintedStatistic(Metric.RESOURCE_UTILIZATION, "RBs used, %", 100));

  private static final Set<Metric> AT_MOST_ONE =
      Set.of(
          Metric.VIOLATION_SHARE,
          Metric.SERVED_SHARE,
          Metric.RESOURCE_UTILIZATION,
          Metric.JAIN_FAIRNESS);
  private static final int DIGITS = 4;

  /**
   * The statistics that every table shows. With packet traffic, throughput mostly mirrors the
   * offered load, so the user perceived throughput (UPT) comes first.
   */
  static List<PrintedStatistic> headline(Results results) {
    return results.plan().points().stream().anyMatch(point -> hasUpt(results, point))
        ? Stream.concat(OF_PACKETS.stream(), OF_THROUGHPUT.stream()).toList()
        : OF_THROUGHPUT;
  }

  static boolean hasUpt(Results results, Point point) {
    return results.of(point, Metric.UPT_MEAN_BPS.key()).estimate().runs() > 0;
  }

  boolean isOfPackets() {
    return OF_PACKETS.contains(this);
  }

  /**
   * Formats an estimate of this statistic, which is never negative, and at most 1 if it is a share.
   */
  String format(Estimate estimate) {
    return format(estimate, scale, 0, AT_MOST_ONE.contains(metric) ? 1 : Double.POSITIVE_INFINITY);
  }

  /**
   * Formats a mean and its half-width to the same decimal place. An interval that reaches beyond
   * the possible values, from {@code least} to {@code most}, is cut there and printed by its two
   * ends. The cut does not lower the interval's coverage.
   */
  static String format(Estimate estimate, double scale, double least, double most) {
    if (estimate.runs() == 0) {
      return "unavailable";
    }
    double mean = estimate.value() * scale;
    double half = estimate.halfWidth() * scale;
    int decimals = DIGITS - 1 - magnitude(Math.abs(mean));
    if (half > 0) {
      decimals = Math.min(decimals + 1, 1 - magnitude(half));
    }
    int places = Math.max(0, decimals);
    BigDecimal middle = round(mean, places, RoundingMode.HALF_EVEN);
    if (!(half > 0)) {
      return middle.stripTrailingZeros().toPlainString();
    }
    BigDecimal width = round(half, places, RoundingMode.UP);
    double low = middle.subtract(width).doubleValue();
    double high = middle.add(width).doubleValue();
    if (low >= least * scale && high <= most * scale) {
      return middle.toPlainString() + " +- " + width.toPlainString();
    }
    BigDecimal from = round(Math.max(mean - half, least * scale), places, RoundingMode.FLOOR);
    BigDecimal to = round(Math.min(mean + half, most * scale), places, RoundingMode.CEILING);
    return middle.toPlainString() + " (" + from.toPlainString() + " to " + to.toPlainString() + ")";
  }

  /** A difference, with its sign. */
  static String formatChange(Estimate change, double scale) {
    return signed(change, scale, Double.NEGATIVE_INFINITY);
  }

  /** A gain in percent, with its sign. Its interval ends at -100%, the largest possible loss. */
  static String formatGain(Estimate gain) {
    return signed(gain, 100, -1);
  }

  private static String signed(Estimate change, double scale, double least) {
    return (change.value() > 0 ? "+" : "") + format(change, scale, least, Double.POSITIVE_INFINITY);
  }

  private static BigDecimal round(double value, int places, RoundingMode mode) {
    return BigDecimal.valueOf(value).setScale(places, mode);
  }

  /** The mark of a difference or a gain whose interval excludes zero. */
  static String star(Estimate change) {
    return change.significant() ? " *" : "";
  }

  /** Says that the users are pooled, if they are, and what UPT stands for. */
  static String poolingLine(Results results) {
    return (results.whyUnpooled().isPresent()
            ? ""
            : "Statistics of users are over the users of all runs together.\n")
        + (headline(results).get(0).isOfPackets() ? "UPT is the user perceived throughput.\n" : "");
  }

  private static int magnitude(double value) {
    return value == 0 ? 0 : (int) Math.floor(Math.log10(value));
  }

  /** Lays out rows of texts, with each column as wide as its widest entry. */
  static String table(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
