package org.cnoma.channel.propagation;

import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.channel.geometry.Site;
import org.cnoma.state.Seed;

/**
 * The loss from one site to a user, as a function of where the user is. It excludes the antenna
 * gains, so it is the same for all sectors of the site.
 */
public final class SitePropagation {
  /** The checked settings, from which each run draws its maps. */
  public static final class Model {
    private final PathLoss law;
    private final LineOfSight lineOfSight;
    private final Correlation correlation;

    Model(PathLoss law, LineOfSight lineOfSight, Correlation correlation) {
      this.law = law;
      this.lineOfSight = lineOfSight;
      this.correlation = correlation;
    }

    /** Whether the line of sight or shadowing is drawn. */
    public boolean isRandom() {
      return lineOfSight == LineOfSight.RANDOM || correlation != Correlation.NONE;
    }

    boolean alwaysInSight() {
      return lineOfSight == LineOfSight.ALWAYS;
    }

    public SitePropagation at(Site site, Seed seed) {
      return new SitePropagation(this, site.heightMetres(), seed);
    }
  }

  private static final double FLOOR_METRES = 3;

  private final Model model;
  private final double siteHeightMetres;
  private final long key;
  private final SpatialField losField;
  private final SpatialField shadowField;

  private SitePropagation(Model model, double siteHeightMetres, Seed seed) {
    this.model = model;
    this.siteHeightMetres = siteHeightMetres;
    key = seed.child("links").key();
    losField = new SpatialField(seed.child("line of sight"));
    shadowField = new SpatialField(seed.child("shadowing"));
  }

  /** Whether the link to a user at this offset from the site has a line of sight. */
  public boolean hasLineOfSight(GroundPoint offset, Terminal terminal, long userKey) {
    if (model.lineOfSight != LineOfSight.RANDOM) {
      return model.lineOfSight == LineOfSight.ALWAYS;
    }
    double scale = 1 / model.law.losDecorrelationMetres();
    double outdoorMetres =
        Math.max(0, offset.length() - terminal.depthMetresOn(Seed.mix(key, userKey)));
    return losField.uniformAt(offset.x * scale, offset.y * scale, map(terminal, userKey))
        < model.law.losProbability(outdoorMetres, terminal.heightMetres());
  }

  /** The part of {@link #lossDb} that is path loss. */
  public double pathLossDb(
      boolean lineOfSight, GroundPoint offset, Terminal terminal, long userKey) {
    return model.law.lossDb(
        lineOfSight,
        offset.length(),
        siteHeightMetres,
        terminal.heightMetres(),
        Seed.mix(key, userKey));
  }

  /** The sum of path loss, shadowing, and the loss of the user's building or car. */
  public double lossDb(boolean lineOfSight, GroundPoint offset, Terminal terminal, long userKey) {
    double d2 = offset.length();
    double hU = terminal.heightMetres();
    long linkKey = Seed.mix(key, userKey);
    double lossDb =
        model.law.lossDb(lineOfSight, d2, siteHeightMetres, hU, linkKey)
            + terminal.penetrationDbOn(linkKey);
    if (model.correlation == Correlation.NONE) {
      return lossDb;
    }
    Shadowing shadowing =
        model.law.shadowing(lineOfSight, terminal.indoor(), d2, siteHeightMetres, hU);
    return lossDb + shadowing.sigmaDb() * draw(shadowing, lineOfSight, offset, terminal, userKey);
  }

  /** The shadowing's loss in standard deviations. */
  double shadowingDeviations(
      boolean lineOfSight, GroundPoint offset, Terminal terminal, long userKey) {
    Shadowing shadowing =
        model.law.shadowing(
            lineOfSight,
            terminal.indoor(),
            offset.length(),
            siteHeightMetres,
            terminal.heightMetres());
    return draw(shadowing, lineOfSight, offset, terminal, userKey);
  }

  /**
   * Chooses the copy of the shadowing's map that a link reads. Outdoor links with a line of sight
   * have a copy of their own.
   */
  long shadowingMap(boolean lineOfSight, Terminal terminal, long userKey) {
    return Seed.mix(map(terminal, userKey), lineOfSight && !terminal.indoor() ? 1 : 0);
  }

  private double draw(
      Shadowing shadowing,
      boolean lineOfSight,
      GroundPoint offset,
      Terminal terminal,
      long userKey) {
    double scale = 1 / shadowing.decorrelationMetres();
    return shadowField.at(
        offset.x * scale, offset.y * scale, shadowingMap(lineOfSight, terminal, userKey));
  }

  /** Chooses the copy of a map: one for each user, or one for each floor and one for outdoors. */
  private long map(Terminal terminal, long userKey) {
    if (model.correlation == Correlation.PER_USER) {
      return userKey;
    }
    return Seed.mix(key, terminal.indoor() ? (long) (terminal.heightMetres() / FLOOR_METRES) : -1);
  }
}
