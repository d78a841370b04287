package org.cnoma.channel.fading;

import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * A complex Gaussian fading process along a closed path. Its correlation after x wavelengths is
 * J0(2 pi x).
 *
 * <p>It is the sum of about 4,000 waves with random phases, whose powers follow Jakes's Doppler
 * spectrum. A place on the path is an int, which overflows after exactly one lap. Its upper bits
 * choose a sample, and its lower bits interpolate linearly towards the next sample.
 */
final class JakesTrace {
  private static final int INDEX_BITS = 15;
  private static final int SAMPLES = 1 << INDEX_BITS;
  static final int FRACTION_BITS = Integer.SIZE - INDEX_BITS;
  static final int FRACTION_MASK = (1 << FRACTION_BITS) - 1;
  private static final int SAMPLES_PER_WAVELENGTH = 16;

  static final double PLACES_PER_WAVELENGTH = SAMPLES_PER_WAVELENGTH << FRACTION_BITS;

  /** Real and imaginary parts in turn, with the first sample again at the end. */
  private final float[] samples = new float[2 * SAMPLES + 2];

  /** A trace of mean power 1. */
  JakesTrace(Seed seed) {
    RandomStream random = seed.stream();
    double[][] field = new double[2][SAMPLES];
    int maxDoppler = SAMPLES / SAMPLES_PER_WAVELENGTH;
    for (int k = -maxDoppler; k <= maxDoppler; k++) {
      double share = jakesBelow((k + 0.5) / maxDoppler) - jakesBelow((k - 0.5) / maxDoppler);
      // Linear interpolation keeps only this share of the wave's power, so the wave is scaled up.
      double kept = (2 + StrictMath.cos(2 * Math.PI * k / SAMPLES)) / 3;
      double phase = 2 * Math.PI * random.nextDouble();
      field[0][k & (SAMPLES - 1)] = Math.sqrt(share / kept) * StrictMath.cos(phase);
      field[1][k & (SAMPLES - 1)] = Math.sqrt(share / kept) * StrictMath.sin(phase);
    }
    FastFourierTransformer.transformInPlace(
        field, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int i = 0; i <= SAMPLES; i++) {
      samples[2 * i] = (float) field[0][i % SAMPLES];
      samples[2 * i + 1] = (float) field[1][i % SAMPLES];
    }
  }

  float real(int place) {
    return between(2 * (place >>> FRACTION_BITS), place);
  }

  float imaginary(int place) {
    return between(2 * (place >>> FRACTION_BITS) + 1, place);
  }

  /**
   * Copies the segment between the two samples around a place into entry {@code at} of {@code
   * segments}.
   *
   * @param shift how far the tap has moved from its starting place to reach this place
   */
  void readSegment(int place, int shift, TapSegments segments, int at) {
    int index = 2 * (place >>> FRACTION_BITS);
    int imaginaryAt = at + segments.offsets.length;
    float real = samples[index];
    float imaginary = samples[index + 1];
    segments.offsets[at] = (place & FRACTION_MASK) - shift;
    segments.starts[at] = real;
    segments.starts[imaginaryAt] = imaginary;
    segments.rises[at] = samples[index + 2] - real;
    segments.rises[imaginaryAt] = samples[index + 3] - imaginary;
  }

  /** How far a place lies between two samples, from 0 to 1. */
  static float fraction(int place) {
    return (place & FRACTION_MASK) * (1f / (1 << FRACTION_BITS));
  }

  private float between(int index, int place) {
    return samples[index] + fraction(place) * (samples[index + 2] - samples[index]);
  }

  /**
   * The integral of Jakes's spectrum from 0 to a Doppler shift, which is given as a share of the
   * maximum shift.
   */
  private static double jakesBelow(double shift) {
    return StrictMath.asin(Math.max(-1, Math.min(1, shift))) / Math.PI;
  }
}
