package org.cnoma.campaign;

import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.SchedulerFactory;

/**
 * A scenario's schedulers, with a placeholder for the cell that an {@link Episode}'s caller
 * schedules.
 *
 * @param sharesRbs the placeholder's answer to {@link Scheduler#sharesRbs}, by which the MAC is set
 *     up
 */
record AgentCell(SchedulerFactory others, int cell, boolean sharesRbs)
    implements SchedulerFactory, Scheduler {
  @Override
  public String name() {
    return others.name();
  }

  @Override
  public SchedulerFactory forRun() {
    return new AgentCell(others.forRun(), cell, sharesRbs);
  }

  @Override
  public Scheduler create(int index, UniformRandomProvider random) {
    return index == cell ? this : others.create(index, random);
  }

  @Override
  public void schedule(CellState state, Grants grants) {
    throw new IllegalStateException("the episode went on without the agent's decision");
  }
}
