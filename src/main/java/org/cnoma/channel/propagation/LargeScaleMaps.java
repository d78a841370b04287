package org.cnoma.channel.propagation;

import java.util.Arrays;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.state.Seed;

/**
 * A site's random maps for the large-scale parameters of clustered fading, such as the delay
 * spread. Each map holds standard normal values, and is independent of the others. Users who share
 * a shadowing map share these maps too.
 */
public final class LargeScaleMaps {
  private final SitePropagation site;
  private final SpatialField[] fields;

  /** Draws {@code count} maps. The shadowing's map is not among them, since the site has that. */
  public LargeScaleMaps(SitePropagation site, int count, Seed seed) {
    this.site = site;
    fields = new SpatialField[count];
    Arrays.setAll(fields, map -> new SpatialField(seed.child(map)));
  }

  /**
   * The shadowing in standard deviations, positive where it is a gain. Other parameters are
   * correlated with it. So it is drawn even where shadowing is switched off, and they keep their
   * distributions.
   */
  public double shadowingGain(
      boolean lineOfSight, GroundPoint offset, Terminal terminal, long userKey) {
    return -site.shadowingDeviations(lineOfSight, offset, terminal, userKey);
  }

  /**
   * The value of one of the maps at a user's position.
   *
   * @param metres the distance over which the map's correlation falls to 1/e
   */
  public double at(
      int map,
      double metres,
      boolean lineOfSight,
      GroundPoint offset,
      Terminal terminal,
      long userKey) {
    return fields[map].at(
        offset.x / metres, offset.y / metres, site.shadowingMap(lineOfSight, terminal, userKey));
  }
}
