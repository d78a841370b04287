package org.cnoma.schedulers.beams;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.mac.beams.BeamState;
import org.cnoma.mac.beams.RateCurve;
import org.cnoma.mac.beams.Streams;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the users that share one RB. It keeps adding the contender with the highest estimated
 * gain, for as long as the weighted sum of the estimated rates rises and all members keep their
 * minimum rates.
 */
final class GreedyChoice {
  /** The choice ends once this many contenders have failed to raise the sum. */
  private static final int MOST_REJECTED = 3;

  private final Separation separation;
  private final RateCurve curve;
  private final int maxLayers;
  private final int maxUserLayers;

  /** The entries that have layers on the RB. */
  private final List<Entry> members = new ArrayList<>();

  /** The entries that may still get layers. */
  private final Entry[] open = new Entry[Contenders.MOST_SHORTLISTED];

  private int openCount;
  private final List<Entry> pool = new ArrayList<>();
  private int entries;

  /** A contender's part in the choice. */
  static final class Entry {
    Contender contender = new Contender();
    private int firstStream;
    private double leakage;
    private double rateLimit;
    private boolean reachesAlone;

    // An entry takes its least number of layers in one step, and any further ones singly.
    private int leastLayers;
    private int mostLayers;

    /** An estimate of what its next layers would add to the weighted sum. */
    private double promise;

    private boolean turnedDown;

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
    openCount = 0;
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
    entry.turnedDown = false;
    if (contender.user == Contender.NOBODY) {
      members.add(entry);
    } else {
      open[openCount++] = entry;
    }
  }

  /**
   * Makes the choice, starting with the retransmissions, and returns the entries that have layers.
   * The list is reused.
   */
  List<Entry> choose() {
    for (int i = 0; i < members.size(); i++) {
      Entry repeat = members.get(i);
      separation.catchUp(0, repeat.firstStream, repeat.firstStream + repeat.mostLayers);
      grow(repeat, repeat.leastLayers);
    }
    double sum = sum(separation.size);
    int informed = 0;
    int rejected = 0;
    while (rejected < MOST_REJECTED && separation.size < maxLayers) {
      review(informed, sum);
      informed = separation.size;
      double before = sum;
      while (sum == before && rejected < MOST_REJECTED) {
        Entry entry = mostPromising();
        if (entry == null) {
          return members;
        }
        sum = tryToGrow(entry, before);
        entry.added += sum - before;
        entry.promise = 0;
        entry.turnedDown = sum == before;
        rejected += entry.turnedDown ? 1 : 0;
      }
    }
    return members;
  }

  private static int nextStep(Entry entry) {
    return entry.layers == 0 ? entry.leastLayers : 1;
  }

  /**
   * Updates the open entries after the latest choices. An entry's promise is its own weighted rate,
   * less what the members lose by sharing the power with it. An entry is closed once its promise is
   * not positive.
   */
  private void review(int informed, double sum) {
    int size = separation.size;
    double dilution = sum - worthOfMembers(size + 1);
    int kept = 0;
    for (int i = 0; i < openCount; i++) {
      Entry entry = open[i];
      int step = nextStep(entry);
      if (entry.turnedDown || entry.layers + step > entry.mostLayers || size + step > maxLayers) {
        continue;
      }
      separation.catchUp(
          informed, entry.firstStream + entry.layers, entry.firstStream + entry.mostLayers);
      double rate = rate(entry, entry.layers + step, size + step);
      double gain =
          worth(entry, rate)
              - (entry.layers == 0 ? 0 : worth(entry, rate(entry, entry.layers, size + 1)));
      if (gain > step * dilution && meetsMinimum(entry, rate, size + step)) {
        entry.promise = gain - step * dilution;
        open[kept++] = entry;
      }
    }
    openCount = kept;
  }

  private @Nullable Entry mostPromising() {
    Entry best = null;
    for (int i = 0; i < openCount; i++) {
      best = open[i].promise > (best == null ? 0 : best.promise) ? open[i] : best;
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
    int end = entry.firstStream + entry.layers + layers;
    for (int stream = end - layers; stream < end; stream++) {
      separation.choose(stream);
      separation.catchUp(separation.size - 1, stream + 1, end);
    }
    entry.layers += layers;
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
    return rate >= entry.contender.leastRate() || (sharers == 1 && entry.reachesAlone);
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
