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
