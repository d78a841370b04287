package org.cnoma.state;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cnoma.input.Internal;

/**
 * Variates that are a function of a key. They suit the many links of which only a few are read:
 * nothing is stored, and the order of reading changes no value.
 */
@Internal
public final class KeyedRandom {
  private final SplitMix bits = new SplitMix();
  private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(bits);

  /** The exponential variate of mean 1 that belongs to a key made with {@link Seed#mix}. */
  public double exponential(long key) {
    bits.key = key;
    bits.drawn = 0;
    return exponential.sample();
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
