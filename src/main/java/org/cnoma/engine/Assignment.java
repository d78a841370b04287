package org.cnoma.engine;

import java.util.Arrays;
import java.util.Objects;

/**
 * The linear assignment problem: gives each row of a matrix a column of its own, so that the sum of
 * their values is the highest possible. This is the Hungarian method in its form with shortest
 * augmenting paths. It allocates nothing once it has seen its largest matrix, and its result
 * depends on the matrix alone. Values are rounded to 2^-49 of the largest at 100 rows, and to 2^-46
 * at 1,000.
 *
 * <pre>{@code
 * assignment.reset(rows, columns);
 * assignment.set(row, column, value);
 * assignment.solve();
 * int column = assignment.columnOf(row);
 * }</pre>
 */
public final class Assignment {
  private final KernelChoice kernels = new KernelChoice();
  private final CostMatrix matrix = new CostMatrix();
  private final AugmentingPaths paths = new AugmentingPaths();
  private int rows;
  private int columns;
  private double[] values = {};

  /**
   * Starts a matrix of zeros. Where the counts differ, the surplus rows or columns stay unassigned.
   */
  public void reset(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    matrix.resize(Math.max(rows, columns));
    if (values.length < entries()) {
      values = new double[entries()];
    }
    Arrays.fill(values, 0, entries(), 0);
  }

  /** Sets the value of giving a column to a row, which may be any finite number. */
  public void set(int row, int column, double value) {
    Require.finite(Math.abs(value), "the size of a value");
    Objects.checkIndex(row, rows);
    values[row * matrix.stride() + Objects.checkIndex(column, columns)] = value;
  }

  /** Finds the best assignment. */
  public void solve() {
    int entries = entries();
    double largest = 0x1p-900;
    for (int i = 0; i < entries; i++) {
      if (Math.abs(values[i]) > largest) {
        largest = Math.abs(values[i]);
      }
    }
    double scale = Math.scalb(-1.0, CostMatrix.LIMIT_BITS - 1 - Math.getExponent(largest));
    long[] costs = matrix.costs();
    for (int i = 0; i < entries; i++) {
      costs[i] = (long) (values[i] * scale) & matrix.mask();
    }
    paths.solve(matrix, kernels.next(matrix.size()));
  }

  /** The column that a row was given, or -1 if the columns ran out. */
  public int columnOf(int row) {
    int column = paths.columnOf(Objects.checkIndex(row, rows));
    return column < columns ? column : -1;
  }

  private int entries() {
    return matrix.size() * matrix.stride();
  }
}
