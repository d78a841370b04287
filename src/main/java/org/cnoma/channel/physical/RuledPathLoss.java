package org.cnoma.channel.physical;

import org.cnoma.channel.PathLossRule;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.channel.geometry.Site;

/** Asks a plug-in's {@link PathLossRule} about the links from the sites. */
record RuledPathLoss(PathLossRule rule, LinkBudget linkBudget) {
  private record SiteLink(
      int site,
      int ue,
      double seconds,
      double frequencyHz,
      double siteX,
      double siteY,
      double siteZ,
      double userX,
      double userY,
      double userZ,
      boolean lineOfSight,
      double builtInLossDb)
      implements PathLossRule.Link {}

  /**
   * The rule's loss minus the built-in one. {@code user.offset} must hold the user's offset from
   * this site.
   */
  double excessDb(
      PlacedUser user, int index, Site site, boolean lineOfSight, double builtInDb, long tti) {
    GroundPoint place = user.trajectory.position();
    SiteLink link =
        new SiteLink(
            index,
            user.ue,
            (double) (tti * linkBudget.carrier().ttiNanos()) / 1e9,
            linkBudget.frequencyHz(),
            place.x - user.offset.x,
            place.y - user.offset.y,
            site.heightMetres(),
            place.x,
            place.y,
            user.terminal.heightMetres(),
            lineOfSight,
            builtInDb);
    return rule.lossDb(link) - builtInDb;
  }
}
