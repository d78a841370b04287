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

  /** Counts the releases in which its decisions have changed, from 1. A run folder records it. */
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

  /** The factory for cells of a size. Working the size out takes time, so ask only if need be. */
  default SchedulerFactory withCellSize(Supplier<CellSize> size) {
    return this;
  }

  /** The factory for the cells of one network, which may share things that other runs must not. */
  default SchedulerFactory forRun() {
    return this;
  }

  /** A cell's scheduler. The network saves and restores the random stream. */
  Scheduler create(int cell, UniformRandomProvider random);

  /** Whether the schedulers of different cells may decide at the same time. */
  default boolean threadSafe() {
    return false;
  }

  /** Whether its schedulers are known to carry nothing over from one TTI to the next. */
  default boolean stateless() {
    return false;
  }
}
