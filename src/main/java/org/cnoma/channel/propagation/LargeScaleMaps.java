package org.cnoma.channel.propagation;

import java.util.Arrays;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.state.Seed;

/**
 * A site's maps of independent standard normal values, for the parameters that go with its
 * shadowing. Users who share the shadowing's map share these too.
 */
public final class LargeScaleMaps {
  private final SitePropagation site;
  private final SpatialField[] fields;

  /** Draws this many maps beside that of the shadowing. */
  public LargeScaleMaps(SitePropagation site, int count, Seed seed) {
    this.site = site;
    fields = new SpatialField[count];
    Arrays.setAll(fields, map -> new SpatialField(seed.child(map)));
  }

  /**
   * The shadowing in standard deviations, positive where it is a gain. Where shadowing is switched
   * off, it is what the shadowing would have been, so that the other parameters keep their laws.
   */
  public double shadowingGain(
      boolean lineOfSight, GroundPoint offset, Terminal terminal, long userKey) {
    return -site.shadowingDeviations(lineOfSight, offset, terminal, userKey);
  }

  /** The value of one of the other maps, whose correlation falls to 1/e over some metres. */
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
