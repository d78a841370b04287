package org.cnoma.channel.physical;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cnoma.channel.geometry.Extent;
import org.cnoma.channel.geometry.ListedPosition;
import org.cnoma.channel.geometry.Site;
import org.cnoma.channel.geometry.SiteLayout;
import org.cnoma.channel.mobility.Recording;
import org.cnoma.channel.mobility.Route;
import org.cnoma.input.Numbers;
import org.cnoma.settings.Settings;

/**
 * Warns before the run if the positions look mistaken: two sites share a place, or most users are
 * far from all sites.
 */
final class MapCheck {
  /**
   * A user counts as far away if it is beyond both FAR_METRES and FAR_RADII times the radius of a
   * site's area.
   */
  private static final double FAR_METRES = 2000;

  private static final double FAR_RADII = 4;

  private record DistantUser(Extent extent, double metresFromSites) {}

  private MapCheck() {}

  static void warn(
      Settings settings,
      SiteLayout layout,
      List<ListedPosition> positions,
      List<Recording> recordings) {
    warnOfSharedPlaces(settings, layout.sites());
    if (settings.hasFaults()) {
      return;
    }
    warnIfFar(
        settings,
        layout,
        "the listed users",
        positions.stream().map(at -> new Extent().add(at.xMetres(), at.yMetres())).toList());
    for (Recording recording : recordings) {
      warnIfFar(
          settings,
          layout,
          "the nodes of " + recording.file(),
          recording.routes().stream().map(Route::extent).toList());
    }
  }

  /**
   * Lists of real masts often have a row for each sector or carrier, which would make several sites
   * in one place.
   */
  private static void warnOfSharedPlaces(Settings settings, List<Site> sites) {
    Map<List<Double>, Integer> seen = new HashMap<>();
    for (int index = 0; index < sites.size(); index++) {
      Site site = sites.get(index);
      Integer twin = seen.putIfAbsent(List.of(site.xMetres(), site.yMetres()), index);
      if (twin != null) {
        settings.warn(
            ("sites " + twin + " and " + index + " stand in one place, and jam each other;")
                + " list a mast once, and give it sectors with layout.sectors");
        return;
      }
    }
  }

  /** Warns if more than half of the users never come near a site. */
  private static void warnIfFar(
      Settings settings, SiteLayout layout, String who, List<Extent> extents) {
    double limit = Math.max(FAR_METRES, FAR_RADII * layout.area().radiusMetres());
    List<DistantUser> far =
        extents.stream()
            .map(extent -> new DistantUser(extent, nearestSite(layout, extent)))
            .filter(user -> user.metresFromSites() > limit)
            .sorted(Comparator.comparingDouble(DistantUser::metresFromSites))
            .toList();
    if (2 * far.size() > extents.size()) {
      DistantUser typical = far.get(far.size() / 2);
      settings.warn(
          (who + " are far from every site: " + far.size() + " of " + extents.size())
              + (" never come within " + kilometres(limit) + ", and a typical one stays ")
              + (kilometres(typical.metresFromSites()) + " away, around [")
              + (Math.round(typical.extent().centreX()) + ", ")
              + (Math.round(typical.extent().centreY()) + "]; ")
              + "put sites on their map with layout.positions");
    }
  }

  private static double nearestSite(SiteLayout layout, Extent extent) {
    return layout.sites().stream()
        .mapToDouble(site -> extent.distanceTo(site.xMetres(), site.yMetres()))
        .min()
        .orElseThrow();
  }

  private static String kilometres(double metres) {
    return Numbers.rounded(metres / 1000, 3) + " km";
  }
}
