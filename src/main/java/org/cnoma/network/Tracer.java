package org.cnoma.network;

import org.cnoma.phy.Role;
import org.cnoma.traffic.PacketFate;

/** Fires the trace sources that carry values, each through one reused object. */
final class Tracer {
  private final Traces traces = new Traces();
  private final Tti clock;
  private final ViolationView violation = new ViolationView();
  private final QueueView queue = new QueueView();
  private final PacketView packet = new PacketView();

  Tracer(Tti clock) {
    this.clock = clock;
  }

  Traces traces() {
    return traces;
  }

  void violation(
      User user,
      Role role,
      Violation.Kind kind,
      Violation.Cause cause,
      double required,
      double achieved) {
    violation.user = user;
    violation.tti = clock.index();
    violation.role = role;
    violation.kind = kind;
    violation.cause = cause;
    violation.required = required;
    violation.achieved = achieved;
    traces.violations().fire(violation);
  }

  void queueChange(User user, long offeredBits, long droppedBits) {
    queue.user = user;
    queue.offeredBits = offeredBits;
    queue.droppedBits = droppedBits;
    traces.queues().fire(queue);
  }

  void packet(
      User user, long arrivalNanos, long endNanos, long bits, long receivedBits, PacketFate fate) {
    packet.user = user;
    packet.arrivalNanos = arrivalNanos;
    packet.endNanos = endNanos;
    packet.bits = bits;
    packet.receivedBits = receivedBits;
    packet.fate = fate;
    traces.packets().fire(packet);
  }

  /** An event that concerns one user. */
  abstract static class OfUser {
    @SuppressWarnings("NullAway.Init") // Set before each firing.
    User user;

    public User user() {
      return user;
    }
  }

  private static final class ViolationView extends OfUser implements Violation {
    private long tti;
    private Role role = Role.NONE;
    private Kind kind = Kind.MIN_RATE;
    private Cause cause = Cause.INFEASIBLE;
    private double required;
    private double achieved;

    @Override
    public long tti() {
      return tti;
    }

    @Override
    public Role role() {
      return role;
    }

    @Override
    public Kind kind() {
      return kind;
    }

    @Override
    public Cause cause() {
      return cause;
    }

    @Override
    public double required() {
      return required;
    }

    @Override
    public double achieved() {
      return achieved;
    }
  }

  private static final class QueueView extends OfUser implements QueueChange {
    private long offeredBits;
    private long droppedBits;

    @Override
    public long offeredBits() {
      return offeredBits;
    }

    @Override
    public long droppedBits() {
      return droppedBits;
    }
  }

  private static final class PacketView extends OfUser implements Packet {
    private long arrivalNanos;
    private long endNanos;
    private long bits;
    private long receivedBits;
    private PacketFate fate = PacketFate.DELIVERED;

    @Override
    public long bits() {
      return bits;
    }

    @Override
    public long receivedBits() {
      return receivedBits;
    }

    @Override
    public long arrivalNanos() {
      return arrivalNanos;
    }

    @Override
    public long endNanos() {
      return endNanos;
    }

    @Override
    public PacketFate fate() {
      return fate;
    }
  }
}
