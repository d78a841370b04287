package org.cnoma.plugins;

import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;
import org.jspecify.annotations.Nullable;

/**
 * The random stream that a channel or traffic plug-in holds. For the length of one call, its
 * numbers can come from the stream of the link or the user that the call is about. What a plug-in
 * draws then does not depend on which other calls were made.
 */
final class PluginRandom implements UniformRandomProvider {
  private final RandomStream own;
  private final ThreadLocal<Detour> detours = ThreadLocal.withInitial(Detour::new);

  /** Redirects one thread's random numbers to another stream, until it is closed. */
  static final class Detour implements AutoCloseable {
    private final RandomStream keyed = new Seed(0).stream();
    private @Nullable RandomStream stream;

    @Override
    public void close() {
      stream = null;
    }
  }

  PluginRandom(Seed seed) {
    own = seed.stream();
  }

  /** The stream that is used outside detours. It is the only state that a checkpoint needs. */
  RandomStream own() {
    return own;
  }

  /** Draws from the start of the stream of a {@link Seed#key}. */
  Detour from(long key) {
    Detour detour = detours.get();
    detour.keyed.restart(key);
    detour.stream = detour.keyed;
    return detour;
  }

  /** Draws from another stream. */
  Detour from(RandomStream stream) {
    Detour detour = detours.get();
    detour.stream = stream;
    return detour;
  }

  @Override
  public long nextLong() {
    RandomStream stream = detours.get().stream;
    return (stream == null ? own : stream).nextLong();
  }
}
