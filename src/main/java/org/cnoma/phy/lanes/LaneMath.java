package org.cnoma.phy.lanes;

import java.util.Arrays;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.engine.VectorChoice;

/**
 * Matrix operations on all sub-bands at once. Each works on the leading rows and columns that it is
 * told. Of a Hermitian matrix, only the upper triangle is read and written. An instance belongs to
 * one thread at a time.
 */
public final class LaneMath {
  private static final float PLAIN = 1;
  private static final float CONJUGATE = -1;
  private static final float REPLACE = 0;
  private static final float ADD = 1;
  private static final float SUBTRACT = -1;

  /** A pivot keeps this share of its diagonal entry, since less would be lost to rounding. */
  private static final float LEAST_PIVOT_SHARE = 0x1p-21f;

  /** The complex products that a thread does before the vector kernel is worth loading. */
  private static final long PRODUCTS_BEFORE_VECTORS = 50_000_000;

  private final VectorChoice<ProductKernel> kernels;
  private final Products job = new Products();

  /** A real factor for each sub-band. */
  private final SubbandMatrices factors;

  private final float[] leastPivots;
  private final int stride;

  /** The operations on matrices with this many sub-bands. */
  public LaneMath(int subbands) {
    kernels =
        new VectorChoice<>(
            ProductKernel.class,
            new ScalarProductKernel(),
            "VectorProductKernel",
            PRODUCTS_BEFORE_VECTORS);
    factors = new SubbandMatrices(1, 1, subbands);
    stride = factors.stride();
    leastPivots = new float[stride];
  }

  /** Copies a matrix into one of the same shape. */
  public static void copy(SubbandMatrices from, SubbandMatrices to) {
    System.arraycopy(from.real(), 0, to.real(), 0, from.real().length);
    System.arraycopy(from.imaginary(), 0, to.imaginary(), 0, from.real().length);
  }

  /** Fills the first rows of a matrix with zeros. */
  public static void clearRows(SubbandMatrices matrix, int rows) {
    Arrays.fill(matrix.real(), 0, matrix.start(rows, 0), 0);
    Arrays.fill(matrix.imaginary(), 0, matrix.start(rows, 0), 0);
  }

  /** Sets out = a b^H, for the first rows of each. */
  public void timesAdjoint(
      SubbandMatrices a, int aRows, SubbandMatrices b, int bRows, SubbandMatrices out) {
    kernels.next((long) aRows * bRows * a.start(1, 0)).timesAdjoint(a, aRows, b, bRows, out);
  }

  /** Sets the first rows of out to those of a^H b. */
  public void adjointTimes(SubbandMatrices a, SubbandMatrices b, int rows, SubbandMatrices out) {
    job.x(b, 0, b.start(1, 0), stride, PLAIN);
    for (int row = 0; row < rows; row++) {
      job.y(a, a.start(0, row), a.start(1, 0), CONJUGATE);
      job.into(out, out.start(row, 0), stride, REPLACE);
      run(b.rows(), b.columns());
    }
  }

  /** Adds a a^H to a Hermitian matrix, for the first rows of a and some of its columns. */
  public void addGram(
      SubbandMatrices a, int rows, int firstColumn, int columns, SubbandMatrices out) {
    for (int row = 0; columns > 0 && row < rows; row++) {
      job.x(a, a.start(row, firstColumn), stride, a.start(1, 0), CONJUGATE);
      job.y(a, a.start(row, firstColumn), stride, PLAIN)
          .into(out, out.start(row, row), stride, ADD);
      run(columns, rows - row);
    }
  }

  /** Adds a multiple of a matrix to one of the same shape. */
  public void addScaled(SubbandMatrices from, float factor, SubbandMatrices to) {
    Arrays.fill(factors.real(), factor);
    job.x(from, 0, 0, stride, PLAIN).y(factors, 0, 0, PLAIN).into(to, 0, stride, ADD);
    run(1, from.rows() * from.columns());
  }

  /** Multiplies a row by a real factor for each sub-band. */
  public void scaleRow(SubbandMatrices matrix, int row, float[] bySubband) {
    kernels.next(0).scale(matrix, matrix.start(row, 0), matrix.columns(), bySubband, 0);
  }

  /** Writes the squared length of a row on each sub-band. */
  public void rowPower(SubbandMatrices matrix, int row, float[] out) {
    int start = matrix.start(row, 0);
    job.x(matrix, start, stride, 0, PLAIN).y(matrix, start, stride, CONJUGATE);
    job.into(factors, 0, 0, REPLACE);
    run(matrix.columns(), 1);
    System.arraycopy(factors.real(), 0, out, 0, stride);
  }

  /**
   * Replaces a Hermitian matrix A by its Cholesky factor U, where A = U^H U. The diagonal then
   * holds the inverses of U's.
   */
  public void factor(SubbandMatrices a, int size) {
    float[] real = a.real();
    int rowStep = a.start(1, 0);
    for (int row = 0; row < size; row++) {
      int pivot = a.start(row, row);
      for (int lane = 0; lane < stride; lane++) {
        leastPivots[lane] = real[pivot + lane] * LEAST_PIVOT_SHARE + Float.MIN_NORMAL;
      }
      if (row > 0) {
        job.x(a, a.start(0, row), rowStep, stride, PLAIN).y(a, a.start(0, row), rowStep, CONJUGATE);
        job.into(a, pivot, stride, SUBTRACT);
        run(row, size - row);
      }
      for (int lane = 0; lane < stride; lane++) {
        float value = real[pivot + lane];
        real[pivot + lane] =
            1 / (float) Math.sqrt(value > leastPivots[lane] ? value : leastPivots[lane]);
        a.imaginary()[pivot + lane] = 0;
      }
      scale(a, pivot + stride, size - row - 1, a, pivot);
    }
  }

  /** Replaces x by U^-H x, for a U from {@link #factor}. */
  public void solveLower(SubbandMatrices u, int size, SubbandMatrices x) {
    for (int row = 0; row < size; row++) {
      if (row > 0) {
        job.x(x, 0, x.start(1, 0), stride, PLAIN).y(u, u.start(0, row), u.start(1, 0), CONJUGATE);
        job.into(x, x.start(row, 0), stride, SUBTRACT);
        run(row, x.columns());
      }
      scale(x, x.start(row, 0), x.columns(), u, u.start(row, row));
    }
  }

  /** Replaces x by U^-1 x, for a U from {@link #factor}. */
  public void solveUpper(SubbandMatrices u, int size, SubbandMatrices x) {
    for (int row = size - 1; row >= 0; row--) {
      if (row < size - 1) {
        job.x(x, x.start(row + 1, 0), x.start(1, 0), stride, PLAIN);
        job.y(u, u.start(row, row + 1), stride, PLAIN).into(x, x.start(row, 0), stride, SUBTRACT);
        run(size - 1 - row, x.columns());
      }
      scale(x, x.start(row, 0), x.columns(), u, u.start(row, row));
    }
  }

  private void scale(SubbandMatrices matrix, int start, int count, SubbandMatrices by, int at) {
    kernels.next(0).scale(matrix, start, count, by.real(), at);
  }

  private void run(int terms, int count) {
    job.terms = terms;
    job.count = count;
    kernels.next((long) terms * count * stride).run(job);
  }
}
