package org.cnoma.network;

import org.cnoma.phy.Role;

/** One breach of a user's QoS. */
public interface Violation {
  /** The QoS target that was missed. Each kind is counted in its own unit. */
  enum Kind {
    /** The minimum rate, in bit/s/Hz; counted in user-TTIs. */
    MIN_RATE,
    /** The guaranteed bit rate, in bit/s; counted in windows. */
    GUARANTEED_RATE,
    /**
     * The delay budget, in seconds; counted in packets. A dropped packet breaks it whatever its
     * age, and where there is no budget the required delay is infinite.
     */
    DELAY
  }

  /** Why the target was missed. */
  enum Cause {
    /** The scheduler left the user out, since its minimum rate could not be met. */
    INFEASIBLE,
    /** The user was granted a rate below its minimum. */
    LOW_RATE,
    /** The user was given too few RBs. */
    NOT_SCHEDULED,
    /** The strong user could not decode the weak user's block. */
    SIC_FAILED,
    /** The SINR was too low for the block. */
    DECODING_FAILED,
    /** The packet passed its deadline. */
    DEADLINE,
    /** The packet found the queue full. */
    QUEUE_FULL
  }

  /** The TTI in which it happened, or with which its window ended. */
  long tti();

  User user();

  /** For the minimum rate, the user's role in its grant with the lowest rate; else {@code NONE}. */
  Role role();

  Kind kind();

  Cause cause();

  /** The target, in the unit of its {@link Kind}. */
  double required();

  /** What the user got, in the same unit. */
  double achieved();
}
