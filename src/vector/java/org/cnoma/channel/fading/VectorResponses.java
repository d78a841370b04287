package org.cnoma.channel.fading;

import static org.cnoma.channel.fading.DelayProfile.REPEATS;
import static org.cnoma.channel.fading.DelayProfile.TAPS;
import static org.cnoma.channel.fading.FadedLinks.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link ScalarResponses} for several lanes or RBs at once, and the sums in the same order. */
final class VectorResponses implements Responses {
  private static final boolean WIDE = FloatVector.SPECIES_PREFERRED.length() >= REPEATS;
  private static final VectorSpecies<Float> FLOATS =
      WIDE ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;
  private static final VectorSpecies<Integer> INTS =
      WIDE ? IntVector.SPECIES_256 : IntVector.SPECIES_128;
  private static final int WIDTH = FLOATS.length();
  private static final int MANTISSA_BITS = 23;
  private static final int LANE_BITS = Integer.numberOfTrailingZeros(LANES);

  // A cast at each store, and of each sum in a loop, tells the JIT the vector's class. Where it has
  // to guess that from a
  // profile, it may allocate the vector.
  private static final Class<? extends FloatVector> FLOAT_TYPE =
      FloatVector.zero(FLOATS).getClass();
  private static final Class<? extends IntVector> INT_TYPE = IntVector.zero(INTS).getClass();

  /** Called through reflection. */
  static Responses ifWorthwhile() {
    return FloatVector.SPECIES_PREFERRED.length() >= 4
        ? new VectorResponses()
        : new ScalarResponses();
  }

  @Override
  public void markStale(TapSegments segments, int[] shifts) {
    int[] offsets = segments.offsets;
    int[] stale = segments.stale;
    for (int at = 0; at < TAPS * LANES; at += WIDTH) {
      int lane = at & (LANES - 1);
      IntVector bit =
          IntVector.fromArray(INTS, offsets, at)
              .add(IntVector.fromArray(INTS, shifts, at))
              .lanewise(VectorOperators.LSHR, JakesTrace.FRACTION_BITS)
              .min(1)
              .lanewise(VectorOperators.LSHL, at >>> LANE_BITS);
      INT_TYPE.cast(bit.or(IntVector.fromArray(INTS, stale, lane))).intoArray(stale, lane);
    }
  }

  @Override
  public void interpolate(TapSegments segments, int[] shifts, float[] taps) {
    float[] starts = segments.starts;
    float[] rises = segments.rises;
    for (int at = 0; at < TAPS * LANES; at += WIDTH) {
      // The fraction's bits become the mantissa of a float from 1 to 2.
      FloatVector fraction =
          IntVector.fromArray(INTS, segments.offsets, at)
              .add(IntVector.fromArray(INTS, shifts, at))
              .and(JakesTrace.FRACTION_MASK)
              .lanewise(VectorOperators.LSHL, MANTISSA_BITS - JakesTrace.FRACTION_BITS)
              .or(Float.floatToRawIntBits(1))
              .reinterpretAsFloats()
              .sub(1);
      FloatVector amplitude = FloatVector.fromArray(FLOATS, segments.amplitudes, at & (LANES - 1));
      int im = at + TAPS * LANES;
      FloatVector real = FloatVector.fromArray(FLOATS, rises, at).mul(fraction);
      FLOAT_TYPE
          .cast(real.add(FloatVector.fromArray(FLOATS, starts, at)).mul(amplitude))
          .intoArray(taps, at);
      FloatVector imaginary = FloatVector.fromArray(FLOATS, rises, im).mul(fraction);
      FLOAT_TYPE
          .cast(imaginary.add(FloatVector.fromArray(FLOATS, starts, im)).mul(amplitude))
          .intoArray(taps, im);
    }
  }

  @Override
  public void write(
      float[] taps, int lanes, DelayProfile profile, int rbs, float[] gains, int start) {
    for (int lane = 0; lane < lanes; lane += FLOATS.length()) {
      writeLanes(taps, lane, profile, rbs, gains, start + lane);
    }
  }

  @Override
  public void writeLink(
      float[] taps, DelayProfile profile, int[] rbs, int count, double[] gains, float[] scratch) {
    int inScratch = -1;
    for (int i = 0; i < count; i++) {
      int firstRb = rbs[i] & -FLOATS.length();
      if (firstRb != inScratch) {
        inScratch = firstRb;
        writeRbs(taps, profile, firstRb, scratch);
      }
      gains[i] = scratch[rbs[i] - firstRb];
    }
  }

  private static void writeRbs(float[] taps, DelayProfile profile, int firstRb, float[] gains) {
    FloatVector re = FLOAT_TYPE.cast(FloatVector.zero(FLOATS));
    FloatVector im = FLOAT_TYPE.cast(FloatVector.zero(FLOATS));
    for (int tap = 0; tap < TAPS; tap++) {
      int at = tap * profile.rowLength + firstRb;
      FloatVector cosines = FloatVector.fromArray(FLOATS, profile.cosinesByTap, at);
      FloatVector sines = FloatVector.fromArray(FLOATS, profile.sinesByTap, at);
      re = FLOAT_TYPE.cast(re.add(cosines.mul(taps[tap]).add(sines.mul(taps[TAPS + tap]))));
      im = FLOAT_TYPE.cast(im.add(cosines.mul(taps[TAPS + tap]).sub(sines.mul(taps[tap]))));
    }
    FLOAT_TYPE.cast(re.mul(re).add(im.mul(im))).intoArray(gains, 0);
  }

  private static void writeLanes(
      float[] taps, int lane, DelayProfile profile, int rbs, float[] gains, int start) {
    FloatVector x0 = FloatVector.fromArray(FLOATS, taps, lane);
    FloatVector x1 = FloatVector.fromArray(FLOATS, taps, lane + LANES);
    FloatVector x2 = FloatVector.fromArray(FLOATS, taps, lane + 2 * LANES);
    FloatVector x3 = FloatVector.fromArray(FLOATS, taps, lane + 3 * LANES);
    FloatVector x4 = FloatVector.fromArray(FLOATS, taps, lane + 4 * LANES);
    FloatVector x5 = FloatVector.fromArray(FLOATS, taps, lane + 5 * LANES);
    FloatVector x6 = FloatVector.fromArray(FLOATS, taps, lane + 6 * LANES);
    FloatVector x7 = FloatVector.fromArray(FLOATS, taps, lane + 7 * LANES);
    FloatVector y0 = FloatVector.fromArray(FLOATS, taps, lane + 8 * LANES);
    FloatVector y1 = FloatVector.fromArray(FLOATS, taps, lane + 9 * LANES);
    FloatVector y2 = FloatVector.fromArray(FLOATS, taps, lane + 10 * LANES);
    FloatVector y3 = FloatVector.fromArray(FLOATS, taps, lane + 11 * LANES);
    FloatVector y4 = FloatVector.fromArray(FLOATS, taps, lane + 12 * LANES);
    FloatVector y5 = FloatVector.fromArray(FLOATS, taps, lane + 13 * LANES);
    FloatVector y6 = FloatVector.fromArray(FLOATS, taps, lane + 14 * LANES);
    FloatVector y7 = FloatVector.fromArray(FLOATS, taps, lane + 15 * LANES);
    float[] weights = profile.repeated;
    int half = (rbs + 1) / 2;
    for (int rb = 0; rb < half; rb++) {
      int at = rb * 2 * TAPS * REPEATS;
      FloatVector a = FloatVector.fromArray(FLOATS, weights, at);
      FloatVector b = FloatVector.fromArray(FLOATS, weights, at + 1 * REPEATS);
      FloatVector reCos = x0.mul(a).add(x1.mul(b));
      FloatVector imCos = y0.mul(a).add(y1.mul(b));
      a = FloatVector.fromArray(FLOATS, weights, at + 2 * REPEATS);
      b = FloatVector.fromArray(FLOATS, weights, at + 3 * REPEATS);
      reCos = reCos.add(x2.mul(a).add(x3.mul(b)));
      imCos = imCos.add(y2.mul(a).add(y3.mul(b)));
      a = FloatVector.fromArray(FLOATS, weights, at + 4 * REPEATS);
      b = FloatVector.fromArray(FLOATS, weights, at + 5 * REPEATS);
      FloatVector re = x4.mul(a).add(x5.mul(b));
      FloatVector im = y4.mul(a).add(y5.mul(b));
      a = FloatVector.fromArray(FLOATS, weights, at + 6 * REPEATS);
      b = FloatVector.fromArray(FLOATS, weights, at + 7 * REPEATS);
      reCos = reCos.add(re.add(x6.mul(a).add(x7.mul(b))));
      imCos = imCos.add(im.add(y6.mul(a).add(y7.mul(b))));
      a = FloatVector.fromArray(FLOATS, weights, at + 8 * REPEATS);
      b = FloatVector.fromArray(FLOATS, weights, at + 9 * REPEATS);
      FloatVector reSin = x0.mul(a).add(x1.mul(b));
      FloatVector imSin = y0.mul(a).add(y1.mul(b));
      a = FloatVector.fromArray(FLOATS, weights, at + 10 * REPEATS);
      b = FloatVector.fromArray(FLOATS, weights, at + 11 * REPEATS);
      reSin = reSin.add(x2.mul(a).add(x3.mul(b)));
      imSin = imSin.add(y2.mul(a).add(y3.mul(b)));
      a = FloatVector.fromArray(FLOATS, weights, at + 12 * REPEATS);
      b = FloatVector.fromArray(FLOATS, weights, at + 13 * REPEATS);
      re = x4.mul(a).add(x5.mul(b));
      im = y4.mul(a).add(y5.mul(b));
      a = FloatVector.fromArray(FLOATS, weights, at + 14 * REPEATS);
      b = FloatVector.fromArray(FLOATS, weights, at + 15 * REPEATS);
      reSin = reSin.add(re.add(x6.mul(a).add(x7.mul(b))));
      imSin = imSin.add(im.add(y6.mul(a).add(y7.mul(b))));
      re = reCos.add(imSin);
      im = imCos.sub(reSin);
      FLOAT_TYPE.cast(re.mul(re).add(im.mul(im))).intoArray(gains, start + rb * LANES);
      re = reCos.sub(imSin);
      im = imCos.add(reSin);
      FLOAT_TYPE.cast(re.mul(re).add(im.mul(im))).intoArray(gains, start + (rbs - 1 - rb) * LANES);
    }
  }
}
