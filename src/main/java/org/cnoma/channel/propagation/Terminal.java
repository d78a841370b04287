package org.cnoma.channel.propagation;

/**
 * A user's fixed surroundings.
 *
 * @param depthMetres how far behind the outer wall an indoor user is
 * @param penetrationDb the loss of its building or car, the same towards every site
 */
public record Terminal(
    double heightMetres, boolean indoor, double depthMetres, double penetrationDb) {}
