package org.cnoma.trace.recording;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.cnoma.network.Delivery;
import org.cnoma.network.Packet;
import org.cnoma.network.Violation;
import org.cnoma.phy.Outcome;
import org.cnoma.phy.Role;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.trace.format.Counter;
import org.cnoma.trace.output.RowBuffer;
import org.cnoma.trace.stats.PerceivedThroughput;
import org.cnoma.traffic.PacketFate;

/** One user's counters in the present interval, and its totals before that. */
final class UserCounters implements Checkpointed {
  private final long[] counts = new long[Counter.values().length];
  private final PerceivedThroughput perceived = new PerceivedThroughput();
  private final RangeAndDeviation blockBits = new RangeAndDeviation();
  private final RangeAndDeviation delayNanos = new RangeAndDeviation();

  // The last TTI that was counted, and a bit for each counter that has counted it. They matter only
  // within that TTI, so they are not saved.
  private long lastTti = -1;
  private long countersWithTti;

  /**
   * Energy that is not yet in a counter. The remainder after rounding goes to the next interval.
   */
  private double relayNanojoules;

  private double bsNanojoules;
  private long deliveredBits;
  private long measuredBits;
  private long measuredTtis;
  private long measuredIdleTtis;

  /**
   * Whether any of the user's bits were delivered or dropped in this TTI. It is false between TTIs,
   * so it is not saved.
   */
  private boolean active;

  void add(Counter counter, long amount) {
    counts[counter.index()] += amount;
  }

  long get(Counter counter) {
    return counts[counter.index()];
  }

  /** Adds 1 to a counter of TTIs, unless another grant of the same TTI has already done so. */
  void addTti(Counter counter, long tti) {
    long bit = 1L << Objects.checkIndex(counter.index(), Long.SIZE);
    long seen = tti == lastTti ? countersWithTti : 0;
    lastTti = tti;
    countersWithTti = seen | bit;
    if ((seen & bit) == 0) {
      add(counter, 1);
    }
  }

  void addBaseStationEnergy(double joules) {
    bsNanojoules += 1e9 * joules;
  }

  void addRelayEnergy(double joules) {
    relayNanojoules += 1e9 * joules;
  }

  void addBlock(Delivery.Block block, long tti) {
    Outcome outcome = block.outcome();
    if (outcome == Outcome.EMPTY) {
      return;
    }
    if (outcome == Outcome.DECODED) {
      addTti(Counter.SERVED_TTIS, tti);
      add(Counter.BLOCKS_DECODED, 1);
      add(Counter.BITS, block.deliveredBits());
      active |= block.deliveredBits() > 0;
    }
    if (block.retransmission() > 0) {
      add(Counter.RETRANSMISSIONS, 1);
      return;
    }
    int lost = outcome == Outcome.DECODED ? 0 : 1;
    add(Counter.BLOCKS_SENT, 1);
    add(Counter.BLOCKS_LOST, lost);
    Role role = block.role();
    if (role != Role.ALONE) {
      add(role == Role.STRONG ? Counter.STRONG_BLOCKS_SENT : Counter.WEAK_BLOCKS_SENT, 1);
      add(role == Role.STRONG ? Counter.STRONG_BLOCKS_LOST : Counter.WEAK_BLOCKS_LOST, lost);
    }
    long size = block.sizeBits();
    add(Counter.SENT_BITS, size);
    blockBits.add(size);
  }

  void addQueueChange(long offeredBits, long droppedBits) {
    add(Counter.OFFERED_BITS, offeredBits);
    add(Counter.DROPPED_BITS, droppedBits);
    active |= droppedBits > 0;
  }

  /** Counts the TTI as idle if no bits were delivered or dropped in it, and none are waiting. */
  void endTti(boolean dataWaits) {
    add(Counter.IDLE_TTIS, active || dataWaits ? 0 : 1);
    active = false;
  }

  void addViolation(Violation violation) {
    add(ViolationCounters.of(violation.kind(), violation.cause()), 1);
  }

  void addPacket(Packet packet) {
    long delay = packet.endNanos() - packet.arrivalNanos();
    // A packet that the network dropped is of no use, so its throughput is 0. A packet whose user
    // left counts with the bits that it had delivered.
    if (packet.receivedBits() > 0 && (arrived(packet) || packet.fate() == PacketFate.USER_LEFT)) {
      add(Counter.UPT_SUM_BPS, Math.round(packet.receivedBits() * 1e9 / delay));
    }
    if (!arrived(packet)) {
      add(Counter.PACKETS_DROPPED, 1);
      return;
    }
    add(Counter.PACKETS_DELIVERED, 1);
    add(Counter.DELAY_SUM_NS, delay);
    delayNanos.add(delay);
  }

  static boolean arrived(Packet packet) {
    return packet.fate() == PacketFate.DELIVERED || packet.fate() == PacketFate.LATE;
  }

  /** Completes the interval's counters, and adds them to the user's and the network's totals. */
  void settle(long ttis, boolean warmUp, long[] totals) {
    add(Counter.TTIS, ttis);
    add(Counter.RELAY_ENERGY_NJ, Math.round(relayNanojoules));
    relayNanojoules -= (double) get(Counter.RELAY_ENERGY_NJ);
    add(Counter.BS_ENERGY_NJ, Math.round(bsNanojoules));
    bsNanojoules -= (double) get(Counter.BS_ENERGY_NJ);
    deliveredBits += get(Counter.BITS);
    if (!warmUp) {
      measuredBits += get(Counter.BITS);
      measuredTtis += ttis;
      measuredIdleTtis += get(Counter.IDLE_TTIS);
      perceived.addInterval(counts, 0);
    }
    for (int i = 0; i < counts.length; i++) {
      totals[i] += counts[i];
    }
  }

  void write(RowBuffer rows, Counter[] columns) {
    for (Counter counter : columns) {
      rows.integer(get(counter));
    }
  }

  /** Writes the columns on block sizes and, with packets, on delays. */
  void writeSpreads(RowBuffer rows, boolean packets) {
    rows.optional(blockBits.min())
        .optional(blockBits.max())
        .optional(blockBits.deviation(get(Counter.BLOCKS_SENT), get(Counter.SENT_BITS)));
    if (packets) {
      rows.seconds(delayNanos.min())
          .seconds(delayNanos.max())
          .seconds(delayNanos.deviation(get(Counter.PACKETS_DELIVERED), get(Counter.DELAY_SUM_NS)));
    }
  }

  void startInterval() {
    Arrays.fill(counts, 0);
    blockBits.clear();
    delayNanos.clear();
  }

  long deliveredBits() {
    return deliveredBits;
  }

  long measuredBits() {
    return measuredBits;
  }

  long measuredTtis() {
    return measuredTtis;
  }

  PerceivedThroughput perceived() {
    return perceived;
  }

  long measuredIdleTtis() {
    return measuredIdleTtis;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putSection(
        "counters",
        section -> {
          for (Counter counter : Counter.values()) {
            section.putLong(counter.key(), get(counter));
          }
        });
    out.put("block_bits", blockBits);
    out.put("delay_ns", delayNanos);
    out.putDouble("uncounted_relay_nj", relayNanojoules);
    out.putDouble("uncounted_bs_nj", bsNanojoules);
    out.putLong("delivered_bits", deliveredBits);
    out.putLong("measured_bits", measuredBits);
    out.putLong("measured_ttis", measuredTtis);
    out.putLong("measured_idle_ttis", measuredIdleTtis);
    out.put("perceived", perceived);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    StateReader section = in.section("counters");
    for (Counter counter : Counter.values()) {
      counts[counter.index()] = section.getLong(counter.key(), 0);
    }
    in.restore("block_bits", blockBits);
    in.restore("delay_ns", delayNanos);
    relayNanojoules = in.getDouble("uncounted_relay_nj");
    bsNanojoules = in.getDouble("uncounted_bs_nj");
    deliveredBits = in.getLong("delivered_bits");
    measuredBits = in.getLong("measured_bits");
    measuredTtis = in.getLong("measured_ttis");
    measuredIdleTtis = in.getLong("measured_idle_ttis");
    if (in.has("perceived")) {
      in.restore("perceived", perceived);
    }
  }
}
