package org.cnoma.mac.harq;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.MacSettings;
import org.cnoma.phy.TransportBlock;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.traffic.Flow;
import org.jspecify.annotations.Nullable;

/** Cuts one user's data into blocks, and keeps the lost ones until they are sent again. */
public final class HarqEntity implements Checkpointed {
  /** Added before a size is rounded down, so that a rounding error does not cost a bit. */
  private static final double BIT_TOLERANCE = 1e-6;

  private static final int MOST_AT_ONCE = 8;

  private final AirInterface air;
  private final @Nullable Flow flow;

  /** The lost blocks that await a retransmission, oldest first. */
  private final List<HarqProcess> lost = new ArrayList<>(MOST_AT_ONCE);

  /**
   * The TTI in which the oldest lost block is due, cached so that most TTIs need not read the list.
   */
  private long firstDueTti = Long.MAX_VALUE;

  /**
   * The top of a stack of unused processes, which are linked to each other to save cache misses.
   */
  private @Nullable HarqProcess spare;

  /**
   * Where the number of processes is limited, a ring of the TTIs in which the processes of the
   * latest finished blocks become free. A process waits for its feedback even if the block was
   * decoded.
   */
  private final long[] freeFromTti;

  private final boolean limited;
  private int nextFinished;
  private int blocksOnAir;

  /** Shannon rates give fractions of a bit. They are carried over, so none is lost. */
  private double fraction;

  /** Makes the HARQ entity of a user. A null {@code flow} stands for a full buffer. */
  public HarqEntity(AirInterface air, @Nullable Flow flow) {
    this.air = air;
    this.flow = flow;
    freeFromTti = new long[air.mac().harq().processes().orElse(0)];
    limited = freeFromTti.length > 0;
  }

  /** How many new blocks can start in this TTI; the largest int where there is no limit. */
  public int freeProcesses(long tti) {
    if (!limited) {
      return Integer.MAX_VALUE;
    }
    int free = freeFromTti.length - lost.size() - blocksOnAir;
    for (long from : freeFromTti) {
      free -= from > tti ? 1 : 0;
    }
    return free;
  }

  /** The bits that wait to be put into a block; {@link Long#MAX_VALUE} for a full buffer. */
  public long waitingBits() {
    return flow == null ? Long.MAX_VALUE : flow.waitingBits();
  }

  /** When the oldest waiting bit arrived; {@link Long#MAX_VALUE} if there is no such packet. */
  public long headArrivalNanos() {
    return flow == null ? Long.MAX_VALUE : flow.headArrivalNanos();
  }

  /** The bits that wait or are in HARQ or RLC. */
  public long queuedBits() {
    return flow == null ? Long.MAX_VALUE : flow.queuedBits();
  }

  /** The number of lost blocks whose feedback has arrived by this TTI. */
  public int dueCount(long tti) {
    if (tti < firstDueTti) {
      return 0;
    }
    int count = 0;
    long latest = tti - air.mac().harq().feedbackDelayTtis();
    while (count < lost.size() && lost.get(count).sentTti() <= latest) {
      count++;
    }
    return count;
  }

  /** The oldest lost block, if its feedback has arrived by this TTI. */
  public @Nullable HarqProcess due(long tti) {
    return tti >= firstDueTti ? lost.get(0) : null;
  }

  /**
   * The position, among the lost blocks, of the one that shared a grant with {@code other}; -1 if
   * none did.
   */
  public int placeOfBlockSentWith(HarqProcess other) {
    for (int place = 0; place < lost.size(); place++) {
      if (lost.get(place).sentWith(other)) {
        return place;
      }
    }
    return -1;
  }

  /** Takes a lost block out of the list for its retransmission. Position 0 is the oldest. */
  public HarqProcess takeDue(int place) {
    HarqProcess process = lost.remove(place);
    findFirstDue();
    process.block().repeat();
    blocksOnAir++;
    return process;
  }

  private void findFirstDue() {
    firstDueTti =
        lost.isEmpty()
            ? Long.MAX_VALUE
            : lost.get(0).sentTti() + air.mac().harq().feedbackDelayTtis();
  }

  /** Makes a block of as much new data as a rate carries. The rate counts all layers together. */
  public HarqProcess newBlock(double rate, int rbs, int layers, boolean halfDuplex) {
    HarqProcess process = spareProcess();
    TransportBlock block = process.block();
    air.link().format(rate / layers, rbs * layers, halfDuplex, block.format());
    double size = block.format().bits();
    long bits = (long) (size + fraction + BIT_TOLERANCE);
    fraction = Math.max(0, Math.min(1 - 2 * BIT_TOLERANCE, size + fraction - bits));
    block.fill(flow == null ? bits : flow.take(bits, process.payload), layers);
    process.buffers().clear();
    blocksOnAir += block.empty() ? 0 : 1;
    return process;
  }

  /** Processes are made for a whole round trip at once, so that later TTIs need no more. */
  private HarqProcess spareProcess() {
    if (spare == null) {
      MacSettings.Harq harq = air.mac().harq();
      int count =
          harq.retransmissions() == 0 ? 1 : Math.min(harq.feedbackDelayTtis() + 2, MOST_AT_ONCE);
      for (int i = 0; i < count; i++) {
        keepAsSpare(new HarqProcess(air));
      }
    }
    HarqProcess process = Objects.requireNonNull(spare);
    spare = process.nextSpare;
    return process;
  }

  private void keepAsSpare(HarqProcess process) {
    process.nextSpare = spare;
    spare = process;
  }

  /** Takes back a block that has no data, and so is not sent. */
  public void discardEmpty(HarqProcess process) {
    keepAsSpare(process);
  }

  /** Ends a TTI in which a block was on the air: it is delivered, kept for a retry or given up. */
  public void settle(long tti, HarqProcess process, boolean blockLost) {
    TransportBlock block = process.block();
    blocksOnAir -= block.empty() ? 0 : 1;
    if (blockLost && block.retransmission() < air.mac().harq().retransmissions()) {
      lost.add(process);
      findFirstDue();
      return;
    }
    keepAsSpare(process);
    if (limited && !block.empty()) {
      freeFromTti[nextFinished] = tti + air.mac().harq().feedbackDelayTtis();
      nextFinished = (nextFinished + 1) % freeFromTti.length;
    }
    if (flow != null && !block.empty()) {
      long endNanos = (tti + 1) * air.carrier().ttiNanos();
      if (blockLost) {
        flow.lost(process.payload, endNanos);
      } else {
        flow.delivered(process.payload, endNanos);
      }
    }
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putDouble("bit_fraction", fraction);
    out.putList("harq_processes", lost);
    int limit = freeFromTti.length;
    out.putLongs("free_from_tti", limit, i -> freeFromTti[(nextFinished + i) % limit]);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    fraction = in.getDouble("bit_fraction");
    if (limited) {
      in.readLongs("free_from_tti", freeFromTti.length, (i, tti) -> freeFromTti[i] = tti);
    }
    for (StateReader item : in.list("harq_processes")) {
      HarqProcess process = spareProcess();
      item.restoreInto(process);
      lost.add(process);
      findFirstDue();
    }
  }
}
