package org.cnoma.channel.clustered;

import org.cnoma.channel.SubbandMatrices;

/** The kernels in plain Java. */
final class ScalarRaySums implements RaySums {
  @Override
  public void turn(int[] rates, int distance, float amplitude, float[] phasors) {
    for (int ray = 0; ray < Rays.PER_CLUSTER; ray++) {
      for (int lane = 0; lane < LANES; lane++) {
        // The phase's upper bits become the mantissa of a float, which gives x from -1/2 to 1/2.
        int phase = rates[ray * LANES + lane] * distance + Integer.MIN_VALUE;
        float x = Float.intBitsToFloat((phase >>> 9) | Float.floatToRawIntBits(1)) - 1.5f;
        float x2 = x * x;
        float sin = x * ((((x2 * S9 + S7) * x2 + S5) * x2 + S3) * x2 + S1);
        float cos = (((x2 * C8 + C6) * x2 + C4) * x2 + C2) * x2 + 1;
        phasors[ray * PAIR + lane] = (cos * cos - sin * sin) * amplitude;
        phasors[ray * PAIR + LANES + lane] = (sin * cos) * (2 * amplitude);
      }
    }
  }

  @Override
  public void multiply(float[] phasors, int from, float[] terms, int termsAt, int to) {
    for (int ray = 0; ray < ROW; ray += PAIR) {
      for (int i = ray; i < ray + LANES; i++) {
        float re = phasors[from + i];
        float im = phasors[from + i + LANES];
        float termRe = terms[termsAt + i];
        float termIm = terms[termsAt + i + LANES];
        phasors[to + i] = re * termRe - im * termIm;
        phasors[to + i + LANES] = re * termIm + im * termRe;
      }
    }
  }

  @Override
  public void sumRays(
      float[] terms,
      int first,
      int second,
      float[] phasors,
      int at,
      float[] taps,
      int out,
      int outStep) {
    sumRow(terms, first, phasors, at, taps, out);
    sumRow(terms, first, phasors, at + ROW, taps, out + ENTRY);
    sumRow(terms, second, phasors, at, taps, out + outStep);
    sumRow(terms, second, phasors, at + ROW, taps, out + outStep + ENTRY);
  }

  private static void sumRow(
      float[] terms, int row, float[] phasors, int at, float[] taps, int out) {
    for (int lane = 0; lane < LANES; lane++) {
      float re = 0;
      float im = 0;
      for (int i = lane; i < ROW; i += PAIR) {
        float termRe = terms[row + i];
        float termIm = terms[row + i + LANES];
        re = Math.fma(-termIm, phasors[at + i + LANES], Math.fma(termRe, phasors[at + i], re));
        im = Math.fma(termIm, phasors[at + i], Math.fma(termRe, phasors[at + i + LANES], im));
      }
      taps[out + lane] = re;
      taps[out + Rays.MAX_TAPS + lane] = im;
    }
  }

  @Override
  public void sumTaps(
      float[] taps,
      int tapCount,
      int[] starts,
      int at,
      float[] delays,
      int subband,
      SubbandMatrices out) {
    for (int entry = at; entry < at + 8; entry += 2) {
      for (int lane = 0; lane < LANES; lane++) {
        float re = 0;
        float im = 0;
        for (int tap = 0; tap < tapCount; tap++) {
          float tapRe = taps[starts[entry] + tap];
          float tapIm = taps[starts[entry] + Rays.MAX_TAPS + tap];
          int delay = 2 * subband * tapCount + tap * PAIR + lane;
          re = Math.fma(tapIm, -delays[delay + LANES], Math.fma(tapRe, delays[delay], re));
          im = Math.fma(tapIm, delays[delay], Math.fma(tapRe, delays[delay + LANES], im));
        }
        out.real()[starts[entry + 1] + subband + lane] = re;
        out.imaginary()[starts[entry + 1] + subband + lane] = im;
      }
    }
  }
}
