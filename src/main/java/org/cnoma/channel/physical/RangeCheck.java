package org.cnoma.channel.physical;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.channel.geometry.ListedPosition;
import org.cnoma.channel.geometry.Site;
import org.cnoma.channel.geometry.SiteLayout;
import org.cnoma.channel.mobility.Recording;
import org.cnoma.channel.propagation.Validity;
import org.cnoma.settings.Settings;

/**
 * Warns before the run if the frequency, a height or a distance lies outside the path loss model's
 * range.
 */
final class RangeCheck {
  private RangeCheck() {}

  /** Returns whether one of the warnings was about a distance. */
  static boolean warn(
      Settings settings,
      Validity validity,
      LinkBudget linkBudget,
      SiteLayout layout,
      List<ListedPosition> positions,
      List<Group> groups) {
    DoubleStream userHeights =
        DoubleStream.concat(
            positions.stream().flatMapToDouble(position -> position.heightMetres().stream()),
            groups.stream().flatMapToDouble(group -> group.terminals().heightMetres().stream()));
    validity
        .warnings(
            linkBudget.gigahertz(),
            layout.sites().stream().mapToDouble(Site::heightMetres),
            userHeights)
        .forEach(settings::warn);
    IntStream.range(0, positions.size())
        .filter(ue -> liesOutsideGrid(layout, positions.get(ue)))
        .findFirst()
        .ifPresent(
            ue ->
                settings.warn(
                    ("user " + ue + " is listed outside the grid, and counts as its copy inside;")
                        + " layout.wrap_around: false keeps it where it is"));
    Optional<String> distance;
    if (!positions.isEmpty()) {
      distance =
          IntStream.range(0, positions.size())
              .filter(
                  ue -> !validity.groundDistance().contains(nearestSite(layout, positions.get(ue))))
              .mapToObj(
                  ue ->
                      validity.distanceWarning(
                          "user " + ue, nearestSite(layout, positions.get(ue))))
              .findFirst();
    } else {
      boolean dropped = groups.stream().anyMatch(group -> !(group.mobility() instanceof Recording));
      distance =
          DoubleStream.of(layout.area().minDistanceMetres(), layout.area().radiusMetres())
              .filter(metres -> dropped && !validity.groundDistance().contains(metres))
              .mapToObj(metres -> validity.distanceWarning("the edge of the users' area", metres))
              .findFirst();
    }
    distance.ifPresent(settings::warn);
    return distance.isPresent();
  }

  /** Whether a copy of some site is nearer than any of the sites themselves. */
  private static boolean liesOutsideGrid(SiteLayout layout, ListedPosition position) {
    double nearestCopy = nearestSite(layout, position);
    GroundPoint offset = new GroundPoint();
    return layout.sites().stream()
        .allMatch(
            site -> {
              offset.set(position.xMetres() - site.xMetres(), position.yMetres() - site.yMetres());
              return offset.length() > nearestCopy + 1e-6;
            });
  }

  private static double nearestSite(SiteLayout layout, ListedPosition position) {
    GroundPoint place = new GroundPoint().set(position.xMetres(), position.yMetres());
    GroundPoint offset = new GroundPoint();
    return layout.sites().stream()
        .mapToDouble(site -> layout.offset(site, place, offset).length())
        .min()
        .orElseThrow();
  }
}
