package org.cnoma.phy.lanes;

import org.cnoma.channel.SubbandMatrices;

/** The sums of products, one sub-band at a time. */
final class ScalarProductKernel implements ProductKernel {
  @Override
  public void run(Products job) {
    for (int j = 0; j < job.count; j++) {
      for (int lane = 0; lane < job.lanes; lane++) {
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
    for (int row = 0; row < aRows; row++) {
      for (int column = 0; column < bRows; column++) {
        for (int lane = 0; lane < out.stride(); lane++) {
          entry(
              a,
              a.start(row, 0) + lane,
              b,
              b.start(column, 0) + lane,
              out,
              out.start(row, column) + lane);
        }
      }
    }
  }

  private static void entry(
      SubbandMatrices a, int aStart, SubbandMatrices b, int bStart, SubbandMatrices out, int at) {
    float real = 0;
    float imaginary = 0;
    for (int step = 0; step < a.start(1, 0); step += a.stride()) {
      float aReal = a.real()[aStart + step];
      float aImaginary = a.imaginary()[aStart + step];
      float bReal = b.real()[bStart + step];
      float bImaginary = b.imaginary()[bStart + step];
      real = Math.fma(aImaginary, bImaginary, Math.fma(aReal, bReal, real));
      imaginary = Math.fma(aReal, -bImaginary, Math.fma(aImaginary, bReal, imaginary));
    }
    out.real()[at] = real;
    out.imaginary()[at] = imaginary;
  }

  @Override
  public void scale(
      SubbandMatrices matrix, int start, int entries, float[] factors, int factorsStart) {
    int stride = matrix.stride();
    for (int first = start; first < start + entries * stride; first += stride) {
      for (int lane = 0; lane < stride; lane++) {
        matrix.real()[first + lane] *= factors[factorsStart + lane];
        matrix.imaginary()[first + lane] *= factors[factorsStart + lane];
      }
    }
  }

  private static void sum(Products job, int xStart, int yStart, int at) {
    float realReal = 0;
    float imaginaryImaginary = 0;
    float imaginaryReal = 0;
    float realImaginary = 0;
    for (int i = 0; i < job.terms; i++) {
      int x = xStart + i * job.xStep;
      int y = yStart + i * job.yStep;
      realReal = Math.fma(job.xReal[x], job.yReal[y], realReal);
      imaginaryImaginary = Math.fma(job.xImaginary[x], job.yImaginary[y], imaginaryImaginary);
      imaginaryReal = Math.fma(job.xImaginary[x], job.yReal[y], imaginaryReal);
      realImaginary = Math.fma(job.xReal[x], job.yImaginary[y], realImaginary);
    }
    float real = realReal - imaginaryImaginary * (job.xSign * job.ySign);
    float imaginary = imaginaryReal * job.xSign + realImaginary * job.ySign;
    if (job.accumulation == 0) {
      job.outReal[at] = real;
      job.outImaginary[at] = imaginary;
    } else {
      job.outReal[at] += real * job.accumulation;
      job.outImaginary[at] += imaginary * job.accumulation;
    }
  }
}
