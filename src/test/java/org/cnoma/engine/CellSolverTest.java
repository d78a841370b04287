package org.cnoma.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.cnoma.engine.RandomCells.describe;
import static org.cnoma.engine.RandomCells.oneOf;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class CellSolverTest {
  /** More than the rates of any small cell add up to. */
  private static final double PER_PAIR = 1000;

  private final Random random = new Random(1);

  private Matching solve(Pairing pairing, CellProblem cell) {
    return RandomCells.solve(new CellSolver(Mode.FD, RelayControl.ADAPTIVE, pairing), cell, random);
  }

  private static CellProblem cellOf(double... snrs) {
    CellProblem cell = new CellProblem().reset(snrs.length);
    for (int user = 0; user < snrs.length; user++) {
      cell.setUser(user, snrs[user], 0, 1, RelayAbility.FD).setMinRate(user, 1);
    }
    return cell;
  }

  private static List<Integer> byFallingSnr(CellProblem cell) {
    return IntStream.range(0, cell.users())
        .boxed()
        .sorted(Comparator.comparingDouble(user -> -cell.snr(user)))
        .toList();
  }

  private static double worth(PairSolution solution) {
    return solution.feasible() ? PER_PAIR + solution.sumRate() : 0;
  }

  private static double[][] worthOfEveryPair(CellProblem cell, PowerControl control) {
    List<Integer> order = byFallingSnr(cell);
    int half = (cell.users() + 1) / 2;
    double[][] values = new double[half][half];
    PairSolution solution = new PairSolution();
    for (int i = 0; i < half; i++) {
      int strong = order.get(i);
      for (int j = 0; j < half; j++) {
        if (half + j < cell.users()) {
          control.solve(cell.pair(strong, order.get(half + j), new PairProblem()), solution);
          values[i][j] = worth(solution);
        } else if (cell.snr(strong) >= cell.strongTarget(strong, Mode.NOMA)) {
          values[i][j] = PER_PAIR + Math.log1p(cell.snr(strong)) / Math.log(2);
        }
      }
    }
    return values;
  }

  @Test
  void medianPairingEqualsBruteForce() {
    for (int trial = 0; trial < 20_000; trial++) {
      CellProblem cell = RandomCells.draw(random, random.nextInt(trial % 4 == 0 ? 19 : 7));
      cell.sicResidual(trial % 7 == 0 ? 0.02 : 0);
      Mode mode = oneOf(random, Mode.values());
      RelayControl control = oneOf(random, RelayControl.values());
      Matching matching =
          RandomCells.solve(new CellSolver(mode, control, Pairing.MEDIAN), cell, random);
      double total = 0;
      for (int i = 0; i < matching.size(); i++) {
        total += worth(matching.solution(i));
      }
      double best =
          AssignmentTest.bruteForce(worthOfEveryPair(cell, new PowerControl(mode, control)));
      assertThat(total).as("cell %d, %s %s", trial, mode, control).isCloseTo(best, within(1e-9));
    }
  }

  @Test
  void everyUserAppearsOnceAndStrongUsersComeByRank() {
    for (int trial = 0; trial < 400; trial++) {
      CellProblem cell = RandomCells.draw(random, random.nextInt(120));
      Matching matching =
          solve(
              oneOf(
                  random,
                  Pairing.MEDIAN,
                  Pairing.SAME_RANK,
                  Pairing.STRONGEST_WEAKEST,
                  Pairing.RANDOM),
              cell);
      List<Integer> strong = new ArrayList<>();
      List<Integer> weak = new ArrayList<>();
      for (int i = 0; i < matching.size(); i++) {
        strong.add(matching.strong(i));
        weak.add(matching.weak(i));
      }
      List<Integer> order = new ArrayList<>(byFallingSnr(cell));
      if (cell.users() % 2 == 1) {
        order.add(Matching.ALONE);
      }
      int half = order.size() / 2;
      assertThat(strong).isEqualTo(order.subList(0, half));
      assertThat(weak).containsExactlyInAnyOrderElementsOf(order.subList(half, 2 * half));
    }
  }

  @Test
  void baselinesPairByRankAndLeaveTheMiddleUserAlone() {
    CellProblem cell = cellOf(30, 50, 10, 40, 20);
    assertThat(describe(solve(Pairing.STRONGEST_WEAKEST, cell))).startsWith("1+2 3+4 0+-1");
    assertThat(describe(solve(Pairing.SAME_RANK, cell))).startsWith("1+4 3+2 0+-1");
  }

  @Test
  void randomPairingDrawsEveryAssignmentAlike() {
    Map<String, Integer> counts = new TreeMap<>();
    for (int i = 0; i < 6000; i++) {
      counts.merge(describe(solve(Pairing.RANDOM, cellOf(30, 50, 10, 40, 20))), 1, Integer::sum);
    }
    // Four standard deviations of a binomial count with n = 6000 and p = 1/6.
    assertThat(counts.values()).hasSize(6).allMatch(count -> Math.abs(count - 1000) < 116);
  }

  @Test
  void earlierCellsDoNotChangeAResult() {
    CellSolver used = new CellSolver(Mode.HYBRID, RelayControl.ADAPTIVE, Pairing.MEDIAN);
    for (int trial = 0; trial < 500; trial++) {
      CellProblem cell = RandomCells.draw(random, random.nextInt(90));
      CellSolver fresh = new CellSolver(Mode.HYBRID, RelayControl.ADAPTIVE, Pairing.MEDIAN);
      assertThat(describe(RandomCells.solve(used, cell, random)))
          .isEqualTo(describe(RandomCells.solve(fresh, cell, random)));
    }
  }

  @Test
  void badGainOfAPairThatIsNotChosenIsRefusedAndLeavesNoTrace() {
    CellSolver solver = new CellSolver(Mode.FD, RelayControl.ADAPTIVE, Pairing.MEDIAN);
    for (double bad : new double[] {Double.NaN, -1, 1e31, Double.POSITIVE_INFINITY}) {
      CellProblem cell = cellOf(50, 40, 5, 4).d2d((strong, weak) -> strong + weak == 4 ? bad : 1);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> RandomCells.solve(solver, cell, random));
      assertThat(RandomCells.solve(solver, cellOf(50, 5), random).solution(0).feasible()).isTrue();
    }
  }

  @Test
  void steadyDecisionsAllocateNothing() {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    CellSolver solver = new CellSolver(Mode.HYBRID, RelayControl.ADAPTIVE, Pairing.MEDIAN);
    CellProblem cell = RandomCells.draw(random, 21);
    UniformRandomProvider unused = random::nextLong;
    Matching matching = new Matching();
    solver.solve(cell, unused, matching);
    long before = thread.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 5000; i++) {
      solver.solve(cell, unused, matching);
    }
    assertThat((thread.getCurrentThreadAllocatedBytes() - before) / 5000).isZero();
  }
}
