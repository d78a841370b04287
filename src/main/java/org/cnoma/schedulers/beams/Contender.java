package org.cnoma.schedulers.beams;

import org.cnoma.engine.Mode;
import org.cnoma.mac.Grant;
import org.cnoma.mac.beams.BeamState;
import org.cnoma.mac.beams.RateCurve;
import org.cnoma.mac.beams.Streams;
import org.cnoma.schedulers.allocation.RbList;
import org.jspecify.annotations.Nullable;

/** A user with data, or a retransmission, and what it has won in this TTI. The object is reused. */
final class Contender {
  static final int NOBODY = -1;

  /** The scheduler's index of the user; {@link #NOBODY} for a retransmission. */
  int user;

  double weight;
  double sinrFactor;
  double minRate;

  /** What earlier TTIs have chosen for the user. */
  KeptChoices.Entry kept = new KeptChoices.Entry();

  /** Its queue, as the number of RBs that it would fill at 1 bit/s/Hz. */
  double load;

  /** Whether even a beam of its own misses its minimum rate. It is then served below that rate. */
  boolean belowMinimum;

  /** The fewest layers with which it gets {@link #leastRate} anywhere; 0 if it gets no bit. */
  int leastLayers;

  /** Its weight times its highest rate alone. */
  double priority;

  /** An idle user through which it is served, or {@link #NOBODY}; and how that relays. */
  int helper;

  Mode helperMode = Mode.NOMA;
  double helperWatts;

  // With a helper, the SINR is the least of the helper's times this factor, and of this limit.
  double hopFactor;
  double hopLimit;

  /** The place among the {@link Streams} of the user at which its beam is aimed. */
  int place;

  int layers;

  /** Whether its grant's real rate was too low, so that it gets no grant of its own in this TTI. */
  boolean withdrawn;

  // The number of sample sub-bands on which it was chosen, and the sum of its layers there.
  int samples;
  int sampledLayers;

  final RbList rbs = new RbList();

  // Sums over its RBs, of its first layer's estimated SINR and of its gain in weighted rate.
  double sinrSum;
  double addedWorth;

  // What it still wants: room for this much of its queue, and this many RBs in all.
  double loadLeft;
  int leastRbs;

  @Nullable Grant grant;

  /** The user that shares its grant, and how. */
  final Partnership partnership = new Partnership();

  /** The best partnership that has been found for its grant, and is still to be tried. */
  final Partnership offer = new Partnership();

  // The search for partners uses the next fields. The rate above the top is what the user could
  // decode beyond the highest MCS. The spare rate is that, plus what its queue does not fill.
  double grantRate;
  double rateAboveTop;
  double spareRate;
  boolean heard;
  final BeamState.Hearing hearing = new BeamState.Hearing();

  /** The number of other users' grants in which it is the weak user. */
  int weakRoles;

  void start(int userOrNobody, double userWeight, double factor) {
    user = userOrNobody;
    weight = userWeight;
    sinrFactor = factor;
    minRate = 0;
    belowMinimum = false;
    load = Double.POSITIVE_INFINITY;
    withdrawn = false;
    grant = null;
    weakRoles = 0;
    rbs.clear();
    partnership.weak = null;
    offer.weak = null;
    dropHelper();
  }

  /** The rate that a beam of its own must carry. */
  double leastRate() {
    return belowMinimum ? 0 : minRate;
  }

  void dropHelper() {
    helper = NOBODY;
    helperMode = Mode.NOMA;
    hopFactor = 1;
    hopLimit = Double.POSITIVE_INFINITY;
  }

  /** The estimated rate of one layer whose beam arrives with this SINR. */
  double rate(RateCurve curve, double sinr) {
    if (helper == NOBODY) {
      return curve.rate(sinrFactor * sinr);
    }
    return helperMode.timeShare() * curve.rate(sinrFactor * Math.min(sinr * hopFactor, hopLimit));
  }

  /** Its weight times the rate and the RB count, as far as its queue can fill that. */
  double worth(double rate, int rbCount) {
    return weight * Math.min(rate * rbCount, load);
  }

  double meanSinr() {
    return sinrSum / rbs.size();
  }

  /** Whether it relays in half duplex, and so can be in no other grant. */
  boolean deaf() {
    return partnership.weak != null && partnership.mode == Mode.HD;
  }
}
