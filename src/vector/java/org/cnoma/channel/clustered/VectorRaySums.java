package org.cnoma.channel.clustered;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.cnoma.channel.SubbandMatrices;

/** {@link ScalarRaySums} for all eight lanes at once, with the sums in the same order. */
final class VectorRaySums implements RaySums {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_256;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_256;
  private static final int IMAGINARY = Rays.MAX_TAPS;

  // A cast at each store, and of each sum in a loop, tells the JIT the vector's class. Where it has
  // to guess that from a profile, it may allocate the vector.
  private static final Class<? extends FloatVector> TYPE = FloatVector.zero(FLOATS).getClass();

  /** Called through reflection. */
  static RaySums ifWorthwhile() {
    return FloatVector.SPECIES_PREFERRED.length() >= LANES
        ? new VectorRaySums()
        : new ScalarRaySums();
  }

  @Override
  public void turn(int[] rates, int distance, float amplitude, float[] phasors) {
    for (int ray = 0; ray < Rays.PER_CLUSTER; ray++) {
      FloatVector x =
          IntVector.fromArray(INTS, rates, ray * LANES)
              .mul(distance)
              .add(Integer.MIN_VALUE)
              .lanewise(VectorOperators.LSHR, 9)
              .or(Float.floatToRawIntBits(1))
              .reinterpretAsFloats()
              .sub(1.5f);
      FloatVector x2 = x.mul(x);
      FloatVector sin = x.mul(x2.mul(S9).add(S7).mul(x2).add(S5).mul(x2).add(S3).mul(x2).add(S1));
      FloatVector cos = x2.mul(C8).add(C6).mul(x2).add(C4).mul(x2).add(C2).mul(x2).add(1);
      TYPE.cast(cos.mul(cos).sub(sin.mul(sin)).mul(amplitude)).intoArray(phasors, ray * PAIR);
      TYPE.cast(sin.mul(cos).mul(2 * amplitude)).intoArray(phasors, ray * PAIR + LANES);
    }
  }

  @Override
  public void multiply(float[] phasors, int from, float[] terms, int termsAt, int to) {
    for (int i = 0; i < ROW; i += PAIR) {
      FloatVector re = FloatVector.fromArray(FLOATS, phasors, from + i);
      FloatVector im = FloatVector.fromArray(FLOATS, phasors, from + i + LANES);
      FloatVector termRe = FloatVector.fromArray(FLOATS, terms, termsAt + i);
      FloatVector termIm = FloatVector.fromArray(FLOATS, terms, termsAt + i + LANES);
      TYPE.cast(re.mul(termRe).sub(im.mul(termIm))).intoArray(phasors, to + i);
      TYPE.cast(re.mul(termIm).add(im.mul(termRe))).intoArray(phasors, to + i + LANES);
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
    FloatVector re0 = TYPE.cast(FloatVector.zero(FLOATS));
    FloatVector im0 = re0;
    FloatVector re1 = re0;
    FloatVector im1 = re0;
    FloatVector re2 = re0;
    FloatVector im2 = re0;
    FloatVector re3 = re0;
    FloatVector im3 = re0;
    for (int i = 0; i < ROW; i += PAIR) {
      FloatVector aRe = FloatVector.fromArray(FLOATS, phasors, at + i);
      FloatVector aIm = FloatVector.fromArray(FLOATS, phasors, at + i + LANES);
      FloatVector bRe = FloatVector.fromArray(FLOATS, phasors, at + i + ROW);
      FloatVector bIm = FloatVector.fromArray(FLOATS, phasors, at + i + ROW + LANES);
      FloatVector re = FloatVector.fromArray(FLOATS, terms, first + i);
      FloatVector im = FloatVector.fromArray(FLOATS, terms, first + i + LANES);
      FloatVector minusIm = im.neg();
      re0 = TYPE.cast(minusIm.fma(aIm, re.fma(aRe, re0)));
      im0 = TYPE.cast(im.fma(aRe, re.fma(aIm, im0)));
      re1 = TYPE.cast(minusIm.fma(bIm, re.fma(bRe, re1)));
      im1 = TYPE.cast(im.fma(bRe, re.fma(bIm, im1)));
      re = FloatVector.fromArray(FLOATS, terms, second + i);
      im = FloatVector.fromArray(FLOATS, terms, second + i + LANES);
      minusIm = im.neg();
      re2 = TYPE.cast(minusIm.fma(aIm, re.fma(aRe, re2)));
      im2 = TYPE.cast(im.fma(aRe, re.fma(aIm, im2)));
      re3 = TYPE.cast(minusIm.fma(bIm, re.fma(bRe, re3)));
      im3 = TYPE.cast(im.fma(bRe, re.fma(bIm, im3)));
    }
    re0.intoArray(taps, out);
    im0.intoArray(taps, out + IMAGINARY);
    re1.intoArray(taps, out + ENTRY);
    im1.intoArray(taps, out + ENTRY + IMAGINARY);
    re2.intoArray(taps, out + outStep);
    im2.intoArray(taps, out + outStep + IMAGINARY);
    re3.intoArray(taps, out + outStep + ENTRY);
    im3.intoArray(taps, out + outStep + ENTRY + IMAGINARY);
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
    FloatVector re0 = TYPE.cast(FloatVector.zero(FLOATS));
    FloatVector im0 = re0;
    FloatVector re1 = re0;
    FloatVector im1 = re0;
    FloatVector re2 = re0;
    FloatVector im2 = re0;
    FloatVector re3 = re0;
    FloatVector im3 = re0;
    int start0 = starts[at];
    int start1 = starts[at + 2];
    int start2 = starts[at + 4];
    int start3 = starts[at + 6];
    int firstDelay = 2 * subband * tapCount;
    for (int tap = 0; tap < tapCount; tap++) {
      FloatVector cos = FloatVector.fromArray(FLOATS, delays, firstDelay + tap * PAIR);
      FloatVector sin = FloatVector.fromArray(FLOATS, delays, firstDelay + tap * PAIR + LANES);
      FloatVector minusSin = sin.neg();
      FloatVector re = FloatVector.broadcast(FLOATS, taps[start0 + tap]);
      FloatVector im = FloatVector.broadcast(FLOATS, taps[start0 + IMAGINARY + tap]);
      re0 = TYPE.cast(im.fma(minusSin, re.fma(cos, re0)));
      im0 = TYPE.cast(im.fma(cos, re.fma(sin, im0)));
      re = FloatVector.broadcast(FLOATS, taps[start1 + tap]);
      im = FloatVector.broadcast(FLOATS, taps[start1 + IMAGINARY + tap]);
      re1 = TYPE.cast(im.fma(minusSin, re.fma(cos, re1)));
      im1 = TYPE.cast(im.fma(cos, re.fma(sin, im1)));
      re = FloatVector.broadcast(FLOATS, taps[start2 + tap]);
      im = FloatVector.broadcast(FLOATS, taps[start2 + IMAGINARY + tap]);
      re2 = TYPE.cast(im.fma(minusSin, re.fma(cos, re2)));
      im2 = TYPE.cast(im.fma(cos, re.fma(sin, im2)));
      re = FloatVector.broadcast(FLOATS, taps[start3 + tap]);
      im = FloatVector.broadcast(FLOATS, taps[start3 + IMAGINARY + tap]);
      re3 = TYPE.cast(im.fma(minusSin, re.fma(cos, re3)));
      im3 = TYPE.cast(im.fma(cos, re.fma(sin, im3)));
    }
    float[] real = out.real();
    float[] imaginary = out.imaginary();
    re0.intoArray(real, starts[at + 1] + subband);
    im0.intoArray(imaginary, starts[at + 1] + subband);
    re1.intoArray(real, starts[at + 3] + subband);
    im1.intoArray(imaginary, starts[at + 3] + subband);
    re2.intoArray(real, starts[at + 5] + subband);
    im2.intoArray(imaginary, starts[at + 5] + subband);
    re3.intoArray(real, starts[at + 7] + subband);
    im3.intoArray(imaginary, starts[at + 7] + subband);
  }
}
