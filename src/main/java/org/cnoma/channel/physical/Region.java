package org.cnoma.channel.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.channel.geometry.Site;
import org.cnoma.channel.geometry.SiteLayout;

/**
 * A set of users for whom the same interferers are summed individually. Normally all sites are, and
 * one region holds all users. Where {@code interference.near_sites} is below the number of sites,
 * each site has a region, which holds the users who are nearest to that site.
 */
final class Region {
  /**
   * A tolerance, so that sites at the same distance are all near or all far in spite of rounding.
   */
  private static final double SAME_DISTANCE = 1 + 1e-9;

  final int index;

  // The cells whose base stations are summed individually, and the regions whose relays are. Both
  // are in rising order.
  final int[] nearCells;
  final int[] nearRegions;

  final List<UserBlock> blocks = new ArrayList<>();
  final RelayRows relayRows = new RelayRows();

  private Region(int index, int[] nearCells, int[] nearRegions) {
    this.index = index;
    this.nearCells = nearCells;
    this.nearRegions = nearRegions;
  }

  /** Makes the regions of a layout, each with at least {@code nearSites} near sites. */
  static List<Region> of(SiteLayout layout, int nearSites) {
    int sites = layout.sites().size();
    if (nearSites >= sites) {
      return List.of(new Region(0, IntStream.range(0, layout.cells()).toArray(), new int[] {0}));
    }
    return IntStream.range(0, sites).mapToObj(site -> around(site, layout, nearSites)).toList();
  }

  /** Clears the cached gains from relays. This must be called after any move or handover. */
  void forgetRelays() {
    relayRows.forgetAll();
    for (int i = 0; i < blocks.size(); i++) {
      blocks.get(i).relays.forgetAll();
    }
  }

  private static Region around(int index, SiteLayout layout, int nearSites) {
    Site centre = layout.sites().get(index);
    GroundPoint place = new GroundPoint().set(centre.xMetres(), centre.yMetres());
    double[] metres =
        layout.sites().stream()
            .mapToDouble(site -> layout.offset(site, place, new GroundPoint()).length())
            .toArray();
    double reach = Arrays.stream(metres).sorted().toArray()[nearSites - 1] * SAME_DISTANCE;
    return new Region(
        index,
        IntStream.range(0, layout.cells())
            .filter(cell -> metres[cell / layout.sectors()] <= reach)
            .toArray(),
        IntStream.range(0, metres.length).filter(site -> metres[site] <= reach).toArray());
  }
}
