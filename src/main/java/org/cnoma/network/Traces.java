package org.cnoma.network;

/** A network's trace sources. */
public final class Traces {
  private final TraceSource<Tti> ttiStarted = new TraceSource<>();
  private final TraceSource<Tti> ttiEnded = new TraceSource<>();
  private final TraceSource<User> joined = new TraceSource<>();
  private final TraceSource<User> handedOver = new TraceSource<>();
  private final TraceSource<User> left = new TraceSource<>();
  private final TraceSource<Delivery> deliveries = new TraceSource<>();
  private final TraceSource<Violation> violations = new TraceSource<>();
  private final TraceSource<QueueChange> queues = new TraceSource<>();
  private final TraceSource<Packet> packets = new TraceSource<>();

  Traces() {}

  /** A TTI begins: its users and its channel are in place, and nothing is scheduled yet. */
  public TraceSource<Tti> ttiStarted() {
    return ttiStarted;
  }

  /** A TTI is over, and all its other events have been fired. */
  public TraceSource<Tti> ttiEnded() {
    return ttiEnded;
  }

  /** A user has joined a cell, at the start of its first TTI. */
  public TraceSource<User> joined() {
    return joined;
  }

  /** A user has moved to another cell, at the start of a TTI. */
  public TraceSource<User> handedOver() {
    return handedOver;
  }

  /** A user leaves at the end of its last TTI. Its queue has been dropped. */
  public TraceSource<User> left() {
    return left;
  }

  /** A grant has been sent and received, at the end of its TTI. */
  public TraceSource<Delivery> deliveries() {
    return deliveries;
  }

  /** A user's QoS was violated. */
  public TraceSource<Violation> violations() {
    return violations;
  }

  /** Bits were offered to a user's queue, or dropped from it. */
  public TraceSource<QueueChange> queues() {
    return queues;
  }

  /** A packet has been delivered or dropped. */
  public TraceSource<Packet> packets() {
    return packets;
  }
}
