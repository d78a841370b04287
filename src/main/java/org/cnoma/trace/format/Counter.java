package org.cnoma.trace.format;

import static org.cnoma.trace.format.Feature.ANY;
import static org.cnoma.trace.format.Feature.GUARANTEES;
import static org.cnoma.trace.format.Feature.PACKETS;
import static org.cnoma.trace.format.Feature.SEVERAL_GRANTS;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The whole-number columns of throughput.csv that add up over users. They also add up over time,
 * except for those that tell the state at an interval's end.
 */
public enum Counter {
  BITS(ANY, "bit", "The user's bits that arrived, without padding."),
  TTIS(ANY, "TTIs", "The TTIs for which the user was in the network."),
  SERVED_TTIS(ANY, "TTIs", "Those in which it decoded a block."),
  ALONE_TTIS(ANY, "TTIs", "Those in which it had a grant to itself, with or without a helper."),
  NOMA_TTIS(ANY, "TTIs", "Those in which it was in a pair without a relay phase."),
  HD_TTIS(ANY, "TTIs", "Those in which it was in a half-duplex pair."),
  FD_TTIS(ANY, "TTIs", "Those in which it was in a full-duplex pair."),
  WEAK_TTIS(ANY, "TTIs", "Those in which it was a pair's weak user."),
  RELAY_TTIS(ANY, "TTIs", "Those in which it relayed, at a power above zero."),
  RBS(ANY, "RBs", "The RBs of its grants. Both users of a pair count them."),
  BLOCKS_SENT(ANY, "blocks", "The new blocks that were sent to it."),
  BLOCKS_LOST(ANY, "blocks", "Those that it did not decode at the first attempt."),
  RETRANSMISSIONS(ANY, "blocks", "The blocks that HARQ sent to it again."),
  SENT_BITS(ANY, "bit", "The size of the new blocks, padding included."),
  RELAY_ENERGY_NJ(ANY, "nJ", "The energy that it sent as a relay."),
  BS_ENERGY_NJ(ANY, "nJ", "The energy that the base station sent to it; alpha splits a pair's."),
  HANDOVERS(ANY, "", "Its changes of cell."),
  MIN_RATE_INFEASIBLE(ANY, "TTIs", "Minimum rate missed: the scheduler left it out as infeasible."),
  MIN_RATE_LOW_RATE(ANY, "TTIs", "Minimum rate missed: it was granted a lower one."),
  MIN_RATE_SIC_FAILED(ANY, "TTIs", "Minimum rate missed: the strong user's SIC failed."),
  MIN_RATE_DECODING_FAILED(ANY, "TTIs", "Minimum rate missed: the SINR was too low for the block."),
  GUARANTEED_RATE_INFEASIBLE(GUARANTEES, "windows", "Guarantee missed: left out as infeasible."),
  GUARANTEED_RATE_NOT_SCHEDULED(GUARANTEES, "windows", "Guarantee missed: too few RBs."),
  GUARANTEED_RATE_DECODING_FAILED(GUARANTEES, "windows", "Guarantee missed: blocks were lost."),
  DELAY_DEADLINE(PACKETS, "packets", "Late, or dropped at the deadline."),
  DELAY_QUEUE_FULL(PACKETS, "packets", "Dropped at a full queue."),
  DELAY_SIC_FAILED(PACKETS, "packets", "Lost with a block whose last attempt failed in SIC."),
  DELAY_DECODING_FAILED(PACKETS, "packets", "Lost with a block that was never decoded."),
  IDLE_TTIS(PACKETS, "TTIs", "The TTIs in which it had no data, in its queue, HARQ or RLC."),
  OFFERED_BITS(PACKETS, "bit", "The bits that came to its queue. A full buffer offers `bits`."),
  DROPPED_BITS(PACKETS, "bit", "The bits that were given up."),
  QUEUED_BITS(PACKETS, "bit", "The bits that wait or are in HARQ or RLC at the interval's end."),
  PACKETS_DELIVERED(PACKETS, "packets", "The packets that arrived whole, late ones included."),
  PACKETS_DROPPED(PACKETS, "packets", "The packets that were given up."),
  DELAY_SUM_NS(PACKETS, "ns", "The sum of the delivered packets' delays."),
  USED_RBS(
      ANY,
      "RBs",
      "The RBs of its grants with data. A pair's count for its strong user only, and an RB with several beams for the first."),
  STRONG_BLOCKS_SENT(ANY, "blocks", "Of `blocks_sent`: to it as a strong user."),
  STRONG_BLOCKS_LOST(ANY, "blocks", "Of `blocks_lost`: as a strong user."),
  WEAK_BLOCKS_SENT(ANY, "blocks", "Of `blocks_sent`: to it as a weak user."),
  WEAK_BLOCKS_LOST(ANY, "blocks", "Of `blocks_lost`: as a weak user."),
  SILENT_FD_GRANTS(ANY, "grants", "Its full-duplex pairs whose relay sent nothing."),
  RELAYED_PAIRS(ANY, "grants", "The pairs in which it was strong, and it or a helper relayed."),
  HELPED_GRANTS(ANY, "grants", "The grants that it had to itself, and in which a helper relayed."),
  ALONE_GRANTS(SEVERAL_GRANTS, "grants", "The grants behind `alone_ttis`."),
  NOMA_GRANTS(SEVERAL_GRANTS, "grants", "The grants behind `noma_ttis`."),
  HD_GRANTS(SEVERAL_GRANTS, "grants", "The grants behind `hd_ttis`."),
  FD_GRANTS(SEVERAL_GRANTS, "grants", "The grants behind `fd_ttis`."),
  WEAK_GRANTS(SEVERAL_GRANTS, "grants", "The grants behind `weak_ttis`."),
  BLOCKS_DECODED(SEVERAL_GRANTS, "blocks", "The blocks behind `served_ttis`."),
  UPT_SUM_BPS(
      PACKETS, "bit/s", "The sum of the throughputs of the packets that ended, each rounded."),
  PACKETS_UNFINISHED(PACKETS, "packets", "The packets that have not ended at the interval's end."),
  UNFINISHED_UPT_SUM_BPS(PACKETS, "bit/s", "The sum of their throughputs up to then.");

  private final String key = name().toLowerCase(Locale.ROOT);
  private final Feature needs;
  private final String unit;
  private final String help;

  Counter(Feature needs, String unit, String help) {
    this.needs = needs;
    this.unit = unit;
    this.help = help;
  }

  /** Those whose columns stand between {@code group} and {@code block_min_bits}. */
  public static List<Counter> middleColumns() {
    return Arrays.asList(values()).subList(TTIS.index(), USED_RBS.index());
  }

  /** Those whose columns end the row, where a new one moves no other. */
  public static List<Counter> lastColumns() {
    return Arrays.asList(values()).subList(USED_RBS.index(), values().length);
  }

  /** Its place in an array of all counters. */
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
