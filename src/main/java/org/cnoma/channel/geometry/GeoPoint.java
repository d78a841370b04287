package org.cnoma.channel.geometry;

import org.cnoma.input.Numbers;

/** A place on the WGS 84 ellipsoid, in degrees north and east. */
record GeoPoint(double latitude, double longitude) {
  /** The place as a scenario gives it under {@code layout.origin}. */
  String asSetting() {
    return ("{latitude: " + Numbers.rounded(latitude, 9))
        + (", longitude: " + Numbers.rounded(longitude, 9) + "}");
  }
}
