package org.cnoma.mac;

import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.channel.Carrier;
import org.cnoma.input.Internal;

/** A scheduler with its checked settings, from which each cell of each run gets an instance. */
@Internal
public interface SchedulerFactory {
  /** The name in messages. */
  String name();

  /**
   * The version of the scheduler's decisions. It starts at 1, and rises in each release that
   * changes them. A run folder records it.
   */
  default int revision() {
    return 1;
  }

  /** The factory for a scenario that allows idle relays, or several grants for one user. */
  default SchedulerFactory withIdleRelaysOrSeveralGrants() {
    return this;
  }

  /** The factory for a scenario with this carrier. */
  default SchedulerFactory withCarrier(Carrier carrier) {
    return this;
  }

  /**
   * The factory for cells of this size. Only a factory that needs the size should call the
   * supplier, which is slow.
   */
  default SchedulerFactory withCellSize(Supplier<CellSize> size) {
    return this;
  }

  /**
   * The factory for one run. Its schedulers may share something, such as a process, that other runs
   * must not share.
   */
  default SchedulerFactory forRun() {
    return this;
  }

  /** A cell's scheduler. The network saves and restores the random stream. */
  Scheduler create(int cell, UniformRandomProvider random);

  /** Whether the schedulers of different cells may decide at the same time. */
  default boolean threadSafe() {
    return false;
  }

  /**
   * Whether a run can resume even if these schedulers save no state. That is so if each one that
   * keeps something from one TTI to the next is known to save it.
   */
  default boolean stateless() {
    return false;
  }
}
