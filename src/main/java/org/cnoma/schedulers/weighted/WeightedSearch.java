package org.cnoma.schedulers.weighted;

import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.schedulers.allocation.Demand;
import org.jspecify.annotations.Nullable;

/**
 * Finds one TTI's grants in up to three steps. The {@link Allocator} gives each RB to one user.
 * {@link WeightedPairing} pairs users where that gains. {@link Reallocation} then tries helpers,
 * further grants and other RBs for each grant. Where {@link DirectAllocation} applies, it replaces
 * all three.
 *
 * <p>The search keeps nothing from one call to the next, so cells can share it.
 */
final class WeightedSearch {
  /**
   * What a search is set up for.
   *
   * @param opportunistic whether a user's priority is its weight times its rate, or its weight
   *     alone
   */
  record Kind(boolean opportunistic, Cooperation cooperation) {}

  private final Allocator allocator;
  private final @Nullable WeightedPairing pairing;
  private final @Nullable Reallocation reallocation;
  private final @Nullable DirectAllocation direct;
  private final Allocation allocation = new Allocation();

  WeightedSearch(Kind kind) {
    Cooperation cooperation = kind.cooperation();
    allocator = new Allocator(kind.opportunistic());
    WeightedPair pair = new WeightedPair(cooperation, allocation);
    pairing = cooperation.superposes() ? new WeightedPairing(pair, allocation) : null;
    CandidateSearch search = new CandidateSearch(cooperation, allocation, pair);
    boolean cooperates = cooperation.superposes() || cooperation.relays();
    reallocation = cooperates ? new Reallocation(allocator, allocation, search) : null;
    direct = cooperates ? new DirectAllocation(allocator, allocation, search) : null;
  }

  /** Writes the grants, and returns the allocation, which the next call overwrites. */
  Allocation run(CellState cell, UserWeight weight, Shortlist shortlist, Grants grants) {
    allocation.start(cell, weight);
    allocator.start(cell);
    if (direct != null && direct.allocate(cell, shortlist, grants)) {
      return allocation;
    }
    allocator.allocate(cell, allocation, grants);
    if (pairing != null && (cell.flat() || pairing.anyGrantIsLimited(cell))) {
      pairing.improve(cell, grants);
    }
    if (reallocation != null) {
      reallocation.improve(cell, shortlist, grants);
    }
    allocation.plans.pad(cell, allocation.free);
    for (int user = 0; user < cell.users(); user++) {
      if (allocator.outOfRange(user) && !allocation.serves(user)) {
        Demand.refuse(cell, user, grants);
      }
    }
    return allocation;
  }
}
