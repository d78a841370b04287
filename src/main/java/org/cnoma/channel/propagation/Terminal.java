package org.cnoma.channel.propagation;

import org.cnoma.state.Seed;

/**
 * A user's height, and the building or car around it. None of this changes when the user moves.
 *
 * @param depthMetres how far behind the outer wall an indoor user is
 * @param penetrationDb the part of the building's or car's loss that is the same towards every site
 * @param depthPerSite whether each link from a site draws a depth of its own, whose loss is then
 *     added to {@code penetrationDb}
 */
public record Terminal(
    double heightMetres,
    boolean indoor,
    double depthMetres,
    double penetrationDb,
    boolean depthPerSite) {
  static final double DB_PER_METRE_INDOORS = 0.5;
  static final double MAX_URBAN_DEPTH_METRES = 25;

  /** The length of the indoor part of the link from a site. */
  double depthMetresOn(long linkKey) {
    return depthPerSite
        ? MAX_URBAN_DEPTH_METRES * Draws.uniform(Seed.mix(linkKey, 0))
        : depthMetres;
  }

  /** The whole loss of the building or the car on the link from a site. */
  double penetrationDbOn(long linkKey) {
    return depthPerSite
        ? penetrationDb + DB_PER_METRE_INDOORS * depthMetresOn(linkKey)
        : penetrationDb;
  }
}
