package org.cnoma.channel.geometry;

import org.cnoma.settings.Setting;

/** What the first and the second number of a position mean. */
public enum Coordinates {
  METRES,
  LON_LAT,
  LAT_LON;

  /** Declares the setting {@code section.coordinates}, for the positions in {@code what}. */
  public static Setting<Coordinates> setting(String section, String what) {
    return Setting.choice(
            section + ".coordinates",
            METRES,
            ("What x and y mean in "
                    + what
                    + ": metres, or degrees of longitude and latitude in either order.")
                + " By default metres, unless the file shows that they are degrees.")
        .withoutDefault();
  }
}
