package org.cnoma.channel;

import org.cnoma.input.Internal;

/**
 * A complex matrix for each sub-band.
 *
 * <p>The values of one entry on all sub-bands lie side by side, so that a vector instruction works
 * on several sub-bands at once. Each entry's values are padded to a multiple of {@link #LANES}.
 */
@Internal
public final class SubbandMatrices {
  /** The sub-bands that a kernel takes at once. */
  public static final int LANES = 8;

  private final int rows;
  private final int columns;
  private final int stride;
  private final float[] real;
  private final float[] imaginary;

  /** Matrices of zeros. */
  public SubbandMatrices(int rows, int columns, int subbands) {
    this.rows = rows;
    this.columns = columns;
    stride = strideFor(subbands);
    real = new float[rows * columns * stride];
    imaginary = new float[real.length];
  }

  /** The {@link #stride} of matrices for this many sub-bands. */
  public static int strideFor(int subbands) {
    return (subbands + LANES - 1) / LANES * LANES;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** The number of values that one entry takes: one for each sub-band, and the padding. */
  public int stride() {
    return stride;
  }

  /** Where an entry's value on sub-band 0 lies in the two arrays. */
  public int start(int row, int column) {
    return (row * columns + column) * stride;
  }

  /** The real parts, not a copy. */
  public float[] real() {
    return real;
  }

  /** The imaginary parts, not a copy. */
  public float[] imaginary() {
    return imaginary;
  }
}
