package org.cnoma.state;

/**
 * A node in a tree of random seeds.
 *
 * <p>Each use of randomness takes its stream from a path of its own, such as {@code
 * seed.child("traffic").child(ue)}. What one part draws therefore never shifts what another gets.
 *
 * @param key the 64 bits that identify this node
 */
public record Seed(long key) {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  /** The root for one run of a scenario. Other run numbers give independent replications. */
  public static Seed of(long seed, long run) {
    return new Seed(mix(mix(0, seed), run));
  }

  /** The seed of a named purpose. */
  public Seed child(String purpose) {
    long child = mix(key, -1);
    for (int i = 0; i < purpose.length(); i++) {
      child = mix(child, purpose.charAt(i));
    }
    return new Seed(child);
  }

  /** The seed of a numbered thing, such as a user or a cell. */
  public Seed child(long index) {
    return new Seed(mix(key, index));
  }

  /** A new stream, at its start. */
  public RandomStream stream() {
    return new RandomStream(key);
  }

  /**
   * The key of a numbered child, computed without allocating. The mixing function is that of
   * SplitMix64, which is Stafford's variant 13.
   */
  public static long mix(long key, long index) {
    long bits = key + GOLDEN_RATIO * (index + 1);
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
