package org.cnoma.schedulers.beams;

import java.util.List;
import java.util.Objects;
import org.cnoma.engine.Mode;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.schedulers.weighted.Cooperation;
import org.jspecify.annotations.Nullable;

/**
 * Adds partners to the beams of an orthogonal allocation. A beam's offer is the best partner that
 * {@link PartnerOffers} estimates for it. The offers are tried from the best down, and each is kept
 * only if the weighted sum of the whole cell's fitted rates rises.
 */
final class PartnerSearch {
  /** The search ends once this many offers have failed to raise the sum. */
  private static final int MOST_FAILURES = 2;

  private final List<Contender> shortlist;
  private final BeamGrants granted;
  private final PartnerOffers offers;

  PartnerSearch(Cooperation cooperation, Contenders contenders, BeamGrants granted) {
    shortlist = contenders.shortlist;
    this.granted = granted;
    offers = new PartnerOffers(cooperation, contenders);
  }

  void improve(CellState cell, Grants grants) {
    double sum = granted.settle(cell);
    offers.find(cell);
    int failures = 0;
    for (Contender owner = bestOffer(cell);
        owner != null && failures < MOST_FAILURES;
        owner = bestOffer(cell)) {
      double after = tryOffer(cell, owner, sum, grants);
      failures += after > sum ? 0 : 1;
      sum = after;
    }
    if (failures > 0) {
      granted.settle(cell);
    }
  }

  /** The user with the best offer that the partnerships made so far still allow. */
  private @Nullable Contender bestOffer(CellState cell) {
    Contender best = null;
    for (int i = 0; i < shortlist.size(); i++) {
      Contender owner = shortlist.get(i);
      Partnership offer = owner.offer;
      if (owner.grant != null
          && offer.weak != null
          && PartnerOffers.isAvailable(cell, offer.weak)
          && (offer.mode != Mode.HD || owner.weakRoles == 0)
          && (best == null || offer.gain > best.offer.gain)) {
        best = owner;
      }
    }
    return best;
  }

  /** Makes an offer's grant if it raises the sum, and returns the sum. */
  private double tryOffer(CellState cell, Contender owner, double sum, Grants grants) {
    Partnership with = owner.partnership;
    with.copy(owner.offer);
    owner.offer.weak = null;
    Contender weak = Objects.requireNonNull(with.weak);
    boolean givesUpBeam = !PartnerOffers.hasGrantLeft(cell, weak);
    if (givesUpBeam) {
      BeamGrants.cancel(weak);
    }
    Grant grant = BeamGrants.grant(owner, grants);
    if (!with.forwardsOnly) {
      // The weak user gets only the power that its MCS needs, or less if its queue is short.
      with.weakRate =
          Math.max(Math.min(grant.weakRate(), weak.load / grant.rbCount()), weak.minRate);
    }
    double after = granted.settle(cell);
    if (after > sum) {
      weak.weakRoles++;
      return after;
    }
    with.weak = null;
    owner.kept.partnerUe = Contender.NOBODY;
    BeamGrants.grant(owner, grants);
    if (givesUpBeam) {
      BeamGrants.grant(weak, grants);
    }
    return sum;
  }
}
