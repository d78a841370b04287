package org.cnoma.schedulers.weighted;

import org.cnoma.engine.Mode;
import org.cnoma.engine.Rates;
import org.cnoma.mac.CellState;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.allocation.RbList;

/**
 * Finds the best NOMA pair on each RB, and makes candidates of those that gain the most.
 *
 * <p>Superposition gains only where the weak user has the lower SNR b and the higher weight. The
 * strong user's best share of the power is then {@code (w_s / b - w_w / a) / (w_w - w_s)}. If
 * another user has both a higher SNR and a higher weight, a user is in no best pair. The remaining
 * users form the Pareto front.
 */
final class BestPairs {
  private static final int NONE = -1;

  /**
   * Neighbouring RBs are much alike, so a sample of this many RBs for each grant finds the good
   * pairs.
   */
  private static final double SAMPLES_PER_GRANT = 1.5;

  private final boolean samples;
  private final Allocation allocation;
  private final Candidates candidates;
  private final WeightedPair pair;
  private final RbList byWeight = new RbList();
  private final RbList rbs = new RbList();
  private double[] weights = {};
  private double[][] snrRows = {};

  /** The Pareto front of the present RB, by falling weight and rising SNR. */
  private int[] front = {};

  private double[] frontSnrs = {};
  private double[] frontWeights = {};

  // For each pair that is the best on some RB: its users, its gain summed over those RBs, and the
  // last of those RBs.
  private int[] strongs = {};
  private int[] weaks = {};
  private double[] gains = {};
  private int[] lastRbs = {};
  private int pairs;

  // The best pair so far on the RB at hand.
  private double bestValue;
  private int bestStrong;
  private int bestWeak;

  /** Whether this search leaves out RBs and pairs that are unlikely to matter. */
  private boolean sampling;

  /** The distance between the RBs of the sample. */
  private int stride;

  /** By RB: the one before it on which the same pair is the best, or {@link #NONE}. */
  private int[] earlierRbs = {};

  BestPairs(Search search, Allocation allocation, Candidates candidates, WeightedPair pair) {
    samples = search == Search.EACH_REPORT;
    this.allocation = allocation;
    this.candidates = candidates;
    this.pair = pair;
  }

  /** Adds, as candidates, the pairs that beat the {@code present} weighted rate of a column. */
  void addCandidates(CellState cell, double[] present) {
    int grants = sortUsers(cell);
    if (strongs.length < cell.resourceBlocks()) {
      strongs = new int[2 * cell.resourceBlocks()];
      weaks = new int[strongs.length];
      gains = new double[strongs.length];
      lastRbs = new int[strongs.length];
      earlierRbs = new int[strongs.length];
    }
    // Where grants are plenty and short blocks cost nothing, each RB gets a power split of its own.
    boolean eachRbApart =
        grants >= 2 * candidates.contested.size()
            && Demand.topRate(cell, 0, 1) == Demand.topRate(cell, 0, cell.resourceBlocks());
    pairs = 0;
    int contested = candidates.contested.size();
    sampling = samples && !cell.flat() && !eachRbApart;
    stride = sampling ? (int) Math.max(1, contested / (SAMPLES_PER_GRANT * grants)) : 1;
    stride = cell.flat() ? contested : stride;
    for (int i = (int) (cell.tti() % stride); i < contested; i += stride) {
      int rb = candidates.contested.get(i);
      findOn(cell, rb, present[allocation.table.columnOf(rb)], eachRbApart);
    }
    // Each pair takes two grants. A full search proposes 1.5 times as many pairs as can be granted.
    int most = sampling ? Math.min((grants + 1) / 2, cell.users()) : (3 * grants + 3) / 4;
    for (int left = Math.min(pairs, most); left > 0; left--) {
      int best = 0;
      for (int k = 1; k < pairs; k++) {
        best = gains[k] > gains[best] ? k : best;
      }
      gains[best] = 0;
      add(cell, best);
    }
  }

  /** Lists the users with data left by falling weight, and counts the grants that they may have. */
  private int sortUsers(CellState cell) {
    if (weights.length < cell.users()) {
      weights = new double[2 * cell.users()];
      snrRows = new double[weights.length][];
      front = new int[weights.length];
      frontSnrs = new double[weights.length];
      frontWeights = new double[weights.length];
    }
    byWeight.clear();
    int grants = 0;
    for (int user = 0; user < cell.users(); user++) {
      weights[user] = allocation.weight(user);
      if (candidates.load(user) > 0) {
        byWeight.add(user);
        snrRows[user] = allocation.table.snrs(cell, user);
        grants += cell.maxGrants(user);
      }
    }
    byWeight.sort(weights, 0);
    return grants;
  }

  private void findOn(CellState cell, int rb, double present, boolean apart) {
    int column = allocation.table.columnOf(rb);
    int size = findFront(column);
    bestValue = present * (1 + Demand.SLACK);
    bestStrong = NONE;
    if (sampling) {
      // The best pair nearly always has the user that is the best alone.
      int anchor = bestAlone(size, column);
      for (int other = 0; other < size; other++) {
        weigh(cell, Math.max(anchor, other), Math.min(anchor, other));
      }
    } else {
      for (int strong = 1; strong < size; strong++) {
        for (int weak = 0; weak < strong; weak++) {
          weigh(cell, strong, weak);
        }
      }
    }
    if (bestStrong != NONE) {
      int k = placeOf(bestStrong, bestWeak, apart);
      gains[k] += bestValue - present;
      earlierRbs[rb] = lastRbs[k];
      lastRbs[k] = rb;
    }
  }

  /** Fills in the front of a column, and gives its size. */
  private int findFront(int column) {
    int size = 0;
    double highestSnr = 0;
    for (int i = 0; i < byWeight.size(); i++) {
      int user = byWeight.get(i);
      double snr = snrRows[user][column];
      front[size] = user;
      frontSnrs[size] = snr;
      frontWeights[size] = weights[user];
      size += snr > highestSnr ? 1 : 0;
      highestSnr = Math.max(highestSnr, snr);
    }
    return size;
  }

  /** Keeps two users of the front if they make the best pair so far. */
  private void weigh(CellState cell, int strong, int weak) {
    boolean known = candidates.searched(front[strong]) && candidates.searched(front[weak]);
    double value = known || strong == weak ? 0 : value(cell, strong, weak);
    if (value > bestValue) {
      bestValue = value;
      bestStrong = front[strong];
      bestWeak = front[weak];
    }
  }

  /** The place in the front of the user with the highest weighted rate alone. */
  private int bestAlone(int size, int column) {
    int best = 0;
    double highest = 0;
    for (int place = 0; place < size; place++) {
      double value = allocation.table.valuesAlone(front[place])[column];
      best = value > highest ? place : best;
      highest = Math.max(highest, value);
    }
    return best;
  }

  /** The weighted rate of two users, which are given by their places in the front. */
  private double value(CellState cell, int strong, int weak) {
    double a = frontSnrs[strong];
    double b = frontSnrs[weak];
    double above = frontWeights[strong] * a - frontWeights[weak] * b;
    double below = (frontWeights[weak] - frontWeights[strong]) * a * b;
    if (!(above > 0 && above < below)) {
      return 0;
    }
    double alpha = 1 - above / below;
    int all = cell.resourceBlocks();
    double strongSinr = Rates.strongSinr(a, alpha, 0, cell.sicResidual());
    return frontWeights[strong] * cell.rateAlone(front[strong], strongSinr, all)
        + frontWeights[weak] * cell.rateAlone(front[weak], Rates.combinedSinr(b, alpha, 0), all);
  }

  private int placeOf(int strong, int weak, boolean apart) {
    for (int k = 0; !apart && k < pairs; k++) {
      if (strongs[k] == strong && weaks[k] == weak) {
        return k;
      }
    }
    strongs[pairs] = strong;
    weaks[pairs] = weak;
    gains[pairs] = 0;
    lastRbs[pairs] = NONE;
    return pairs++;
  }

  private void add(CellState cell, int k) {
    rbs.clear();
    for (int rb = lastRbs[k]; rb != NONE; rb = earlierRbs[rb]) {
      rbs.add(rb);
    }
    RbList on = cell.flat() ? candidates.contested : rbs;
    int expectedRbs = Math.min(candidates.contested.size(), stride * rbs.size());
    double share = Math.min(1, (double) expectedRbs / candidates.typicalRbs(cell));
    // The estimate spreads the relay's power over the sampled RBs only. The power is scaled down to
    // match, so that each RB gets what it would in the real grant.
    share *= (double) on.size() / expectedRbs;
    double watts = share * cell.relayBudgetWatts(strongs[k]);
    if (pair.estimateWithin(cell, strongs[k], weaks[k], on, watts, Mode.HYBRID) > 0) {
      Candidate candidate = candidates.add(weaks[k]);
      candidate.strong = strongs[k];
      candidate.point.copy(pair.point());
      candidate.evaluate(cell, allocation, on.size());
    }
  }
}
