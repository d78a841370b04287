package org.cnoma.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A Commons RNG generator that can be saved, and restarted at a key without allocating. */
public final class RandomStream implements UniformRandomProvider, Stateful {
  private final Generator generator = new Generator();
  private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(generator);
  private final ZigguratSampler.NormalizedGaussian gaussian =
      ZigguratSampler.NormalizedGaussian.of(generator);

  RandomStream(long key) {
    restart(key);
  }

  /** Goes to the start of the stream of the seed with this {@link Seed#key}. */
  public void restart(long key) {
    // The mix is a bijection, so the two words differ and the state is never all zero.
    generator.set(Seed.mix(key, -2), Seed.mix(key, -3));
  }

  @Override
  public long nextLong() {
    return generator.nextLong();
  }

  /** An exponential variate of mean 1. */
  public double nextExponential() {
    return exponential.sample();
  }

  /** A normal variate of mean 0 and deviation 1. */
  public double nextGaussian() {
    return gaussian.sample();
  }

  @Override
  public void save(DataOutput out) throws IOException {
    generator.write(out);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    generator.set(in.readLong(), in.readLong());
  }

  /**
   * Exposes the generator's state. Only whole longs are drawn, so two words are the whole state.
   */
  private static final class Generator extends XoRoShiRo128PlusPlus {
    Generator() {
      super(0, 1);
    }

    void set(long first, long second) {
      state0 = first;
      state1 = second;
    }

    void write(DataOutput out) throws IOException {
      out.writeLong(state0);
      out.writeLong(state1);
    }
  }
}
