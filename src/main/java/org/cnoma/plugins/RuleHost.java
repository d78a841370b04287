package org.cnoma.plugins;

import java.io.Closeable;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.state.Stateful;

/**
 * A scheduler that is built around a plug-in's pairing or power rule. It saves and closes the rule
 * as a scheduler would be saved and closed.
 */
class RuleHost implements Scheduler, Closeable {
  private final Scheduler scheduler;
  private final Object rule;

  private RuleHost(Scheduler scheduler, Object rule) {
    this.scheduler = scheduler;
    this.rule = rule;
  }

  static Scheduler of(Scheduler scheduler, Object rule) {
    return rule instanceof Stateful state
        ? new Saved(scheduler, state)
        : new RuleHost(scheduler, rule);
  }

  @Override
  public void schedule(CellState cell, Grants grants) {
    scheduler.schedule(cell, grants);
  }

  @Override
  public void close() throws IOException {
    if (rule instanceof Closeable closeable) {
      closeable.close();
    }
  }

  private static final class Saved extends RuleHost implements Stateful {
    private final Stateful state;

    Saved(Scheduler scheduler, Stateful state) {
      super(scheduler, state);
      this.state = state;
    }

    @Override
    public void save(DataOutput out) throws IOException {
      state.save(out);
    }

    @Override
    public void restore(DataInput in) throws IOException {
      state.restore(in);
    }
  }
}
