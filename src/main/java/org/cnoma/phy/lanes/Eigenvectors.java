package org.cnoma.phy.lanes;

import java.util.Arrays;
import org.cnoma.channel.SubbandMatrices;

/** The eigenvectors of small Hermitian matrices, by Jacobi's rotations. */
public final class Eigenvectors {
  private static final int MAX_SWEEPS = 12;

  /**
   * An entry counts as zero if its square is below this share of its two diagonal entries' product.
   */
  private static final double NEGLIGIBLE = 1e-14;

  private final int size;

  // The matrix on its way to being diagonal, and below it the eigenvectors as columns.
  private final double[] real;
  private final double[] imaginary;

  /** A solver for matrices with this many rows. */
  public Eigenvectors(int size) {
    this.size = size;
    real = new double[2 * size * size];
    imaginary = new double[real.length];
  }

  /** Writes one sub-band's eigenvectors as the columns of out, from the largest eigenvalue down. */
  public void solve(SubbandMatrices hermitian, int subband, SubbandMatrices out) {
    load(hermitian, subband);
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MAX_SWEEPS; sweep++) {
      turned = false;
      for (int p = 0; p < size; p++) {
        for (int q = p + 1; q < size; q++) {
          turned |= rotate(p, q);
        }
      }
    }
    for (int column = 0; column < size; column++) {
      int rank = 0;
      for (int other = 0; other < size; other++) {
        double excess = real[other * size + other] - real[column * size + column];
        rank += excess > 0 || (excess == 0 && other < column) ? 1 : 0;
      }
      for (int row = 0; row < size; row++) {
        out.real()[out.start(row, rank) + subband] = (float) real[(size + row) * size + column];
        out.imaginary()[out.start(row, rank) + subband] =
            (float) imaginary[(size + row) * size + column];
      }
    }
  }

  private void load(SubbandMatrices hermitian, int subband) {
    Arrays.fill(real, 0);
    Arrays.fill(imaginary, 0);
    for (int row = 0; row < size; row++) {
      real[(size + row) * size + row] = 1;
      real[row * size + row] = hermitian.real()[hermitian.start(row, row) + subband];
      for (int column = row + 1; column < size; column++) {
        int at = hermitian.start(row, column) + subband;
        real[row * size + column] = hermitian.real()[at];
        real[column * size + row] = hermitian.real()[at];
        imaginary[row * size + column] = hermitian.imaginary()[at];
        imaginary[column * size + row] = -hermitian.imaginary()[at];
      }
    }
  }

  /**
   * Makes the entry z at (p, q) zero, and says whether it was not. With h half the difference of
   * the two diagonal entries, the rotation's tangent is k |z|, where k = ±1 / (|h| + sqrt(h² +
   * |z|²)).
   */
  private boolean rotate(int p, int q) {
    double zReal = real[p * size + q];
    double zImaginary = imaginary[p * size + q];
    double square = zReal * zReal + zImaginary * zImaginary;
    double first = real[p * size + p];
    double second = real[q * size + q];
    if (square <= NEGLIGIBLE * Math.abs(first * second)) {
      return false;
    }
    double half = (second - first) / 2;
    double k = 1 / Math.copySign(Math.abs(half) + Math.sqrt(half * half + square), half);
    double cosine = 1 / Math.sqrt(1 + k * k * square);
    double sineReal = k * cosine * zReal;
    double sineImaginary = k * cosine * zImaginary;
    for (int row = 0; row < 2 * size; row++) {
      int atP = row * size + p;
      int atQ = row * size + q;
      double pReal = real[atP];
      double pImaginary = imaginary[atP];
      real[atP] = cosine * pReal - (sineReal * real[atQ] + sineImaginary * imaginary[atQ]);
      imaginary[atP] =
          cosine * pImaginary - (sineReal * imaginary[atQ] - sineImaginary * real[atQ]);
      real[atQ] = cosine * real[atQ] + (sineReal * pReal - sineImaginary * pImaginary);
      imaginary[atQ] = cosine * imaginary[atQ] + (sineReal * pImaginary + sineImaginary * pReal);
    }
    for (int column = 0; column < size; column++) {
      if (column != p && column != q) {
        set(p, column, real[column * size + p], -imaginary[column * size + p]);
        set(q, column, real[column * size + q], -imaginary[column * size + q]);
      }
    }
    set(p, p, first - k * square, 0);
    set(q, q, second + k * square, 0);
    set(p, q, 0, 0);
    set(q, p, 0, 0);
    return true;
  }

  private void set(int row, int column, double realPart, double imaginaryPart) {
    real[row * size + column] = realPart;
    imaginary[row * size + column] = imaginaryPart;
  }
}
