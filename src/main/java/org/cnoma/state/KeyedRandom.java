package org.cnoma.state;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cnoma.input.Internal;

/**
 * Random variates that are a function of a key. This suits a channel with many links of which only
 * a few are read: nothing is stored, and the order of reading changes no value.
 */
@Internal
public final class KeyedRandom {
  /**
   * The ziggurat method picks one of 256 layers by the low byte of its first random number. In the
   * first 252 layers, the variate is simply that number's upper 63 bits times the layer's width.
   */
  private static final int PLAIN_LAYERS = 252;

  private static final double[] WIDTHS = layerWidths();

  private final SplitMix bits = new SplitMix();
  private final ZigguratSampler.Exponential sampler = ZigguratSampler.Exponential.of(bits);

  /**
   * The exponential variate of mean 1 for a key that was made with {@link Seed#mix}. It equals what
   * Commons RNG's sampler draws from the numbers mix(key, 0), mix(key, 1) and so on. The common
   * case, which needs only the first number, is computed here for speed.
   */
  public double exponential(long key) {
    long first = Seed.mix(key, 0);
    int layer = (int) first & 0xff;
    return layer < PLAIN_LAYERS ? WIDTHS[layer] * (double) (first >>> 1) : sample(key);
  }

  /**
   * Writes {@code mean * exponential(key + tags[picks[i]])} for the first {@code count} picks to
   * {@code out}, from {@code offset} on.
   */
  public void exponentials(
      double mean, long key, long[] tags, int[] picks, int count, double[] out, int offset) {
    for (int from = 0; from < count; from += Long.SIZE) {
      int to = Math.min(count, from + Long.SIZE);
      // Variates in the four rare layers are marked in a bit mask and drawn afterwards, so that
      // this loop has no branch.
      long rare = 0;
      for (int i = from; i < to; i++) {
        long first = Seed.mix(key + tags[picks[i]], 0);
        int layer = (int) first & 0xff;
        out[offset + i] = mean * (WIDTHS[layer] * (double) (first >>> 1));
        rare = 2 * rare + ((PLAIN_LAYERS - 1 - layer) >>> 31);
      }
      for (; rare != 0; rare &= rare - 1) {
        int i = to - 1 - Long.numberOfTrailingZeros(rare);
        out[offset + i] = mean * sample(key + tags[picks[i]]);
      }
    }
  }

  private double sample(long key) {
    bits.key = key;
    bits.drawn = 0;
    return sampler.sample();
  }

  /** Finds each layer's width by feeding the sampler a number whose upper 63 bits round to 2^62. */
  private static double[] layerWidths() {
    double[] widths = new double[256];
    for (int layer = 0; layer < PLAIN_LAYERS; layer++) {
      long number = Long.MIN_VALUE | layer;
      widths[layer] = ZigguratSampler.Exponential.of(() -> number).sample() * 0x1p-62;
    }
    return widths;
  }

  private static final class SplitMix implements UniformRandomProvider {
    private long key;
    private long drawn;

    @Override
    public long nextLong() {
      return Seed.mix(key, drawn++);
    }
  }
}
