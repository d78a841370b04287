package org.cnoma.schedulers.beams;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.mac.beams.BeamState;
import org.cnoma.mac.beams.RateCurve;
import org.cnoma.mac.beams.Streams;

/**
 * Chooses who shares one RB. It keeps adding the contender that promises most, for as long as the
 * weighted sum of the estimated rates rises and all keep their minimum rates.
 */
final class GreedyChoice {
  /** The choice ends once this many contenders have failed to raise the sum. */
  private static final int MOST_REJECTED = 3;

  private final Separation separation;
  private final RateCurve curve;
  private final int maxLayers;
  private final int maxUserLayers;

  /** Those that have layers, and those that may still get some. */
  private final List<Entry> members = new ArrayList<>();

  private final List<Entry> open = new ArrayList<>();
  private final List<Entry> pool = new ArrayList<>();
  private int entries;

  /** A contender's part in the choice. */
  static final class Entry {
    Contender contender = new Contender();
    private int firstStream;
    private double leakage;
    private double rateLimit;
    private boolean reachesAlone;

    // It takes its least layers at once, and then one at a time.
    private int leastLayers;
    private int mostLayers;

    int layers;

    /** What its layers added to the weighted sum when they were chosen. */
    double added;
  }

  GreedyChoice(BeamState beams) {
    maxLayers = beams.maxLayers();
    maxUserLayers = beams.maxUserLayers();
    curve = beams.rateCurve();
    separation =
        beams.zeroForces()
            ? new NullingSeparation(maxLayers, beams.regularisation())
            : new FixedSeparation(maxLayers);
  }

  /** Starts on an RB of a sub-band, for at most this many contenders. */
  void start(Streams streams, int subband, int contenders) {
    separation.start(streams, subband, contenders * maxUserLayers);
    while (pool.size() < contenders + maxLayers) {
      pool.add(new Entry());
    }
    entries = 0;
    members.clear();
    open.clear();
  }

  /**
   * Enters a contender, which may get a number of layers in a range.
   *
   * @param rateLimit the highest rate that is of use to it
   * @param reachesAlone whether it is sure of its minimum rate with one layer that has the RB to
   *     itself
   */
  void enter(
      Streams streams,
      int subband,
      Contender contender,
      int leastLayers,
      int mostLayers,
      double rateLimit,
      boolean reachesAlone) {
    Entry entry = pool.get(entries++);
    entry.contender = contender;
    entry.firstStream = separation.listed;
    entry.leakage = streams.leakage(contender.place, subband);
    entry.rateLimit = rateLimit;
    entry.reachesAlone = reachesAlone;
    entry.leastLayers = leastLayers;
    entry.mostLayers = mostLayers;
    entry.layers = 0;
    entry.added = 0;
    int first = streams.firstStream(contender.place);
    for (int layer = 0; layer < mostLayers; layer++) {
      separation.list(
          first + layer, streams.gain(contender.place, layer, subband), 1 + entry.leakage);
    }
    (contender.user == Contender.NOBODY ? members : open).add(entry);
  }

  /**
   * Makes the choice, in which the retransmissions come first, and lends those that have layers.
   */
  List<Entry> choose() {
    for (int i = 0; i < members.size(); i++) {
      grow(members.get(i), members.get(i).leastLayers);
    }
    double sum = sum(separation.size);
    for (int rejected = 0; rejected < MOST_REJECTED && separation.size < maxLayers; ) {
      int best = mostPromising(sum);
      if (best < 0) {
        break;
      }
      Entry entry = open.get(best);
      double after = tryToGrow(entry, sum);
      if (after <= sum || entry.layers == entry.mostLayers) {
        open.remove(best);
      }
      rejected += after > sum ? 0 : 1;
      entry.added += after - sum;
      sum = after;
    }
    return members;
  }

  private static int nextStep(Entry entry) {
    return entry.layers == 0 ? entry.leastLayers : 1;
  }

  /** A contender promises its own gain, less what the thinner power costs the members. */
  private int mostPromising(double sum) {
    int size = separation.size;
    double dilution = size == 0 || maxUserLayers == 1 ? 0 : sum - worthOfMembers(size + 1);
    int best = -1;
    double bestPromise = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < open.size(); i++) {
      Entry entry = open.get(i);
      int step = nextStep(entry);
      if (size + step <= maxLayers) {
        double rate = rate(entry, entry.layers + step, size + step);
        double gain =
            worth(entry, rate)
                - (entry.layers == 0 ? 0 : worth(entry, rate(entry, entry.layers, size + 1)));
        if (gain > 0
            && gain - step * dilution > bestPromise
            && meetsMinimum(entry, rate, size + step)) {
          bestPromise = gain - step * dilution;
          best = i;
        }
      }
    }
    return best;
  }

  /** Gives the entry its next layers if that raises the sum, and returns the sum. */
  private double tryToGrow(Entry entry, double sum) {
    int step = nextStep(entry);
    boolean joins = entry.layers == 0;
    if (joins) {
      members.add(entry);
    }
    grow(entry, step);
    double after = sum(separation.size);
    if (after > sum) {
      return after;
    }
    for (int i = 0; i < step; i++) {
      separation.undo();
    }
    entry.layers -= step;
    if (joins) {
      members.remove(members.size() - 1);
    }
    return sum;
  }

  private void grow(Entry entry, int layers) {
    for (int i = 0; i < layers; i++) {
      separation.choose(entry.firstStream + entry.layers++);
    }
  }

  /** The weighted sum with this many layers on the RB; negative if a member misses its minimum. */
  private double sum(int sharers) {
    double sum = 0;
    for (int i = 0; i < members.size(); i++) {
      Entry member = members.get(i);
      double rate = rate(member, member.layers, sharers);
      if (!meetsMinimum(member, rate, sharers)) {
        return -1;
      }
      sum += worth(member, rate);
    }
    return sum;
  }

  private double worthOfMembers(int sharers) {
    double sum = 0;
    for (int i = 0; i < members.size(); i++) {
      sum += worth(members.get(i), rate(members.get(i), members.get(i).layers, sharers));
    }
    return sum;
  }

  private static boolean meetsMinimum(Entry entry, double rate, int sharers) {
    return rate >= entry.contender.minRate || (sharers == 1 && entry.reachesAlone);
  }

  private static double worth(Entry entry, double rate) {
    return entry.contender.weight * (rate < entry.rateLimit ? rate : entry.rateLimit);
  }

  private double rate(Entry entry, int layers, int sharers) {
    double noise = sharers + entry.leakage * (sharers - layers);
    double rate = 0;
    for (int layer = 0; layer < layers; layer++) {
      rate += entry.contender.rate(curve, separation.sinr(entry.firstStream + layer, noise));
    }
    return rate;
  }

  /** A member's estimated rate, after the choice. */
  double rate(Entry member) {
    return rate(member, member.layers, separation.size);
  }

  /** The estimated SINR of a member's first layer, after the choice. */
  double sinr(Entry member) {
    int sharers = separation.size;
    return separation.sinr(
        member.firstStream, sharers + member.leakage * (sharers - member.layers));
  }
}
