package org.cnoma.channel.clustered;

import org.cnoma.channel.geometry.GroundPoint;
import org.hipparchus.util.FastMath;

/** The straight line from a site to a user. An instance is reused. */
final class DirectPath {
  private static final double DEGREES_PER_RADIAN = 180 / Math.PI;

  double groundMetres;
  double siteHeightMetres;
  double userHeightMetres;

  // Its direction at the site, in degrees.
  double azimuth;
  double zenith;

  /** Turns to a user at this offset from the site. */
  void set(GroundPoint offset, double siteHeight, double userHeight) {
    groundMetres = offset.length();
    siteHeightMetres = siteHeight;
    userHeightMetres = userHeight;
    azimuth = DEGREES_PER_RADIAN * FastMath.atan2(offset.y, offset.x);
    zenith = DEGREES_PER_RADIAN * FastMath.atan2(groundMetres, userHeight - siteHeight);
  }
}
