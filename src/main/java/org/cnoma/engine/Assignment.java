package org.cnoma.engine;

import java.util.Arrays;
import java.util.Objects;

/**
 * The linear assignment problem: gives each row of a matrix a column of its own, so that the sum of
 * their values is the highest possible. This is the Hungarian method in its form with shortest
 * augmenting paths. It allocates nothing once grown, and its result depends on the matrix alone.
 *
 * <pre>{@code
 * assignment.reset(rows, columns);
 * assignment.set(row, column, value);
 * assignment.solve();
 * int column = assignment.columnOf(row);
 * }</pre>
 */
public final class Assignment {
  private int rows;
  private int columns;
  private int size;
  private double[] values = {};
  private double[] price = {};
  private double[] distance = {};
  private boolean[] done = {};
  private int[] via = {};
  private int[] rowOf = {};
  private int[] columnOf = {};

  /** Starts a matrix of zeros. Where the counts differ, the surplus rows or columns go without. */
  public void reset(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    size = Math.max(rows, columns);
    if (price.length < size) {
      values = new double[Math.multiplyExact(size, size)];
      price = new double[size];
      distance = new double[size];
      done = new boolean[size];
      via = new int[size];
      rowOf = new int[size];
      columnOf = new int[size];
    }
    Arrays.fill(values, 0, size * size, 0);
  }

  /** Sets what it is worth to give a column to a row: any finite number. */
  public void set(int row, int column, double value) {
    Require.finite(Math.abs(value), "the size of a value");
    values[Objects.checkIndex(row, rows) * size + Objects.checkIndex(column, columns)] = value;
  }

  /** Finds the best assignment. */
  public void solve() {
    Arrays.fill(rowOf, -1);
    Arrays.fill(price, 0);
    for (int row = 0; row < size; row++) {
      augment(row);
    }
  }

  /** The column that a row was given, or -1 if the columns ran out. */
  public int columnOf(int row) {
    int column = columnOf[Objects.checkIndex(row, rows)];
    return column < columns ? column : -1;
  }

  private void augment(int start) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.fill(done, false);
    int row = start;
    double base = 0;
    int nearest;
    while (true) {
      nearest = -1;
      for (int j = 0; j < size; j++) {
        if (!done[j]) {
          double through = base + price[j] - values[row * size + j];
          if (through < distance[j]) {
            distance[j] = through;
            via[j] = row;
          }
          if (nearest < 0 || distance[j] < distance[nearest]) {
            nearest = j;
          }
        }
      }
      if (rowOf[nearest] < 0) {
        break;
      }
      done[nearest] = true;
      row = rowOf[nearest];
      base = distance[nearest] - price[nearest] + values[row * size + nearest];
    }
    for (int j = 0; j < size; j++) {
      if (done[j]) {
        price[j] += distance[nearest] - distance[j];
      }
    }
    do {
      row = via[nearest];
      rowOf[nearest] = row;
      int freed = columnOf[row];
      columnOf[row] = nearest;
      nearest = freed;
    } while (row != start);
  }
}
