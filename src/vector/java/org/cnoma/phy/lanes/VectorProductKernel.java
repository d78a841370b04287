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
    FloatVector real00 = TYPE.cast(FloatVector.zero(FLOATS));
    FloatVector real01 = real00;
    FloatVector real10 = real00;
    FloatVector real11 = real00;
    FloatVector imaginary00 = real00;
    FloatVector imaginary01 = real00;
    FloatVector imaginary10 = real00;
    FloatVector imaginary11 = real00;
    int length = a.start(1, 0);
    int x = row * length + lane;
    int y = column * length + lane;
    for (int end = x + length; x < end; x += a.stride(), y += a.stride()) {
      FloatVector aReal0 = load(a.real(), x);
      FloatVector aImaginary0 = load(a.imaginary(), x);
      FloatVector aReal1 = load(a.real(), x + down * length);
      FloatVector aImaginary1 = load(a.imaginary(), x + down * length);
      FloatVector bReal = load(b.real(), y);
      FloatVector bImaginary = load(b.imaginary(), y);
      FloatVector negated = TYPE.cast(bImaginary.neg());
      real00 = addTwo(real00, aReal0, bReal, aImaginary0, bImaginary);
      real10 = addTwo(real10, aReal1, bReal, aImaginary1, bImaginary);
      imaginary00 = addTwo(imaginary00, aImaginary0, bReal, aReal0, negated);
      imaginary10 = addTwo(imaginary10, aImaginary1, bReal, aReal1, negated);
      bReal = load(b.real(), y + across * length);
      bImaginary = load(b.imaginary(), y + across * length);
      negated = TYPE.cast(bImaginary.neg());
      real01 = addTwo(real01, aReal0, bReal, aImaginary0, bImaginary);
      real11 = addTwo(real11, aReal1, bReal, aImaginary1, bImaginary);
      imaginary01 = addTwo(imaginary01, aImaginary0, bReal, aReal0, negated);
      imaginary11 = addTwo(imaginary11, aImaginary1, bReal, aReal1, negated);
    }
    store(real00, imaginary00, out, out.start(row, column) + lane);
    store(real01, imaginary01, out, out.start(row, column + across) + lane);
    store(real10, imaginary10, out, out.start(row + down, column) + lane);
    store(real11, imaginary11, out, out.start(row + down, column + across) + lane);
  }

  private static FloatVector load(float[] values, int at) {
    return TYPE.cast(FloatVector.fromArray(FLOATS, values, at));
  }

  private static FloatVector addTwo(
      FloatVector sum, FloatVector a, FloatVector b, FloatVector c, FloatVector d) {
    return TYPE.cast(c.fma(d, TYPE.cast(a.fma(b, sum))));
  }

  private static void store(FloatVector real, FloatVector imaginary, SubbandMatrices out, int at) {
    real.intoArray(out.real(), at);
    imaginary.intoArray(out.imaginary(), at);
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
