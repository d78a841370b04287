package org.cnoma.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;

class FreePairingTest {
  /** Exceeds any sum rate here, so that a score ranks by feasible pairs first. */
  private static final double SERVED = 1e4;

  /** Cells of all kinds: spread gains, a few repeated gains, and gains that differ by a hair. */
  private static CellProblem anyCell(Random random, int users) {
    int levels = random.nextBoolean() ? random.nextInt(1, 4) : 1000;
    double jitter = random.nextBoolean() ? 0 : Math.pow(10, -random.nextInt(3, 14));
    double decades = random.nextBoolean() ? 3 : 10;
    double minRate = 0.5 * random.nextInt(5);
    CellProblem cell = new CellProblem().reset(users);
    double[][] d2d = new double[users][users];
    for (int user = 0; user < users; user++) {
      double level = Math.pow(10, decades * (random.nextInt(levels) + 0.5) / levels - 1);
      double snr = random.nextInt(15) == 0 ? 0 : level * (1 + jitter * random.nextDouble());
      cell.setUser(user, snr, random.nextInt(3), 1, RelayAbility.FD).setMinRate(user, minRate);
      for (int other = 0; other < users; other++) {
        d2d[user][other] = 6.0 * random.nextInt(levels) / levels;
      }
    }
    return cell.d2d((strong, weak) -> d2d[strong][weak]);
  }

  private static Matching solve(CellProblem cell, Mode mode, Pairing pairing) {
    Matching matching = new Matching();
    new CellSolver(mode, RelayControl.ADAPTIVE, pairing).solve(cell, new SplitMix64(1L), matching);
    return matching;
  }

  private static double score(PairSolution solution) {
    return solution.feasible() ? SERVED + solution.sumRate() : 0;
  }

  private static double score(Matching matching) {
    return IntStream.range(0, matching.size()).mapToDouble(i -> score(matching.solution(i))).sum();
  }

  private static List<Integer> usersOf(Matching matching) {
    List<Integer> users = new ArrayList<>();
    for (int i = 0; i < matching.size(); i++) {
      users.add(matching.strong(i));
      if (matching.weak(i) != Matching.ALONE) {
        users.add(matching.weak(i));
      }
    }
    return users;
  }

  /** The best score over every way of pairing the users, by dynamic programming over subsets. */
  private static double bestScore(CellProblem cell, Mode mode) {
    int nodes = cell.users() + cell.users() % 2;
    PowerControl control = new PowerControl(mode, RelayControl.ADAPTIVE);
    PairSolution solution = new PairSolution();
    double[][] scores = new double[nodes][nodes];
    for (int j = 0; j < nodes; j++) {
      for (int i = 0; i < j; i++) {
        if (j == cell.users()) {
          cell.alone(i, solution);
        } else {
          int strong = cell.snr(i) >= cell.snr(j) ? i : j;
          control.solve(cell.pair(strong, i + j - strong, new PairProblem()), solution);
        }
        scores[i][j] = score(solution);
      }
    }
    double[] best = new double[1 << nodes];
    for (int set = 1; set < best.length; set++) {
      int i = Integer.numberOfTrailingZeros(set);
      for (int j = i + 1; j < nodes; j++) {
        if ((set >> j & 1) == 1) {
          best[set] = Math.max(best[set], scores[i][j] + best[set ^ (1 << i) ^ (1 << j)]);
        }
      }
    }
    return best[best.length - 1];
  }

  @Property(tries = 2000, shrinking = ShrinkingMode.OFF)
  void noOtherMatchingServesMorePairsOrMoreRate(@ForAll Random random) {
    CellProblem cell = anyCell(random, random.nextInt(13));
    Mode mode = Mode.values()[random.nextInt(4)];

    Matching matching = solve(cell, mode, Pairing.FREE);

    assertThat(usersOf(matching))
        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, cell.users()).boxed().toList());
    assertThat(score(matching)).isCloseTo(bestScore(cell, mode), within(1e-9));
  }

  @Property(tries = 60, shrinking = ShrinkingMode.OFF)
  void largeCellsWithTiesGetTheSameMatchingEveryTimeAndNoWorseThanMedian(@ForAll Random random) {
    CellProblem cell = anyCell(random, random.nextInt(20, 100));

    Matching matching = solve(cell, Mode.FD, Pairing.FREE);

    assertThat(usersOf(solve(cell, Mode.FD, Pairing.FREE))).isEqualTo(usersOf(matching));
    assertThat(score(matching)).isGreaterThan(score(solve(cell, Mode.FD, Pairing.MEDIAN)) - 1e-7);
  }

  @Test
  void twoGoodUsersPairUpWhenTheOthersCannotBeServed() {
    CellProblem cell = new CellProblem().reset(4);
    double[] snrs = {0.1, 15, 0.2, 15};
    for (int user = 0; user < 4; user++) {
      cell.setUser(user, snrs[user], 0, 0, RelayAbility.NONE).setMinRate(user, 1);
    }

    Matching free = solve(cell, Mode.NOMA, Pairing.FREE);

    assertThat(solve(cell, Mode.NOMA, Pairing.MEDIAN).sumRate()).isZero();
    assertThat(usersOf(free)).containsExactly(1, 3, 2, 0);
    assertThat(free.sumRate()).isCloseTo(4, within(1e-12));
  }
}
