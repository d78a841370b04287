package org.cnoma.channel.fading;

import static org.cnoma.channel.fading.DelayProfile.TAPS;
import static org.cnoma.channel.fading.FadedLinks.LANES;

import java.util.Arrays;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.propagation.Draws;
import org.cnoma.engine.VectorChoice;
import org.cnoma.state.Seed;

/**
 * Rayleigh and Rician fading from a tapped delay line: gain(f) = |sum of h exp(-j 2 pi f delay)|^2.
 *
 * <p>All taps h of all links read one shared {@link JakesTrace}. Each starts at its own random
 * place, and moves along the trace as its link moves. A line of sight adds a wave of constant
 * amplitude, the steady wave, to the first tap.
 */
final class TapFading implements Fading {
  private static final int QUARTER_TURN = 1 << 30;
  private static final long GAINS_BEFORE_VECTORS = 10_000_000;

  /**
   * Above this many wavelengths in a TTI, taps leave their {@link TapSegments} so soon that caching
   * those saves no time.
   */
  private static final double MAX_STEP_FOR_SEGMENTS = 0.015;

  /**
   * With more links than this, the segments no longer fit the processor's cache, and reading the
   * trace directly is faster.
   */
  private static final int MAX_LINKS_FOR_SEGMENTS = 8000;

  private final JakesTrace trace;
  private final DelayProfile profile;
  private final boolean flat;
  private final float steadyAmplitude;
  private final float scatteredAmplitude;

  /**
   * A link's key, multiplied by these, gives the starting place of each tap, and the direction and
   * phase of the steady wave.
   */
  private final long[] multipliers = new long[TAPS + 2];

  private final VectorChoice<Responses> choice =
      new VectorChoice<>(
          Responses.class, new ScalarResponses(), "VectorResponses", GAINS_BEFORE_VECTORS);
  private Responses responses = choice.next(0);
  private boolean fewLinks = true;

  /** The Rice factor is the linear K factor. With 0, this is Rayleigh fading. */
  TapFading(Seed seed, Carrier carrier, double delaySpreadSeconds, double riceFactor) {
    trace = new JakesTrace(seed);
    profile = new DelayProfile(delaySpreadSeconds, carrier);
    flat = delaySpreadSeconds == 0 || carrier.resourceBlocks() == 1;
    steadyAmplitude = (float) Math.sqrt(riceFactor / (riceFactor + 1) / DelayProfile.power(0));
    scatteredAmplitude = (float) Math.sqrt(1 / (riceFactor + 1));
    Arrays.setAll(multipliers, i -> Seed.mix(seed.key(), i) | 1);
  }

  @Override
  public boolean isFlat() {
    return flat;
  }

  @Override
  public boolean dependsOnLineOfSight() {
    return steadyAmplitude > 0;
  }

  @Override
  public void expect(int links) {
    responses = choice.next((long) links * (flat ? 1 : profile.cosines.length));
    fewLinks = links <= MAX_LINKS_FOR_SEGMENTS;
  }

  @Override
  public boolean fade(FadedLinks links, long tti, int lanes) {
    if (!links.changed) {
      return false;
    }
    for (int lane = 0; lane < lanes; lane++) {
      long moved = places(links.wavelengths[lane]);
      for (int tap = 0; tap < TAPS; tap++) {
        links.shifts[tap * LANES + lane] = shift(moved, tap);
      }
    }
    for (int link = 0; link < links.links; link++) {
      readTaps(links, link, lanes);
      if (dependsOnLineOfSight()) {
        addSteadyWaves(links, link, lanes);
      }
      responses.write(links.taps, lanes, profile, links.rows, links.gains, links.row(link, 0));
    }
    links.changed = false;
    links.linkReplaced = false;
    links.movedWavelengths = 0;
    return true;
  }

  @Override
  public Link newLink() {
    return new TapLink();
  }

  /** Holds the taps of the selected link. */
  private final class TapLink implements Link {
    /** The real parts, and then the imaginary parts. */
    private final float[] taps = new float[2 * TAPS];

    private final float[] scratch = new float[profile.rowLength];

    @Override
    public void select(long key, boolean lineOfSight, long tti, double wavelengths) {
      long moved = places(wavelengths);
      float amplitude = scattered(lineOfSight);
      for (int tap = 0; tap < TAPS; tap++) {
        int place = start(key, tap) + shift(moved, tap);
        taps[tap] = amplitude * trace.real(place);
        taps[TAPS + tap] = amplitude * trace.imaginary(place);
      }
      if (lineOfSight && dependsOnLineOfSight()) {
        int phase = steadyPhase(key, wavelengths);
        taps[0] += steadyAmplitude * Draws.cosine(phase);
        taps[TAPS] += steadyAmplitude * Draws.cosine(phase - QUARTER_TURN);
      }
    }

    @Override
    public double gain(int rb) {
      return ScalarResponses.linkGain(taps, profile, rb);
    }

    @Override
    public void gains(int[] rbs, int count, double[] out) {
      responses.writeLink(taps, profile, rbs, count, out, scratch);
    }
  }

  private float scattered(boolean lineOfSight) {
    return lineOfSight ? scatteredAmplitude : 1;
  }

  private void readTaps(FadedLinks links, int link, int lanes) {
    TapSegments segments = links.segments[link];
    for (int lane = 0; links.linkReplaced && lane < lanes; lane++) {
      int at = link * LANES + lane;
      segments.amplitudes[lane] =
          (float) Math.sqrt(links.meanGains[at]) * scattered(links.lineOfSight[at]);
    }
    if (!fewLinks || links.movedWavelengths > MAX_STEP_FOR_SEGMENTS * lanes) {
      for (int tap = 0; tap < TAPS; tap++) {
        readFromTrace(links, link, tap, lanes);
      }
    } else {
      renewSegments(links, link, lanes);
      responses.interpolate(segments, links.shifts, links.taps);
    }
  }

  private void readFromTrace(FadedLinks links, int link, int tap, int lanes) {
    float[] amplitudes = links.segments[link].amplitudes;
    float[] taps = links.taps;
    long[] keys = links.keys;
    int[] shifts = links.shifts;
    for (int lane = 0; lane < lanes; lane++) {
      int place = start(keys[link * LANES + lane], tap) + shifts[tap * LANES + lane];
      float real = amplitudes[lane] * trace.real(place);
      float imaginary = amplitudes[lane] * trace.imaginary(place);
      taps[tap * LANES + lane] = real;
      taps[(TAPS + tap) * LANES + lane] = imaginary;
    }
  }

  private void renewSegments(FadedLinks links, int link, int lanes) {
    TapSegments segments = links.segments[link];
    responses.markStale(segments, links.shifts);
    // Packing the stale bits of four lanes into one word avoids most mispredicted branches.
    int[] stale = segments.stale;
    for (int first = 0; first < lanes; first += 4) {
      int bits =
          stale[first]
              | (stale[first + 1] << TAPS)
              | (stale[first + 2] << (2 * TAPS))
              | (stale[first + 3] << (3 * TAPS));
      for (; bits != 0; bits &= bits - 1) {
        int bit = Integer.numberOfTrailingZeros(bits);
        int lane = first + (bit >>> 3);
        int tap = bit & (TAPS - 1);
        int shift = links.shifts[tap * LANES + lane];
        int place = start(links.keys[link * LANES + lane], tap) + shift;
        trace.readSegment(place, shift, segments, tap * LANES + lane);
      }
    }
    Arrays.fill(stale, 0);
  }

  private void addSteadyWaves(FadedLinks links, int link, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      int at = link * LANES + lane;
      if (links.lineOfSight[at]) {
        float amplitude = steadyAmplitude * (float) Math.sqrt(links.meanGains[at]);
        int phase = steadyPhase(links.keys[at], links.wavelengths[lane]);
        links.taps[lane] += amplitude * Draws.cosine(phase);
        links.taps[TAPS * LANES + lane] += amplitude * Draws.cosine(phase - QUARTER_TURN);
      }
    }
  }

  /** The steady wave comes from a random direction, which sets its Doppler shift. */
  private int steadyPhase(long key, double wavelengths) {
    double turns = wavelengths * Draws.cosine((int) ((key * multipliers[TAPS]) >>> 32));
    return (int) ((key * multipliers[TAPS + 1]) >>> 32)
        + (int) (long) ((turns - Math.floor(turns)) * 0x1p32);
  }

  private static long places(double wavelengths) {
    return (long) (wavelengths * JakesTrace.PLACES_PER_WAVELENGTH);
  }

  private int start(long key, int tap) {
    return (int) ((key * multipliers[tap]) >>> 32);
  }

  /**
   * How far a tap has moved along the trace. The speeds of neighbouring taps differ by 0.1%, so
   * that a link's fading does not repeat after one lap.
   */
  private static int shift(long moved, int tap) {
    return (int) moved + (int) (moved >> 10) * (tap - TAPS / 2);
  }
}
