package org.cnoma.channel.fading;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link ScalarResponses} with a block of slots in registers, and the sums in the same order. */
final class VectorResponses implements Responses {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > BLOCK
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  /** Called through reflection. */
  static Responses ifWorthwhile() {
    return FLOATS.length() >= 8 ? new VectorResponses() : new ScalarResponses();
  }

  @Override
  public void write(
      float[][] real,
      float[][] imaginary,
      DelayProfile profile,
      float[][] gains,
      int rbs,
      int count) {
    for (int slot = 0; slot < count; slot += FLOATS.length()) {
      writeBlock(real, imaginary, profile, gains, rbs, slot);
    }
  }

  private static void writeBlock(
      float[][] real,
      float[][] imaginary,
      DelayProfile profile,
      float[][] gains,
      int rbs,
      int slot) {
    FloatVector x0 = FloatVector.fromArray(FLOATS, real[0], slot);
    FloatVector x1 = FloatVector.fromArray(FLOATS, real[1], slot);
    FloatVector x2 = FloatVector.fromArray(FLOATS, real[2], slot);
    FloatVector x3 = FloatVector.fromArray(FLOATS, real[3], slot);
    FloatVector x4 = FloatVector.fromArray(FLOATS, real[4], slot);
    FloatVector x5 = FloatVector.fromArray(FLOATS, real[5], slot);
    FloatVector x6 = FloatVector.fromArray(FLOATS, real[6], slot);
    FloatVector x7 = FloatVector.fromArray(FLOATS, real[7], slot);
    FloatVector y0 = FloatVector.fromArray(FLOATS, imaginary[0], slot);
    FloatVector y1 = FloatVector.fromArray(FLOATS, imaginary[1], slot);
    FloatVector y2 = FloatVector.fromArray(FLOATS, imaginary[2], slot);
    FloatVector y3 = FloatVector.fromArray(FLOATS, imaginary[3], slot);
    FloatVector y4 = FloatVector.fromArray(FLOATS, imaginary[4], slot);
    FloatVector y5 = FloatVector.fromArray(FLOATS, imaginary[5], slot);
    FloatVector y6 = FloatVector.fromArray(FLOATS, imaginary[6], slot);
    FloatVector y7 = FloatVector.fromArray(FLOATS, imaginary[7], slot);
    for (int rb = 0; 2 * rb < rbs; rb++) {
      float[] c = profile.cosines[rb];
      float[] s = profile.sines[rb];
      FloatVector reCos = x0.mul(c[0]).add(x1.mul(c[1])).add(x2.mul(c[2]).add(x3.mul(c[3])));
      reCos = reCos.add(x4.mul(c[4]).add(x5.mul(c[5])).add(x6.mul(c[6]).add(x7.mul(c[7]))));
      FloatVector imCos = y0.mul(c[0]).add(y1.mul(c[1])).add(y2.mul(c[2]).add(y3.mul(c[3])));
      imCos = imCos.add(y4.mul(c[4]).add(y5.mul(c[5])).add(y6.mul(c[6]).add(y7.mul(c[7]))));
      FloatVector reSin = x0.mul(s[0]).add(x1.mul(s[1])).add(x2.mul(s[2]).add(x3.mul(s[3])));
      reSin = reSin.add(x4.mul(s[4]).add(x5.mul(s[5])).add(x6.mul(s[6]).add(x7.mul(s[7]))));
      FloatVector imSin = y0.mul(s[0]).add(y1.mul(s[1])).add(y2.mul(s[2]).add(y3.mul(s[3])));
      imSin = imSin.add(y4.mul(s[4]).add(y5.mul(s[5])).add(y6.mul(s[6]).add(y7.mul(s[7]))));
      FloatVector re = reCos.add(imSin);
      FloatVector im = imCos.sub(reSin);
      re.mul(re).add(im.mul(im)).intoArray(gains[rb], slot);
      re = reCos.sub(imSin);
      im = imCos.add(reSin);
      re.mul(re).add(im.mul(im)).intoArray(gains[rbs - 1 - rb], slot);
    }
  }
}
