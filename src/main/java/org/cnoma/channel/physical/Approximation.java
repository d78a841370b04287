package org.cnoma.channel.physical;

/**
 * How interference is approximated: which interferers have fast fading, and which are summed
 * individually.
 *
 * @param fadedCells how many of a user's strongest interfering cells have fast fading
 * @param relayShare a relay's link has fast fading if its mean received power is at least this
 *     share of the noise plus the power from all interfering base stations
 * @param nearSites the number of nearest sites whose base stations and relays are summed
 *     individually; see {@link Region}
 */
record Approximation(int fadedCells, double relayShare, int nearSites) {
  static final int ALL = Integer.MAX_VALUE;
  static final Approximation EXACT = new Approximation(ALL, 0, ALL);

  static Approximation withoutFading(int nearSites) {
    return new Approximation(0, Double.POSITIVE_INFINITY, nearSites);
  }
}
