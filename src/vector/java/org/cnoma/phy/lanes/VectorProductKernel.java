package org.cnoma.phy.lanes;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.cnoma.channel.SubbandMatrices;

/** {@link ScalarProductKernel} on several sub-bands at once, with each sum in the same order. */
final class VectorProductKernel implements ProductKernel {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() >= SubbandMatrices.LANES
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_128;
  private static final int WIDTH = FLOATS.length();

  /** A cast to this tells the JIT a vector's class, so that it need not allocate the vector. */
  private static final Class<? extends FloatVector> TYPE = FloatVector.zero(FLOATS).getClass();

  /** Called through reflection. */
  static ProductKernel ifWorthwhile() {
    return FloatVector.SPECIES_PREFERRED.length() >= 4
        ? new VectorProductKernel()
        : new ScalarProductKernel();
  }

  @Override
  public void run(Products job) {
    for (int j = 0; j < job.count; j++) {
      for (int lane = 0; lane < job.lanes; lane += WIDTH) {
        sum(
            job,
            job.xStart + j * job.xSkip + lane,
            job.yStart + lane,
            job.outStart + j * job.outSkip + lane);
      }
    }
  }

  @Override
  public void timesAdjoint(
      SubbandMatrices a, int aRows, SubbandMatrices b, int bRows, SubbandMatrices out) {
    for (int row = 0; row < aRows; row += 2) {
      for (int column = 0; column < bRows; column += 2) {
        for (int lane = 0; lane < out.stride(); lane += WIDTH) {
          block(
              a,
              row,
              Math.min(1, aRows - 1 - row),
              b,
              column,
              Math.min(1, bRows - 1 - column),
              lane,
              out);
        }
      }
    }
  }

  /**
   * Two rows times two, so that each load serves twice. The second row of a is {@code down} rows
   * after the first, and that of b {@code across}. A last row without a neighbour stands for both.
   * It calls no helper, since a vector that passes through a call that the JIT does not inline is
   * allocated.
   */
  private static void block(
      SubbandMatrices a,
      int row,
      int down,
      SubbandMatrices b,
      int column,
      int across,
      int lane,
      SubbandMatrices out) {
    FloatVector re00 = TYPE.cast(FloatVector.zero(FLOATS));
    FloatVector re01 = re00;
    FloatVector re10 = re00;
    FloatVector re11 = re00;
    FloatVector im00 = re00;
    FloatVector im01 = re00;
    FloatVector im10 = re00;
    FloatVector im11 = re00;
    int length = a.start(1, 0);
    int x = row * length + lane;
    int y = column * length + lane;
    for (int end = x + length; x < end; x += a.stride(), y += a.stride()) {
      int x1 = x + down * length;
      int y1 = y + across * length;
      FloatVector aRe0 = TYPE.cast(FloatVector.fromArray(FLOATS, a.real(), x));
      FloatVector aIm0 = TYPE.cast(FloatVector.fromArray(FLOATS, a.imaginary(), x));
      FloatVector aRe1 = TYPE.cast(FloatVector.fromArray(FLOATS, a.real(), x1));
      FloatVector aIm1 = TYPE.cast(FloatVector.fromArray(FLOATS, a.imaginary(), x1));
      FloatVector bRe = TYPE.cast(FloatVector.fromArray(FLOATS, b.real(), y));
      FloatVector bIm = TYPE.cast(FloatVector.fromArray(FLOATS, b.imaginary(), y));
      FloatVector negated = TYPE.cast(bIm.neg());
      re00 = TYPE.cast(aIm0.fma(bIm, TYPE.cast(aRe0.fma(bRe, re00))));
      im00 = TYPE.cast(aRe0.fma(negated, TYPE.cast(aIm0.fma(bRe, im00))));
      re10 = TYPE.cast(aIm1.fma(bIm, TYPE.cast(aRe1.fma(bRe, re10))));
      im10 = TYPE.cast(aRe1.fma(negated, TYPE.cast(aIm1.fma(bRe, im10))));
      bRe = TYPE.cast(FloatVector.fromArray(FLOATS, b.real(), y1));
      bIm = TYPE.cast(FloatVector.fromArray(FLOATS, b.imaginary(), y1));
      negated = TYPE.cast(bIm.neg());
      re01 = TYPE.cast(aIm0.fma(bIm, TYPE.cast(aRe0.fma(bRe, re01))));
      im01 = TYPE.cast(aRe0.fma(negated, TYPE.cast(aIm0.fma(bRe, im01))));
      re11 = TYPE.cast(aIm1.fma(bIm, TYPE.cast(aRe1.fma(bRe, re11))));
      im11 = TYPE.cast(aRe1.fma(negated, TYPE.cast(aIm1.fma(bRe, im11))));
    }
    int at = out.start(row, column) + lane;
    int right = out.start(0, across);
    int below = out.start(down, 0);
    re00.intoArray(out.real(), at);
    im00.intoArray(out.imaginary(), at);
    re01.intoArray(out.real(), at + right);
    im01.intoArray(out.imaginary(), at + right);
    re10.intoArray(out.real(), at + below);
    im10.intoArray(out.imaginary(), at + below);
    re11.intoArray(out.real(), at + below + right);
    im11.intoArray(out.imaginary(), at + below + right);
  }

  @Override
  public void scale(
      SubbandMatrices matrix, int start, int entries, float[] factors, int factorsStart) {
    float[] real = matrix.real();
    float[] imaginary = matrix.imaginary();
    int stride = matrix.stride();
    int end = start + entries * stride;
    for (int lane = 0; lane < stride; lane += WIDTH) {
      FloatVector factor = TYPE.cast(FloatVector.fromArray(FLOATS, factors, factorsStart + lane));
      for (int at = start + lane; at < end; at += stride) {
        TYPE.cast(factor.mul(FloatVector.fromArray(FLOATS, real, at))).intoArray(real, at);
        TYPE.cast(factor.mul(FloatVector.fromArray(FLOATS, imaginary, at)))
            .intoArray(imaginary, at);
      }
    }
  }

  private static void sum(Products job, int xStart, int yStart, int at) {
    FloatVector realReal = TYPE.cast(FloatVector.zero(FLOATS));
    FloatVector imaginaryImaginary = realReal;
    FloatVector imaginaryReal = realReal;
    FloatVector realImaginary = realReal;
    int x = xStart;
    int y = yStart;
    for (int left = job.terms; left > 0; left--) {
      FloatVector xReal = TYPE.cast(FloatVector.fromArray(FLOATS, job.xReal, x));
      FloatVector xImaginary = TYPE.cast(FloatVector.fromArray(FLOATS, job.xImaginary, x));
      FloatVector yReal = TYPE.cast(FloatVector.fromArray(FLOATS, job.yReal, y));
      FloatVector yImaginary = TYPE.cast(FloatVector.fromArray(FLOATS, job.yImaginary, y));
      realReal = TYPE.cast(xReal.fma(yReal, realReal));
      imaginaryImaginary = TYPE.cast(xImaginary.fma(yImaginary, imaginaryImaginary));
      imaginaryReal = TYPE.cast(xImaginary.fma(yReal, imaginaryReal));
      realImaginary = TYPE.cast(xReal.fma(yImaginary, realImaginary));
      x += job.xStep;
      y += job.yStep;
    }
    FloatVector real = TYPE.cast(realReal.sub(imaginaryImaginary.mul(job.xSign * job.ySign)));
    FloatVector imaginary =
        TYPE.cast(imaginaryReal.mul(job.xSign).add(realImaginary.mul(job.ySign)));
    if (job.accumulation == 0) {
      real.intoArray(job.outReal, at);
      imaginary.intoArray(job.outImaginary, at);
    } else {
      TYPE.cast(real.mul(job.accumulation).add(FloatVector.fromArray(FLOATS, job.outReal, at)))
          .intoArray(job.outReal, at);
      TYPE.cast(
              imaginary
                  .mul(job.accumulation)
                  .add(FloatVector.fromArray(FLOATS, job.outImaginary, at)))
          .intoArray(job.outImaginary, at);
    }
  }
}
