package org.cnoma.channel.physical;

import java.util.Arrays;
import java.util.List;
import org.cnoma.channel.clustered.ClusteredFading;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.channel.geometry.SectorAntenna;
import org.cnoma.channel.geometry.Site;
import org.cnoma.channel.geometry.SiteLayout;
import org.cnoma.channel.propagation.Decibels;
import org.cnoma.channel.propagation.SitePropagation;
import org.cnoma.state.Seed;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Computes a user's mean gain from every cell: the antenna gain minus path loss, shadowing and
 * penetration loss.
 */
final class CellGains {
  private static final double DEGREES_PER_RADIAN = 180 / Math.PI;

  private final SiteLayout layout;
  private final SitePropagation[] propagation;

  /** Null unless fading is clustered, in which case the antenna gains are summed over the rays. */
  final @Nullable ClusteredFading clustered;

  CellGains(PhysicalModel physical, Seed seed) {
    layout = physical.layout();
    SitePropagation.Model model = physical.sitePropagation();
    propagation = new SitePropagation[layout.sites().size()];
    Arrays.setAll(propagation, site -> model.at(layout.sites().get(site), seed.child(site)));
    clustered =
        physical
            .clustered()
            .map(
                chosen ->
                    new ClusteredFading(
                        chosen, layout, List.of(propagation), seed.child("clusters")))
            .orElse(null);
  }

  /**
   * Sets the user's gains, line-of-sight states and nearest site for where it is now.
   *
   * @param rule if there is one, its loss in this TTI replaces that of the built-in law
   */
  void measure(PlacedUser user, @Nullable RuledPathLoss rule, long tti, int thread) {
    GroundPoint offset = user.offset;
    double nearest = Double.POSITIVE_INFINITY;
    for (int index = 0; index < propagation.length; index++) {
      Site site = layout.sites().get(index);
      layout.offset(site, user.trajectory.position(), offset);
      if (offset.lengthSquared() < nearest) {
        nearest = offset.lengthSquared();
        user.nearestSite = index;
      }
      boolean los = propagation[index].hasLineOfSight(offset, user.terminal, user.key);
      double lossDb = propagation[index].lossDb(los, offset, user.terminal, user.key);
      if (rule != null) {
        double pathLossDb = propagation[index].pathLossDb(los, offset, user.terminal, user.key);
        lossDb += rule.excessDb(user, index, site, los, pathLossDb, tti);
      }
      user.lineOfSight[index] = los && !user.terminal.indoor();
      if (clustered != null) {
        clustered.tracker(thread).measure(user.rays(), user.trajectory, index, los);
        takeRayGains(user, index, Decibels.toRatio(-lossDb));
      } else if (layout.sectorAntenna().isPresent()) {
        measureSectors(user, index, layout.sectorAntenna().get(), lossDb);
      } else {
        user.cellGains[index] = Decibels.toRatio(layout.omniGainDbi() - lossDb);
      }
    }
  }

  /** The ground distance to the site that serves the user. */
  double servingDistanceMetres(PlacedUser user) {
    Site site = layout.sites().get(user.cell / layout.sectors());
    return layout.offset(site, user.trajectory.position(), user.offset).length();
  }

  private void takeRayGains(PlacedUser user, int site, double pathGain) {
    for (int cell = site * layout.sectors(); cell < (site + 1) * layout.sectors(); cell++) {
      user.cellGains[cell] = pathGain * user.rays().antennaGain(cell);
    }
  }

  private void measureSectors(PlacedUser user, int index, SectorAntenna antenna, double lossDb) {
    Site site = layout.sites().get(index);
    GroundPoint offset = user.offset;
    double drop = site.heightMetres() - user.terminal.heightMetres();
    double down = DEGREES_PER_RADIAN * FastMath.atan2(drop, offset.length());
    double azimuth = DEGREES_PER_RADIAN * FastMath.atan2(offset.y, offset.x);
    double arrayGain = antenna.arrayGain(down);
    int sectors = layout.sectors();
    for (int sector = 0; sector < sectors; sector++) {
      double elementDbi =
          antenna.elementGainDbi(down, azimuth - layout.azimuthDegrees(site, sector));
      user.cellGains[index * sectors + sector] = arrayGain * Decibels.toRatio(elementDbi - lossDb);
    }
  }
}
