package org.cnoma.trace.format;

import static org.cnoma.trace.format.Feature.ANY;
import static org.cnoma.trace.format.Feature.GUARANTEES;
import static org.cnoma.trace.format.Feature.PACKETS;
import static org.cnoma.trace.format.Feature.SEVERAL_GRANTS;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The whole-number columns of throughput.csv that can be summed over users. They can also be summed
 * over time, except for those that give the state at an interval's end, such as {@code
 * queued_bits}.
 */
public enum Counter {
  BITS(ANY, "bit", "The bits that were delivered to the user, without padding."),
  TTIS(ANY, "TTIs", "The TTIs in which the user was in the network."),
  SERVED_TTIS(ANY, "TTIs", "The TTIs in which the user decoded a block."),
  ALONE_TTIS(ANY, "TTIs", "The TTIs in which the user was served alone, with or without a helper."),
  NOMA_TTIS(ANY, "TTIs", "The TTIs in which the user was in a pair without relaying."),
  HD_TTIS(ANY, "TTIs", "The TTIs in which the user was in a half-duplex pair."),
  FD_TTIS(ANY, "TTIs", "The TTIs in which the user was in a full-duplex pair."),
  WEAK_TTIS(ANY, "TTIs", "The TTIs in which the user was the weak user of a pair."),
  RELAY_TTIS(ANY, "TTIs", "The TTIs in which the user relayed at a power above zero."),
  RBS(ANY, "RBs", "The RBs of the user's grants. A pair's RBs count for both of its users."),
  BLOCKS_SENT(ANY, "blocks", "The new transport blocks that were sent to the user."),
  BLOCKS_LOST(ANY, "blocks", "The new blocks that the user did not decode at the first attempt."),
  RETRANSMISSIONS(ANY, "blocks", "The HARQ retransmissions to the user."),
  SENT_BITS(ANY, "bit", "The total size of the new blocks, padding included."),
  RELAY_ENERGY_NJ(ANY, "nJ", "The user's transmit energy as a relay."),
  BS_ENERGY_NJ(
      ANY,
      "nJ",
      "The base station's transmit energy for the user. A pair's energy is split by `alpha`."),
  HANDOVERS(ANY, "", "How often the user changed its cell."),
  MIN_RATE_INFEASIBLE(
      ANY, "TTIs", "Minimum rate missed: the scheduler left the user out as infeasible."),
  MIN_RATE_LOW_RATE(ANY, "TTIs", "Minimum rate missed: the granted rate was too low."),
  MIN_RATE_SIC_FAILED(ANY, "TTIs", "Minimum rate missed: the strong user's SIC failed."),
  MIN_RATE_DECODING_FAILED(ANY, "TTIs", "Minimum rate missed: the SINR was too low for the block."),
  GUARANTEED_RATE_INFEASIBLE(
      GUARANTEES,
      "windows",
      "Guaranteed rate missed: the scheduler left the user out as infeasible."),
  GUARANTEED_RATE_NOT_SCHEDULED(
      GUARANTEES, "windows", "Guaranteed rate missed: the user got too few RBs."),
  GUARANTEED_RATE_DECODING_FAILED(
      GUARANTEES, "windows", "Guaranteed rate missed: blocks were lost."),
  DELAY_DEADLINE(
      PACKETS, "packets", "The packets that were late, or were dropped at their deadline."),
  DELAY_QUEUE_FULL(PACKETS, "packets", "The packets that were dropped at a full queue."),
  DELAY_SIC_FAILED(
      PACKETS,
      "packets",
      "The packets that were lost because SIC failed at a block's last attempt."),
  DELAY_DECODING_FAILED(
      PACKETS, "packets", "The packets that were lost because a block was never decoded."),
  IDLE_TTIS(
      PACKETS, "TTIs", "The TTIs in which the user had no data in its queue, in HARQ or in RLC."),
  OFFERED_BITS(
      PACKETS,
      "bit",
      "The bits that came to the user's queue. With a full buffer, this equals `bits`."),
  DROPPED_BITS(PACKETS, "bit", "The bits that were dropped."),
  QUEUED_BITS(
      PACKETS, "bit", "The bits that are still queued, or in HARQ or RLC, at the interval's end."),
  PACKETS_DELIVERED(
      PACKETS, "packets", "The packets that were delivered whole, late ones included."),
  PACKETS_DROPPED(PACKETS, "packets", "The packets that were dropped."),
  DELAY_SUM_NS(PACKETS, "ns", "The sum of the delivered packets' delays."),
  USED_RBS(
      ANY,
      "RBs",
      "The RBs that carried data, counted so that the sum over users has each RB once. A"
          + " pair's RBs count for its strong user, and an RB that several beams share counts"
          + " for one of their grants."),
  STRONG_BLOCKS_SENT(
      ANY, "blocks", "The part of `blocks_sent` in which the user was a pair's strong user."),
  STRONG_BLOCKS_LOST(
      ANY, "blocks", "The part of `blocks_lost` in which the user was a pair's strong user."),
  WEAK_BLOCKS_SENT(
      ANY, "blocks", "The part of `blocks_sent` in which the user was a pair's weak user."),
  WEAK_BLOCKS_LOST(
      ANY, "blocks", "The part of `blocks_lost` in which the user was a pair's weak user."),
  SILENT_FD_GRANTS(
      ANY, "grants", "The user's grants in a full-duplex pair whose relay sent nothing."),
  RELAYED_PAIRS(
      ANY,
      "grants",
      "The pairs in which the user was the strong user, and either it or a helper relayed."),
  HELPED_GRANTS(
      ANY, "grants", "The grants that served the user alone, and in which a helper relayed."),
  ALONE_GRANTS(SEVERAL_GRANTS, "grants", "The grants that served the user alone."),
  NOMA_GRANTS(SEVERAL_GRANTS, "grants", "The user's grants in a pair without relaying."),
  HD_GRANTS(SEVERAL_GRANTS, "grants", "The user's grants in a half-duplex pair."),
  FD_GRANTS(SEVERAL_GRANTS, "grants", "The user's grants in a full-duplex pair."),
  WEAK_GRANTS(
      SEVERAL_GRANTS, "grants", "The grants in which the user was the weak user of a pair."),
  BLOCKS_DECODED(SEVERAL_GRANTS, "blocks", "The blocks that the user decoded, at any attempt."),
  UPT_SUM_BPS(
      PACKETS,
      "bit/s",
      "The sum of the throughputs (delivered bits / delay) of the packets that ended. A"
          + " packet that the network dropped adds 0. It gives the user perceived throughput."),
  PACKETS_UNFINISHED(
      PACKETS,
      "packets",
      "The packets that are neither delivered nor dropped at the interval's end."),
  UNFINISHED_UPT_SUM_BPS(
      PACKETS,
      "bit/s",
      "The sum of the throughputs (delivered bits / age) of the unfinished packets.");

  private final String key = name().toLowerCase(Locale.ROOT);
  private final Feature needs;
  private final String unit;
  private final String help;

  Counter(Feature needs, String unit, String help) {
    this.needs = needs;
    this.unit = unit;
    this.help = help;
  }

  /** The counters whose columns stand between {@code group} and {@code block_min_bits}. */
  public static List<Counter> middleColumns() {
    return Arrays.asList(values()).subList(TTIS.index(), USED_RBS.index());
  }

  /** The counters whose columns end the row. Add a new counter here, so that no column moves. */
  public static List<Counter> lastColumns() {
    return Arrays.asList(values()).subList(USED_RBS.index(), values().length);
  }

  /** The counter's index in an array that has a value for each counter. */
  @SuppressWarnings("EnumOrdinal")
  public int index() {
    return ordinal();
  }

  /** Its name in throughput.csv and in checkpoints. */
  public String key() {
    return key;
  }

  public TraceColumn column() {
    return TraceColumn.integer(key, unit, help).with(needs);
  }
}
