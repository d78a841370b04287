package org.cnoma.state;

import org.cnoma.input.Internal;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/**
 * Schedules events at whole nanoseconds on an SSJ simulator, whose clock counts seconds in a
 * double.
 *
 * <p>Each event's time is computed from its own count of nanoseconds, so rounding errors do not
 * accumulate. Events at the same instant run in the order of their {@link Turn} and then of their
 * index. The order of scheduling plays no part, because a restored run could not repeat it.
 */
@Internal
public final class Timeline {
  /**
   * The order of the events at one instant. A caller's own SSJ events run just before the packets.
   */
  public enum Turn {
    /** The events that finish a TTI, or its first half. */
    BEFORE_PACKETS,
    /** The arrivals of packets. */
    PACKETS,
    /**
     * The events that start a TTI. The TTI thus sees the packets that arrive at its first instant.
     */
    AFTER_PACKETS
  }

  private final Simulator simulator;
  private final double originSeconds;

  /** A timeline whose zero is the simulator's present time. */
  public Timeline(Simulator simulator) {
    this.simulator = simulator;
    this.originSeconds = simulator.time();
  }

  public Simulator simulator() {
    return simulator;
  }

  /** The simulator's clock, to the nearest nanosecond. */
  public long nowNanos() {
    return Math.round((simulator.time() - originSeconds) * 1e9);
  }

  /** A reusable event. Within a turn, give each timer an index of its own. */
  public Timer timer(Turn turn, int index, Runnable action) {
    return new Timer(turn, index, action);
  }

  /** An SSJ event that is set to a whole nanosecond. */
  public final class Timer extends Event {
    private final Runnable action;

    private Timer(Turn turn, int index, Runnable action) {
      super(simulator);
      this.action = action;
      // SSJ's default priority is 1, which falls just before the packets.
      this.priority = (turn.ordinal() - Turn.PACKETS.ordinal()) * 0x1p32 + index + 2;
    }

    /** Schedules this event, which must not be pending. */
    public void at(long nanos) {
      double seconds = originSeconds + nanos / 1e9;
      if (eventTime >= 0 || seconds < simulator.time()) {
        throw new IllegalStateException("the event is pending, or " + nanos + " ns has passed");
      }
      eventTime = seconds;
      simulator.getEventList().add(this);
    }

    /** Takes this event off the list, if it is pending. */
    public void stop() {
      if (eventTime >= 0) {
        cancel();
      }
    }

    @Override
    public void actions() {
      action.run();
    }
  }
}
