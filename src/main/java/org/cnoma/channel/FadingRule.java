package org.cnoma.channel;

import org.cnoma.state.Seed;

/**
 * Replaces the fast fading of a channel with positions, when {@code fading.model} names it. It
 * applies to the links from serving and interfering cells, and to those between users.
 *
 * <p>The scheduler influences which links the rule is asked about, and how often, so the gains must
 * depend on the {@link Link} alone. If the rule is a {@link org.cnoma.schedulers.Plugin}, its
 * random stream gives different numbers for each link and TTI, and repeats them if the same link is
 * asked about again in that TTI.
 */
@FunctionalInterface
public interface FadingRule {
  /**
   * Writes a link's power gains as multiples of its mean gain, so they should average 1.
   *
   * @param perBand has one value for each RB, or a single one if the rule is {@link #flat}
   */
  void fade(Link link, double[] perBand);

  /** Whether all RBs fade alike. */
  default boolean flat() {
    return false;
  }

  /** A link in one TTI. It is valid only during the call. */
  interface Link {
    /** The link's own seed, for what stays the same in all TTIs, such as the phases of its rays. */
    Seed seed();

    long tti();

    /**
     * How many wavelengths the link has moved so far. A user slower than {@code fading.min_speed}
     * counts with that speed.
     */
    double wavelengths();

    boolean lineOfSight();
  }
}
