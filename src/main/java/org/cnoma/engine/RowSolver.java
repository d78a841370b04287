package org.cnoma.engine;

import java.util.Arrays;

/**
 * Finds the best sum rate of one strong user with each user of the weak half.
 *
 * <p>With perfect SIC the weak user gets just its minimum. With a residual, the sum rate at one
 * relay power peaks only where a user is at its minimum, or where SIC and combining cross. While
 * SIC is the limit, the sum rate dips between its ends, falls with the relay's power, and stays the
 * same if the two users swap their SINRs. So once the relay has reached {@code p_cross}, only a
 * point where the strong user has less than the weak user's target can beat the weak user's
 * minimum. Where the targets allow such a point and a bound does not rule it out, {@link
 * PowerControl} solves the pair.
 */
final class RowSolver {
  private final Mode mode;
  private final RelayControl control;
  private final PowerControl powerControl;
  private final PairProblem pair = new PairProblem();
  private final PairSolution solution = new PairSolution();
  private final StrongTerms strong = new StrongTerms();
  private final WeakTerms whole = new WeakTerms(false);
  private final WeakTerms half = new WeakTerms(true);
  private int[] weakUsers = {};

  RowSolver(Mode mode, RelayControl control) {
    this.mode = mode;
    this.control = control;
    powerControl = new PowerControl(mode, control);
  }

  /** Sets the weak users, one for each column. */
  void setColumns(CellProblem cell, int[] users, int count) {
    weakUsers = users;
    whole.set(cell, users, count);
    if (mode == Mode.HD || mode == Mode.HYBRID) {
      half.set(cell, users, count);
    }
  }

  /** Fills in the growths of a row, which must be zero, from its D2D gains. */
  void solve(CellProblem cell, int user, Kernels kernels, RowBatch batch, int offset) {
    solveIn(mode.first(cell.relayAbility(user)), cell, user, kernels, batch, offset);
    if (mode.alsoTriesHalfDuplex(cell.relayAbility(user))) {
      solveIn(Mode.HD, cell, user, kernels, batch, offset);
    }
    if (cell.users() % 2 == 1) {
      cell.alone(user, solution);
      batch.growth[offset + whole.count] = solution.growth();
    }
  }

  private void solveIn(
      Mode used, CellProblem cell, int user, Kernels kernels, RowBatch batch, int offset) {
    WeakTerms weak = used == Mode.HD ? half : whole;
    strong.set(cell, user, used, control);
    if (strong.sicResidual > 0) {
      solveWithResidual(cell, user, weak, kernels, batch, offset);
      return;
    }
    setRelayPowers(weak, kernels, batch, offset);
    if (weak.halfDuplex) {
      kernels.weakAtMinimum(strong, weak, batch, offset, batch.candidate);
      kernels.keepBetter(weak, batch, offset);
    } else {
      // The whole-TTI mode is tried first, so its product is the growth so far.
      kernels.weakAtMinimum(strong, weak, batch, offset, batch.growth);
    }
  }

  private void setRelayPowers(WeakTerms weak, Kernels kernels, RowBatch batch, int offset) {
    if (control == RelayControl.FIXED || strong.budget == 0) {
      Arrays.fill(batch.relayPower, strong.budget);
    } else {
      kernels.crossingPowers(strong, weak, batch, offset);
    }
  }

  private void solveWithResidual(
      CellProblem cell, int user, WeakTerms weak, Kernels kernels, RowBatch batch, int offset) {
    if (strong.easedTarget > strong.snr) {
      return;
    }
    if (strong.mayBeSilent && strong.budget > 0) {
      Arrays.fill(batch.relayPower, 0);
      tryBothMinimums(weak, kernels, batch, offset, 0);
    }
    // A relay at p_cross may also send with more power, up to its budget. One bound covers all of
    // those points: the weak user hears the whole budget, while the self-interference stays that of
    // p_cross.
    setRelayPowers(weak, kernels, batch, offset);
    tryBothMinimums(weak, kernels, batch, offset, strong.budget);
    if (control != RelayControl.ALWAYS_RELAY && strong.target < weak.highestTarget) {
      solveDoubtfulPairs(cell, user, weak, batch, offset);
    }
  }

  private void tryBothMinimums(
      WeakTerms weak, Kernels kernels, RowBatch batch, int offset, double heardPower) {
    kernels.weakAtMinimumWithResidual(strong, weak, batch, offset);
    kernels.keepBetter(weak, batch, offset);
    if (control != RelayControl.ALWAYS_RELAY) {
      kernels.strongAtMinimum(strong, weak, batch, offset, heardPower);
      kernels.keepBetter(weak, batch, offset);
    }
  }

  /**
   * Solves exactly the pairs for which the kernels may have missed the optimum. With {@code t} for
   * the weak user's target and {@code w} for its SINR from {@link Kernels#strongAtMinimum}, no
   * point that the kernels leave out has a growth above {@code (1 + t)(1 + w)}.
   */
  private void solveDoubtfulPairs(
      CellProblem cell, int user, WeakTerms weak, RowBatch batch, int offset) {
    for (int j = 0; j < weak.count; j++) {
      double t = weak.target[j];
      double w = batch.weakSinr[j];
      double bound = (w + 1) * (t + 1);
      if ((weak.halfDuplex ? Math.sqrt(bound) : bound) >= batch.growth[offset + j]
          && strong.target < t
          && w >= t) {
        powerControl.solve(cell.pair(user, weakUsers[j], batch.d2d[offset + j], pair), solution);
        batch.growth[offset + j] = solution.growth();
      }
    }
  }
}
