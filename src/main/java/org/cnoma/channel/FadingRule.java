package org.cnoma.channel;

import org.cnoma.state.Seed;

/**
 * Replaces the fast fading of a channel with positions, as {@code fading.model}. It fades the links
 * from serving and interfering cells, and those between users.
 *
 * <p>Which links are asked about, and how often, depends on the scheduler, so the gains must follow
 * from the {@link Link} alone. If the rule is a {@link org.cnoma.schedulers.Plugin}, its random
 * stream gives each link new numbers in each TTI, and the same ones whenever it is asked again.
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

    /** How many wavelengths the link has moved so far, at {@code fading.min_speed} or more. */
    double wavelengths();

    boolean lineOfSight();
  }
}
