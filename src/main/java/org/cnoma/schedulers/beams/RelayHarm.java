package org.cnoma.schedulers.beams;

import java.util.Arrays;
import java.util.List;
import org.cnoma.mac.CellState;
import org.cnoma.mac.beams.RateCurve;

/**
 * Estimates the weighted rate that one relay takes from the users of the other beams on its RBs.
 */
final class RelayHarm {
  private final List<Contender> shortlist;
  private final RateCurve curve;
  private Contender relay = new Contender();
  private boolean known;
  private boolean[] sendsOn = {};

  // By place on the shortlist: the RBs shared with the relay, and the gain from it for one watt.
  private final int[] sharedRbs = new int[Contenders.MOST_SHORTLISTED];
  private final double[] gains = new double[Contenders.MOST_SHORTLISTED];

  RelayHarm(Contenders contenders) {
    shortlist = contenders.shortlist;
    curve = contenders.curve;
  }

  /** Turns to a user that may relay on the RBs of its grant. */
  void start(Contender owner) {
    relay = owner;
    known = false;
  }

  /** The loss if it sends all along with this power, for a user whose own beam does not count. */
  double of(CellState cell, double watts, Contender destination) {
    if (!known) {
      findNeighbours(cell);
    }
    double loss = 0;
    for (int i = 0; i < shortlist.size(); i++) {
      Contender other = shortlist.get(i);
      if (sharedRbs[i] > 0 && other.user != destination.user) {
        double sinr = other.meanSinr();
        double drop = other.rate(curve, sinr) - other.rate(curve, sinr / (1 + watts * gains[i]));
        loss += other.weight * sharedRbs[i] * other.layers * drop;
      }
    }
    return loss;
  }

  private void findNeighbours(CellState cell) {
    known = true;
    if (sendsOn.length < cell.resourceBlocks()) {
      sendsOn = new boolean[cell.resourceBlocks()];
    }
    Arrays.fill(sendsOn, false);
    for (int k = 0; k < relay.rbs.size(); k++) {
      sendsOn[relay.rbs.get(k)] = true;
    }
    for (int i = 0; i < shortlist.size(); i++) {
      Contender other = shortlist.get(i);
      sharedRbs[i] = 0;
      for (int k = 0;
          other.grant != null && other.user != relay.user && k < other.rbs.size();
          k++) {
        sharedRbs[i] += sendsOn[other.rbs.get(k)] ? 1 : 0;
      }
      gains[i] = sharedRbs[i] > 0 ? cell.d2dGain(relay.user, other.user, relay.rbs.size()) : 0;
    }
  }
}
