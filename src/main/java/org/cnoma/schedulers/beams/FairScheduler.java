package org.cnoma.schedulers.beams;

import java.io.IOException;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.beams.BeamState;
import org.cnoma.mac.beams.Streams;
import org.cnoma.schedulers.allocation.Demand;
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
  private static final int MOST_ALLOCATIONS = 3;

  /** The RBs are given out anew if grants with more than this share of them carry too little. */
  private static final double TOLERATED_FAILURES = 0.1;

  private final UserWeight weight;
  private final Cooperation cooperation;
  private final WeightedScheduler oneBeam;
  private @Nullable Steps steps;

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
      if (steps == null) {
        steps = new Steps(weight, cooperation, beams);
      }
      steps.schedule(cell, grants);
    } else {
      oneBeam.schedule(cell, grants);
    }
  }

  @Override
  public void save(StateWriter out) throws IOException {
    oneBeam.save(out);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    oneBeam.restore(in);
  }

  /** The steps of a cell with an array. */
  private static final class Steps {
    private final BeamState beams;
    private final Contenders contenders;
    private final BeamAllocator allocator;
    private final BeamGrants granted;
    private final @Nullable PartnerSearch partners;

    Steps(UserWeight weight, Cooperation cooperation, BeamState beams) {
      this.beams = beams;
      contenders = new Contenders(weight, cooperation);
      allocator = new BeamAllocator(beams, contenders);
      granted = new BeamGrants(contenders);
      partners =
          cooperation.superposes() || cooperation.relays()
              ? new PartnerSearch(cooperation, beams, contenders, granted)
              : null;
    }

    void schedule(CellState cell, Grants grants) {
      Streams streams = contenders.open(cell, beams);
      double failed = 1;
      for (int round = 0; round < MOST_ALLOCATIONS && failed > TOLERATED_FAILURES; round++) {
        allocator.allocate(cell, streams);
        granted.grantAll(grants);
        granted.pad(allocator.free);
        failed = granted.withdrawFailures(cell);
      }
      while (failed > 0) {
        failed = granted.withdrawFailures(cell);
      }
      granted.dropNeedlessHelpers(cell, grants);
      if (partners != null) {
        partners.improve(cell, grants);
      }
      for (int user = 0; user < cell.users(); user++) {
        if (isOutOfReach(cell, contenders.user(user))) {
          Demand.refuse(cell, user, grants);
        }
      }
    }

    /** Whether a user is left out because a grant of its own would carry too little. */
    private static boolean isOutOfReach(CellState cell, Contender user) {
      if (user.grant != null || user.weakRoles > 0) {
        return false;
      }
      return user.leastLayers == 0
          || (user.withdrawn
              && !Demand.meetsMinimum(
                  cell,
                  user.user,
                  cell.rateAlone(user.user, cell.snr(user.user), cell.resourceBlocks())));
    }
  }
}
