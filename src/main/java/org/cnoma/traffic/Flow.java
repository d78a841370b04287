package org.cnoma.traffic;

import java.io.IOException;
import org.cnoma.input.Internal;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.state.Timeline;

/**
 * One user's queue at the base station. It is first in, first out, and is cut into a {@link
 * Payload} for each transport block.
 *
 * <p>Every offered bit is delivered, dropped or still queued. The bits of a decoded payload count
 * as delivered, whatever becomes of the rest of their packets. Each packet ends exactly once: when
 * the user has all of it, or as soon as that has become impossible.
 *
 * <p>Under acknowledged RLC, the bits of a lost payload are sent again, and a complete packet is
 * held back until all earlier packets have ended.
 */
@Internal
public final class Flow implements Checkpointed {
  /** Hears what becomes of a flow's bits and packets. */
  public interface Listener {
    /** A packet has arrived, whether or not the queue has room for it. */
    void offered(long bits);

    /** These bits will never be delivered. */
    void dropped(long bits);

    /** Called once for each packet, with its whole size and the part that reached the user. */
    void ended(long arrivalNanos, long endNanos, long bits, long receivedBits, PacketFate fate);
  }

  private final QueuePolicy policy;
  private final Listener listener;
  private final Arrivals arrivals;
  private final PacketRing packets = new PacketRing();
  private final RetransmissionBuffer lostSegments = new RetransmissionBuffer();

  /**
   * The number of the first packet that has bits which were never sent. No bit of a later packet
   * has been sent.
   */
  private long head;

  private long headSentBits;
  private long unsentBits;
  private long inFlightBits;
  private boolean closed;

  Flow(
      TrafficSource source,
      RandomStream random,
      Timeline timeline,
      int userIndex,
      QueuePolicy policy,
      Listener listener) {
    this.policy = policy;
    this.listener = listener;
    this.arrivals = new Arrivals(source, random, timeline, userIndex, this::offer);
  }

  /** Starts the arrivals. A restored flow is running already. */
  public void start(long nowNanos) {
    arrivals.scheduleAfter(nowNanos);
  }

  /** Stops the arrivals, and leaves the queue as it is. */
  public void stop() {
    arrivals.stop();
  }

  /** A packet arrives. It is dropped whole unless the queue has room for all of it. */
  public void offer(long bits, long nowNanos) {
    if (bits <= 0) {
      throw new IllegalArgumentException("a packet has at least 1 bit, not " + bits);
    }
    if (closed) {
      throw new IllegalStateException("a packet was offered to a user who has left");
    }
    if (bits > policy.limitBits() - waitingBits()) {
      listener.offered(bits);
      listener.dropped(bits);
      listener.ended(nowNanos, nowNanos, bits, 0, PacketFate.QUEUE_FULL);
    } else {
      packets.add(nowNanos, bits);
      unsentBits += bits;
      listener.offered(bits);
    }
  }

  /** The bits that can be sent now: new ones, and lost ones that are due again. */
  public long waitingBits() {
    return unsentBits + lostSegments.dueBits();
  }

  /** The lost bits whose retransmission delay has not yet passed. */
  public long delayedBits() {
    return lostSegments.bits() - lostSegments.dueBits();
  }

  /** The bits that wait, are delayed or are in flight. */
  public long queuedBits() {
    return unsentBits + lostSegments.bits() + inFlightBits;
  }

  /** The number of packets that have not ended, including complete ones that RLC holds back. */
  public long unfinishedPackets() {
    long count = packets.next() - head;
    for (long packet = packets.oldest(); packet < head; packet++) {
      count += packets.isOpen(packet) ? 1 : 0;
    }
    return count;
  }

  /**
   * The sum of the throughputs of the unfinished packets, in bit/s. A packet's throughput is its
   * received bits divided by its age.
   */
  public double unfinishedSumBps(long nowNanos) {
    double sum = 0;
    long untouched = headSentBits > 0 ? head + 1 : head;
    for (long packet = packets.oldest(); packet < untouched; packet++) {
      if (packets.isOpen(packet) && packets.receivedBits(packet) > 0) {
        sum += packets.receivedBits(packet) * 1e9 / (nowNanos - packets.arrivalNanos(packet));
      }
    }
    return sum;
  }

  /** When the oldest waiting bit arrived; {@link Long#MAX_VALUE} if none waits. */
  public long headArrivalNanos() {
    if (lostSegments.dueBits() > 0) {
      return packets.arrivalNanos(lostSegments.oldestDuePacket());
    }
    return unsentBits == 0 ? Long.MAX_VALUE : packets.arrivalNanos(head);
  }

  /**
   * Returns lost bits to the queue once their retransmission delay has passed. If the policy drops
   * late packets, it also drops those that have reached their deadline with bits still to be sent.
   */
  public void startTti(long nowNanos) {
    lostSegments.startTti(nowNanos);
    while (policy.dropsLate() && unsentBits + lostSegments.bits() > 0) {
      long oldest = lostSegments.bits() > 0 ? lostSegments.oldestPacket() : head;
      if (nowNanos - packets.arrivalNanos(oldest) < policy.deadlineNanos()) {
        return;
      }
      abandon(oldest, nowNanos, PacketFate.DEADLINE);
    }
  }

  /** Moves up to {@code maxBits} of the oldest waiting bits into a payload, and says how many. */
  public long take(long maxBits, Payload out) {
    out.clear();
    long taken = Math.max(0, Math.min(maxBits, waitingBits()));
    lostSegments.take(taken, out);
    unsentBits -= taken - out.bits();
    while (out.bits() < taken) {
      long unsent = packets.bits(head) - headSentBits;
      long segment = Math.min(unsent, taken - out.bits());
      out.append(head, segment);
      if (segment == unsent) {
        head++;
        headSentBits = 0;
      } else {
        headSentBits += segment;
      }
    }
    inFlightBits += taken;
    return taken;
  }

  /** The user has decoded a payload. */
  public void delivered(Payload payload, long nowNanos) {
    if (takeOutOfFlight(payload)) {
      forEachOpenSegment(payload, nowNanos, Flow::receive);
    }
  }

  /**
   * HARQ has given up on a payload. Acknowledged RLC will send its bits again, except those of
   * packets that have already ended. Under unacknowledged RLC its packets are lost, and their
   * unsent bits are dropped.
   */
  public void lost(Payload payload, long nowNanos) {
    if (!takeOutOfFlight(payload)) {
      return;
    }
    if (policy.rlc().acknowledged()) {
      long keptBefore = lostSegments.bits();
      forEachOpenSegment(payload, nowNanos, Flow::queueForRetransmission);
      drop(payload.bits() - (lostSegments.bits() - keptBefore));
    } else {
      listener.dropped(payload.bits());
      abandonAll(payload.firstPacket(), payload.lastPacket(), nowNanos, PacketFate.LOST);
    }
  }

  /**
   * The user leaves. All queued bits are dropped, including those in flight, so its payloads must
   * no longer be reported as delivered or lost.
   */
  public void close(long nowNanos) {
    closed = true;
    arrivals.close();
    long bits = inFlightBits;
    inFlightBits = 0;
    drop(bits);
    abandonAll(packets.oldest(), packets.next() - 1, nowNanos, PacketFate.USER_LEFT);
  }

  /** Takes a payload out of flight, and says whether it carried anything. */
  private boolean takeOutOfFlight(Payload payload) {
    if (payload.bits() > inFlightBits) {
      throw new IllegalStateException("the payload is not in flight");
    }
    inFlightBits -= payload.bits();
    return payload.bits() > 0;
  }

  @FunctionalInterface
  private interface SegmentAction {
    void apply(Flow flow, long packet, long bits, long nowNanos);
  }

  private void forEachOpenSegment(Payload payload, long nowNanos, SegmentAction action) {
    Segments resent = payload.resent();
    for (int i = 0; i < resent.size(); i++) {
      if (packets.isOpen(resent.packet(i))) {
        action.apply(this, resent.packet(i), resent.bits(i), nowNanos);
      }
    }
    for (long packet = payload.firstPacket(); packet <= payload.lastPacket(); packet++) {
      if (packets.isOpen(packet)) {
        action.apply(this, packet, payload.bitsOf(packet, packets.bits(packet)), nowNanos);
      }
    }
  }

  private void queueForRetransmission(long packet, long bits, long nowNanos) {
    lostSegments.add(packet, bits, nowNanos + policy.rlc().retransmissionDelayNanos());
  }

  private void receive(long packet, long bits, long nowNanos) {
    if (!packets.receive(packet, bits)) {
      return;
    }
    if (policy.rlc().acknowledged()) {
      packets.hold(packet);
      releaseHeld(nowNanos);
    } else {
      release(packet, nowNanos);
    }
  }

  private void releaseHeld(long nowNanos) {
    while (packets.oldestIsHeld()) {
      release(packets.oldest(), nowNanos);
    }
  }

  private void release(long packet, long nowNanos) {
    boolean late = nowNanos - packets.arrivalNanos(packet) > policy.deadlineNanos();
    end(packet, nowNanos, late ? PacketFate.LATE : PacketFate.DELIVERED);
  }

  private void drop(long bits) {
    if (bits > 0) {
      listener.dropped(bits);
    }
  }

  private void abandonAll(long first, long last, long nowNanos, PacketFate fate) {
    for (long packet = first; packet <= last; packet++) {
      if (packets.isOpen(packet)) {
        abandon(packet, nowNanos, fate);
      }
    }
  }

  /**
   * Drops the rest of a packet and ends it. The packet must be the head of the queue or an earlier
   * one, and no older packet may have lost segments waiting.
   */
  private void abandon(long packet, long nowNanos, PacketFate fate) {
    drop(lostSegments.dropIfOldest(packet));
    if (packet == head) {
      long unsent = packets.bits(head++) - headSentBits;
      headSentBits = 0;
      unsentBits -= unsent;
      listener.dropped(unsent);
    }
    end(packet, nowNanos, fate);
    releaseHeld(nowNanos);
  }

  private void end(long packet, long nowNanos, PacketFate fate) {
    long arrivalNanos = packets.arrivalNanos(packet);
    long bits = packets.bits(packet);
    long receivedBits = packets.receivedBits(packet);
    packets.end(packet);
    listener.ended(arrivalNanos, nowNanos, bits, receivedBits, fate);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.put("arrivals", arrivals);
    out.put("packets", packets);
    out.putLong("head_packet", head);
    out.putLong("head_sent_bits", headSentBits);
    out.putLong("waiting_bits", unsentBits);
    out.putLong("in_flight_bits", inFlightBits);
    out.putBoolean("closed", closed);
    if (policy.rlc().acknowledged()) {
      out.put("lost_segments", lostSegments);
    }
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.restore("arrivals", arrivals);
    in.restore("packets", packets);
    head = in.getLong("head_packet");
    headSentBits = in.getLong("head_sent_bits");
    unsentBits = in.getLong("waiting_bits");
    inFlightBits = in.getLong("in_flight_bits");
    closed = in.getBoolean("closed");
    if (policy.rlc().acknowledged()) {
      in.restore("lost_segments", lostSegments);
    }
  }
}
