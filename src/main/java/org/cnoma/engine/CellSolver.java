package org.cnoma.engine;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Pairs the users of a cell and solves each pair's power control. Except under {@link
 * Pairing#FREE}, it allocates nothing once it has seen its largest cell, and no call's result
 * depends on an earlier call.
 */
public final class CellSolver {
  private final Pairing pairing;
  private final PowerControl powerControl;
  private final MedianPairing median;
  private final FreePairing free;
  private final Ranking ranking = new Ranking();
  private final PairProblem pair = new PairProblem();
  private int[] partner = {};

  /** Makes a solver for one mode, one kind of relay control and one way of pairing. */
  public CellSolver(Mode mode, RelayControl control, Pairing pairing) {
    this.pairing = pairing;
    powerControl = new PowerControl(mode, control);
    median = new MedianPairing(mode, control);
    free = new FreePairing(mode, control);
  }

  /**
   * Solves a cell.
   *
   * @param random used only by {@link Pairing#RANDOM}
   */
  public void solve(CellProblem cell, UniformRandomProvider random, Matching out) {
    out.clear();
    int users = cell.users();
    if (users == 0) {
      return;
    }
    ranking.sort(cell);
    int half = (users + 1) / 2;
    if (partner.length < half) {
      partner = new int[half];
    }
    switch (pairing) {
      case MEDIAN -> median.pair(cell, ranking, partner);
      case FREE -> {
        serveByRank(cell, free.pair(cell, ranking), out);
        return;
      }
      case STRONGEST_WEAKEST, SAME_RANK -> pairByRank(users, half);
      case RANDOM -> {
        pairByRank(users, half);
        shuffle(half, random);
      }
    }
    for (int k = 0; k < half; k++) {
      serve(cell, ranking.user(k), partner[k], out);
    }
  }

  private void serveByRank(CellProblem cell, int[] partnerRank, Matching out) {
    for (int rank = 0; rank < cell.users(); rank++) {
      int other = partnerRank[rank];
      if (other > rank) {
        int weak = other == cell.users() ? Matching.ALONE : ranking.user(other);
        serve(cell, ranking.user(rank), weak, out);
      }
    }
  }

  private void serve(CellProblem cell, int strong, int weak, Matching out) {
    PairSolution solution = out.add(strong, weak);
    if (weak == Matching.ALONE) {
      cell.alone(strong, solution);
    } else {
      powerControl.solve(cell.pair(strong, weak, pair), solution);
    }
  }

  /** With an odd count, the user in the middle is left alone. */
  private void pairByRank(int users, int half) {
    partner[half - 1] = Matching.ALONE;
    for (int k = 0; k < users / 2; k++) {
      partner[k] = ranking.user(pairing == Pairing.STRONGEST_WEAKEST ? users - 1 - k : half + k);
    }
  }

  private void shuffle(int half, UniformRandomProvider random) {
    for (int k = half - 1; k > 0; k--) {
      int other = random.nextInt(k + 1);
      int swapped = partner[other];
      partner[other] = partner[k];
      partner[k] = swapped;
    }
  }
}
