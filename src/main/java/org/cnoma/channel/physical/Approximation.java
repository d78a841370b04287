package org.cnoma.channel.physical;

/**
 * Which interferers have fast fading. All others count with their mean gain.
 *
 * @param fadedCells how many of a user's strongest other cells fade
 * @param relayShare a relay fades where it brings at least this share of the noise and of all other
 *     cells' base stations
 */
record Approximation(int fadedCells, double relayShare) {
  static final Approximation NO_FADING = new Approximation(0, Double.POSITIVE_INFINITY);
}
