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
