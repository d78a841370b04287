package org.cnoma.schedulers;

import org.cnoma.engine.PowerControl;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.jspecify.annotations.Nullable;

/** Allocates the RBs orthogonally by a metric, and then, if it may, pairs where that gains. */
final class MetricScheduler implements Scheduler {
  private final Metric metric;
  private final Allocator allocator;
  private final @Nullable WeightedPairing pairing;
  private final Allocation allocation = new Allocation();

  private MetricScheduler(Metric metric, boolean opportunistic, @Nullable PowerControl control) {
    this.metric = metric;
    this.allocator = new Allocator(opportunistic);
    this.pairing = control == null ? null : new WeightedPairing(control, allocation);
  }

  /** Serves the highest weight first, whatever the channel. */
  static MetricScheduler blind(Metric metric) {
    return new MetricScheduler(metric, false, null);
  }

  /** Gives each RB to the highest weighted rate. */
  static MetricScheduler opportunistic(Metric metric) {
    return new MetricScheduler(metric, true, null);
  }

  /** As {@link #opportunistic}, and then pairs users where the weighted rate rises. */
  static MetricScheduler pairing(Metric metric, PowerControl control) {
    return new MetricScheduler(metric, true, control);
  }

  @Override
  public void schedule(CellState cell, Grants grants) {
    allocation.start(cell, metric);
    allocator.allocate(cell, allocation, grants);
    if (pairing != null) {
      pairing.improve(cell, grants);
    }
    allocation.shares.pad(cell, allocation.free);
    for (int user = 0; user < cell.users(); user++) {
      if (allocator.outOfRange(user) && allocation.shareOf(user) == null) {
        Demand.refuse(cell, user, grants);
      }
    }
  }

  /** What the last call decided. */
  Allocation allocation() {
    return allocation;
  }
}
