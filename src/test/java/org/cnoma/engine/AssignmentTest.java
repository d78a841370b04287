package org.cnoma.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AssignmentTest {
  private final Random random = new Random(1);
  private final Assignment assignment = new Assignment();

  /** The best total of a square matrix, over all subsets of the columns. */
  static double bruteForce(double[][] values) {
    double[] best = new double[1 << values.length];
    Arrays.fill(best, 1, best.length, Double.NEGATIVE_INFINITY);
    for (int used = 1; used < best.length; used++) {
      for (int column = 0; column < values.length; column++) {
        if ((used >> column & 1) == 1) {
          double total = best[used ^ (1 << column)] + values[Integer.bitCount(used) - 1][column];
          best[used] = Math.max(best[used], total);
        }
      }
    }
    return best[best.length - 1];
  }

  private int[] solve(double[][] values, int rows, int columns) {
    assignment.reset(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        assignment.set(i, j, values[i][j]);
      }
    }
    assignment.solve();
    int[] chosen = new int[rows];
    Arrays.setAll(chosen, assignment::columnOf);
    assertThat(Arrays.stream(chosen).filter(j -> j >= 0).distinct().count())
        .isEqualTo(Math.min(rows, columns));
    return chosen;
  }

  @Test
  void equalsBruteForceWithTiesAndSurplusRowsOrColumns() {
    for (int trial = 0; trial < 4000; trial++) {
      int rows = random.nextInt(11);
      int columns = random.nextBoolean() ? rows : random.nextInt(11);
      double scale = RandomCells.oneOf(random, 1e-200, 1.0, 1e200);
      double[][] values = new double[Math.max(rows, columns)][Math.max(rows, columns)];
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          values[i][j] = scale * (trial % 2 == 0 ? random.nextInt(3) - 1 : random.nextGaussian());
        }
      }
      int[] chosen = solve(values, rows, columns);
      double total = 0;
      for (int i = 0; i < rows; i++) {
        total += chosen[i] < 0 ? 0 : values[i][chosen[i]];
      }
      assertThat(total / scale).isCloseTo(bruteForce(values) / scale, within(1e-12));
    }
  }

  /** No exchange of columns around a cycle gains, by Floyd and Warshall: a proof of optimality. */
  @Test
  void largeAssignmentsLeaveNoGainingCycle() {
    for (int trial = 0; trial < 60; trial++) {
      int size = 30 + random.nextInt(110);
      double[][] values = new double[size][size];
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          values[i][j] =
              switch (trial % 3) {
                case 0 -> i * j;
                case 1 -> random.nextInt(size) <= Math.min(i, j) / 4 ? 1023 : -1023;
                default -> 1000 * (i - j) + random.nextInt(50);
              };
        }
      }
      int[] chosen = solve(values, size, size);
      double[][] gain = new double[size][size];
      for (int i = 0; i < size; i++) {
        for (int k = 0; k < size; k++) {
          gain[i][k] = values[i][chosen[k]] - values[i][chosen[i]];
        }
      }
      for (int via = 0; via < size; via++) {
        for (double[] from : gain) {
          for (int to = 0; to < size; to++) {
            from[to] = Math.max(from[to], from[via] + gain[via][to]);
          }
        }
      }
      for (int i = 0; i < size; i++) {
        assertThat(gain[i][i]).isZero();
      }
    }
  }
}
