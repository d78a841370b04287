package org.cnoma.schedulers.weighted;

import java.io.IOException;
import java.util.Objects;
import java.util.function.Supplier;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.Scratch;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * Maximises a weighted sum of rates, by a {@link WeightedSearch}. All that it carries from one TTI
 * to the next is a {@link Shortlist} of grants.
 */
public final class WeightedScheduler implements Scheduler, Checkpointed {
  private final UserWeight weight;
  private final WeightedSearch.Kind kind;
  private final Supplier<WeightedSearch> maker;
  private final Shortlist shortlist = new Shortlist();
  private final Scratch ownScratch = new Scratch();

  private WeightedScheduler(UserWeight weight, boolean opportunistic, Cooperation cooperation) {
    this.weight = weight;
    kind = new WeightedSearch.Kind(opportunistic, cooperation);
    maker = () -> new WeightedSearch(kind);
  }

  /** Serves the highest weight first, whatever the channel. */
  public static WeightedScheduler blind(UserWeight weight) {
    return new WeightedScheduler(weight, false, Cooperation.NONE);
  }

  /**
   * Gives each RB to the highest weighted rate, among lone users and the pairs and helpers that are
   * allowed.
   */
  public static WeightedScheduler opportunistic(UserWeight weight, Cooperation cooperation) {
    return new WeightedScheduler(weight, true, cooperation);
  }

  @Override
  public void schedule(CellState cell, Grants grants) {
    allocate(cell, grants);
  }

  /**
   * Schedules, and returns the allocation, which is valid until the thread schedules another cell.
   */
  Allocation allocate(CellState cell, Grants grants) {
    Scratch scratch = Objects.requireNonNullElse(cell.scratch(), ownScratch);
    return scratch.part(kind, WeightedSearch.class, maker).run(cell, weight, shortlist, grants);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    shortlist.save(out);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    shortlist.restore(in);
  }
}
