package org.cnoma.phy.lanes;

import org.cnoma.channel.SubbandMatrices;

/**
 * One job for a {@link ProductKernel}. On every sub-band, and for each j below {@code count}, it is
 * the sum of x(j, i) y(i) over the i below {@code terms}. A start is an index into the arrays of a
 * matrix. A step leads from one i to the next, and a skip from one j to the next.
 */
final class Products {
  private static final float[] NONE = {};

  float[] xReal = NONE;
  float[] xImaginary = NONE;
  int xStart;
  int xStep;
  int xSkip;

  float[] yReal = NONE;
  float[] yImaginary = NONE;
  int yStart;
  int yStep;

  float[] outReal = NONE;
  float[] outImaginary = NONE;
  int outStart;
  int outSkip;

  // Each is -1 where that factor is conjugated, and otherwise 1.
  float xSign;
  float ySign;

  /** 1 to add the sums to the output, -1 to subtract them, and 0 to put them in its place. */
  float accumulation;

  int terms;
  int count;
  int lanes;

  Products x(SubbandMatrices matrix, int start, int step, int skip, float sign) {
    xReal = matrix.real();
    xImaginary = matrix.imaginary();
    xStart = start;
    xStep = step;
    xSkip = skip;
    xSign = sign;
    return this;
  }

  Products y(SubbandMatrices matrix, int start, int step, float sign) {
    yReal = matrix.real();
    yImaginary = matrix.imaginary();
    yStart = start;
    yStep = step;
    ySign = sign;
    return this;
  }

  Products into(SubbandMatrices matrix, int start, int skip, float howAccumulated) {
    outReal = matrix.real();
    outImaginary = matrix.imaginary();
    outStart = start;
    outSkip = skip;
    accumulation = howAccumulated;
    lanes = matrix.stride();
    return this;
  }
}
