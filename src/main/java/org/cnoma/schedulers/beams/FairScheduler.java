package org.cnoma.schedulers.beams;

import java.io.IOException;
import java.util.Objects;
import java.util.function.Supplier;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.Scratch;
import org.cnoma.mac.beams.BeamState;
import org.cnoma.schedulers.weighted.Cooperation;
import org.cnoma.schedulers.weighted.UserWeight;
import org.cnoma.schedulers.weighted.WeightedScheduler;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * Proportional fairness. With several ports at the base station it first chooses the users and
 * layers of each sub-band, as orthogonal multi-user MIMO does, and then gives beams partners where
 * its cooperation gains. With one port there is one beam, and a {@link WeightedScheduler} decides.
 */
public final class FairScheduler implements Scheduler, Checkpointed {
  private final UserWeight weight;
  private final Cooperation cooperation;
  private final WeightedScheduler oneBeam;
  private final KeptChoices kept = new KeptChoices();
  private final Scratch ownScratch = new Scratch();
  private @Nullable Supplier<BeamSearch> maker;

  /** A scheduler that may superpose and relay as far as a cooperation allows. */
  public FairScheduler(Cooperation cooperation) {
    this(UserWeight.PROPORTIONAL, cooperation);
  }

  /** The same, with other weights than those of proportional fairness. */
  public FairScheduler(UserWeight weight, Cooperation cooperation) {
    this.weight = weight;
    this.cooperation = cooperation;
    oneBeam = WeightedScheduler.opportunistic(weight, cooperation);
  }

  @Override
  public boolean sharesRbs() {
    return true;
  }

  @Override
  public void schedule(CellState cell, Grants grants) {
    if (cell.antennas().orElse(null) instanceof BeamState beams && beams.bsPorts() > 1) {
      if (maker == null) {
        maker = () -> new BeamSearch(cooperation, beams);
      }
      Objects.requireNonNullElse(cell.scratch(), ownScratch)
          .part(cooperation, BeamSearch.class, maker)
          .run(cell, beams, weight, kept, grants);
    } else {
      oneBeam.schedule(cell, grants);
    }
  }

  @Override
  public void save(StateWriter out) throws IOException {
    oneBeam.save(out);
    kept.save(out);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    oneBeam.restore(in);
    kept.restore(in);
  }
}
