package org.cnoma.trace;

import static org.cnoma.trace.format.Feature.ANY;
import static org.cnoma.trace.format.Feature.GUARANTEES;
import static org.cnoma.trace.format.Feature.PACKETS;

import java.util.Locale;
import org.cnoma.input.Internal;
import org.cnoma.trace.format.Feature;

/**
 * The statistics of a run. They leave out the warm-up, unless their help says "whole run". A
 * user-TTI is one user's presence in one TTI.
 */
public enum Metric {
  TTIS(ANY, "TTIs", "The length of the whole run."),
  DELIVERED_BITS(ANY, "bit", "The bits that were delivered in the whole run, warm-up included."),
  THROUGHPUT_BPS(ANY, "bit/s", "The bit rate of all cells together."),
  SPECTRAL_EFFICIENCY(ANY, "bit/s/Hz", "The mean bit rate of a cell, divided by its bandwidth."),
  QOS_VIOLATIONS(ANY, "user-TTIs", "How often a user missed its minimum rate in a TTI."),
  JAIN_FAIRNESS(ANY, "", "Jain's index of the users' throughputs."),
  OFFERED_BITS(
      PACKETS,
      "bit",
      "The bits that came to the queues in the whole run: delivered plus dropped plus queued."),
  DROPPED_BITS(PACKETS, "bit", "The bits that were dropped in the whole run."),
  QUEUED_BITS(PACKETS, "bit", "The bits that are still queued, or in HARQ or RLC, at the end."),
  MEASURED_TTIS(ANY, "TTIs", "The TTIs after the warm-up."),
  MEASURED_BITS(
      ANY, "bit", "The bits that were delivered after the warm-up. They give the throughput."),
  USERS(ANY, "", "The users that were present after the warm-up."),
  IDLE_USERS(
      PACKETS,
      "",
      "The users that had no data after the warm-up. Statistics over users leave them out."),
  FIFTH_PERCENTILE_BPS(ANY, "bit/s", "The 5th percentile of the users' throughputs."),
  MEDIAN_BPS(ANY, "bit/s", "The median of the users' throughputs."),
  GEOMETRIC_MEAN_BPS(
      ANY,
      "bit/s",
      "The geometric mean of the users' throughputs; 0 if a user with data got nothing."),
  VIOLATION_SHARE(ANY, "", "`qos_violations` divided by all user-TTIs."),
  SERVED_SHARE(ANY, "", "The share of user-TTIs in which the user decoded a block."),
  MIN_RATE_INFEASIBLE(
      ANY,
      "user-TTIs",
      "The `qos_violations` in which the scheduler left the user out as infeasible."),
  MIN_RATE_LOW_RATE(
      ANY, "user-TTIs", "The `qos_violations` in which the granted rate was too low."),
  MIN_RATE_SIC_FAILED(
      ANY, "user-TTIs", "The `qos_violations` in which the strong user's SIC failed."),
  MIN_RATE_DECODING_FAILED(
      ANY, "user-TTIs", "The `qos_violations` in which the SINR was too low for the block."),
  GUARANTEED_RATE_VIOLATIONS(
      GUARANTEES, "windows", "The windows in which a user missed its guaranteed bit rate."),
  DELAY_VIOLATIONS(PACKETS, "packets", "The packets that were late or lost."),
  BLOCK_ERROR_RATE(ANY, "", "The share of new blocks that failed at the first attempt."),
  PACKETS_DELIVERED(PACKETS, "packets", "The packets that were delivered whole."),
  PACKETS_DROPPED(PACKETS, "packets", "The packets that were dropped."),
  DELAY_MEAN_S(PACKETS, "s", "The mean delay of the delivered packets."),
  DELAY_P50_S(PACKETS, "s", "The median packet delay, to three digits."),
  DELAY_P95_S(PACKETS, "s", "The 95th percentile of the packet delay, to three digits."),
  DELAY_P99_S(PACKETS, "s", "The 99th percentile of the packet delay, to three digits."),
  ALONE_SHARE(
      ANY,
      "",
      "The share of the users' grants that served the user alone. A pair's grant counts"
          + " once for each user, so this and the next three shares add up to 1."),
  NOMA_SHARE(ANY, "", "The share of the users' grants in a pair without relaying."),
  HD_SHARE(ANY, "", "The share of the users' grants in a half-duplex pair."),
  FD_SHARE(
      ANY,
      "",
      "The share of the users' grants in a full-duplex pair, even at a relay power of zero."),
  RELAYING_SHARE(
      ANY, "", "The share of pairs whose strong user or helper relayed at a power above zero."),
  RELAY_ENERGY_J(ANY, "J", "The transmit energy of all relays."),
  BS_ENERGY_J(ANY, "J", "The transmit energy of all base stations."),
  BITS_PER_JOULE(
      ANY, "bit/J", "`measured_bits` divided by the sum of `relay_energy_j` and `bs_energy_j`."),
  HANDOVERS(ANY, "", "How often a user changed its cell."),
  BATCHES(
      ANY,
      "",
      "The number of batch means behind the confidence intervals, which need at least 10."),
  THROUGHPUT_BPS_CI95(
      ANY, "bit/s", "The half-width of the 95% confidence interval of `throughput_bps`."),
  SPECTRAL_EFFICIENCY_CI95(
      ANY, "bit/s/Hz", "The half-width of the 95% confidence interval of `spectral_efficiency`."),
  VIOLATION_SHARE_CI95(
      ANY, "", "The half-width of the 95% confidence interval of `violation_share`."),
  DELAY_MEAN_S_CI95(
      PACKETS, "s", "The half-width of the 95% confidence interval of `delay_mean_s`."),
  UNSERVED_USERS(
      ANY, "", "The users that had data and got nothing, such as those without coverage."),
  SERVED_GEOMETRIC_MEAN_BPS(
      ANY, "bit/s", "The geometric mean of the users' throughputs that are above zero."),
  SILENT_FD_SHARE(
      ANY,
      "",
      "The share of the users' grants in a full-duplex pair whose relay sent nothing. It"
          + " is part of `fd_share`, but the printed summary and the charts count it as plain"
          + " NOMA."),
  HELPED_SHARE(
      ANY, "", "Among the grants that served one user alone, the share in which a helper relayed."),
  OUTAGE_STRONG(ANY, "", "The share of strong users' new blocks that failed at the first attempt."),
  OUTAGE_WEAK(ANY, "", "The share of weak users' new blocks that failed at the first attempt."),
  RESOURCE_UTILIZATION(ANY, "", "The share of the cells' RBs that carried data."),
  UPT_MEAN_BPS(PACKETS, "bit/s", "The mean over users of the user perceived throughput (UPT)."),
  UPT_MEDIAN_BPS(PACKETS, "bit/s", "The median of the users' UPTs."),
  UPT_FIFTH_PERCENTILE_BPS(PACKETS, "bit/s", "The 5th percentile of the users' UPTs."),
  PACKETS_UNFINISHED(
      PACKETS, "packets", "The packets that are neither delivered nor dropped at the end.");

  private final Feature needs;
  private final String unit;
  private final String help;

  Metric(Feature needs, String unit, String help) {
    this.needs = needs;
    this.unit = unit;
    this.help = help;
  }

  /** Its name in summary.json and results.csv. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its unit; empty for a share or a plain count. */
  public String unit() {
    return unit;
  }

  /** What it means, in a sentence. */
  public String help() {
    return help;
  }

  /** The feature that a run must have for this statistic to apply. */
  @Internal
  public Feature needs() {
    return needs;
  }
}
