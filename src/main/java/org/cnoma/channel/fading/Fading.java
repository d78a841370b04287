package org.cnoma.channel.fading;

/**
 * Fast fading: power gains that vary around a link's mean. They depend only on the link's key, the
 * time, and the distance in wavelengths that the link has moved, so there is no state to save.
 */
public interface Fading {
  /** Whether all RBs fade alike. */
  boolean isFlat();

  /** Whether links with a line of sight fade differently from those without. */
  boolean dependsOnLineOfSight();

  /**
   * Announces how many links are about to be computed, so that the fastest code can be chosen. No
   * other thread may use the fading during this call.
   */
  default void expect(int links) {}

  /**
   * Computes the gains in the first {@code lanes} lanes of a block, and returns whether they may
   * have changed. Threads may call this for different blocks at once.
   */
  boolean fade(FadedLinks links, long tti, int lanes);

  /** A new reader of single links. Readers do not disturb each other. */
  Link newLink();

  /** Reads one link at a time. */
  interface Link {
    /** Selects the link and the moment that the following calls read. */
    void select(long key, boolean lineOfSight, long tti, double wavelengths);

    /** The selected link's gain on an RB, as a multiple of its mean. */
    double gain(int rb);

    /** Writes {@link #gain} on each of the first {@code count} listed RBs. */
    default void gains(int[] rbs, int count, double[] out) {
      for (int i = 0; i < count; i++) {
        out[i] = gain(rbs[i]);
      }
    }
  }
}
