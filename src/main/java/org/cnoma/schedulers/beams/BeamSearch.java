package org.cnoma.schedulers.beams;

import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.beams.BeamState;
import org.cnoma.mac.beams.Streams;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.weighted.Cooperation;
import org.cnoma.schedulers.weighted.UserWeight;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one decision in a cell with an array. It carries nothing from one decision to the
 * next, so the cells of a network may share it.
 */
final class BeamSearch {
  private static final int MOST_ALLOCATIONS = 3;

  /** The RBs are given out anew if grants with more than this share of them carry too little. */
  private static final double TOLERATED_FAILURES = 0.1;

  private final Contenders contenders;
  private final BeamAllocator allocator;
  private final BeamGrants granted;
  private final @Nullable PartnerSearch partners;

  /** A search for cells whose arrays and link model are like those of this one. */
  BeamSearch(Cooperation cooperation, BeamState beams) {
    contenders = new Contenders(cooperation, beams);
    allocator = new BeamAllocator(contenders);
    granted = new BeamGrants(contenders);
    partners =
        cooperation.superposes() || cooperation.relays()
            ? new PartnerSearch(cooperation, contenders, granted)
            : null;
  }

  void run(CellState cell, BeamState beams, UserWeight weight, KeptChoices kept, Grants grants) {
    Streams streams = contenders.open(cell, beams, weight);
    boolean newReports = kept.open(cell, contenders);
    double failed = 1;
    for (int round = 0; round < MOST_ALLOCATIONS && failed > TOLERATED_FAILURES; round++) {
      allocator.allocate(cell, streams, newReports || round > 0);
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
