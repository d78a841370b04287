package org.cnoma.channel.clustered;

import java.util.List;
import org.cnoma.channel.Spreads;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.channel.geometry.Site;
import org.cnoma.channel.geometry.SiteLayout;
import org.cnoma.channel.mobility.Trajectory;
import org.cnoma.channel.propagation.LargeScaleMaps;
import org.cnoma.channel.propagation.Terminal;
import org.cnoma.state.Seed;

/**
 * Keeps users' rays, antenna gains and matrices up to date. It holds scratch values, so each thread
 * has its own. No result depends on which of them does the work, or on what it did before.
 */
public final class RayTracker {
  /**
   * The least antenna gain, which prevents a division by zero. It is far below any pattern's floor.
   */
  private static final double LEAST_GAIN = 1e-15;

  private final ClusteredModel model;
  private final SiteLayout layout;
  private final List<LargeScaleMaps> maps;
  private final long usersKey;
  private final RayCoupling coupling;
  private final MatrixSynthesis synthesis;

  private final GroundPoint offset = new GroundPoint();
  private final DirectPath path = new DirectPath();
  private final double[] normals = new double[LargeScaleLaw.VARIABLES];
  private final LargeScale largeScale = new LargeScale();
  private final Rays rays = new Rays();

  RayTracker(ClusteredModel model, SiteLayout layout, List<LargeScaleMaps> maps, long usersKey) {
    this.model = model;
    this.layout = layout;
    this.maps = maps;
    this.usersKey = usersKey;
    coupling = new RayCoupling(model);
    synthesis = new MatrixSynthesis(model);
  }

  /** A user with this many links, whose gains follow in {@link #measure}. */
  public UserRays newUser(long userKey, Terminal terminal, int linkCount) {
    int maxTaps =
        Math.max(
            model.law(terminal.indoor(), /* inSight= */ false).maxTaps(),
            model.law(terminal.indoor(), /* inSight= */ true).maxTaps());
    UserRays.Link[] links = new UserRays.Link[linkCount];
    for (int link = 0; link < linkCount; link++) {
      SubbandMatrices matrices = model.newMatrices();
      links[link] = new UserRays.Link(coupling.newTerms(maxTaps, matrices.stride()), matrices);
    }
    return new UserRays(model, layout, userKey, Seed.mix(usersKey, userKey), terminal, links);
  }

  /** Brings the antenna gains from a site's cells up to a user's place, and its state outdoors. */
  public void measure(UserRays user, Trajectory trajectory, int site, boolean inSight) {
    user.follow(trajectory, model.redrawMetres());
    if (user.measured[site] && user.inSight[site] == inSight) {
      return;
    }
    user.measured[site] = true;
    user.inSight[site] = inSight;
    draw(user, site);
    for (int cell = site * layout.sectors(); cell < (site + 1) * layout.sectors(); cell++) {
      user.antennaGains[cell] =
          Math.max(LEAST_GAIN, coupling.meanGain(rays, bearingOf(cell), user.bearing));
    }
    for (UserRays.Link link : user.links) {
      link.outdated |= link.cell / layout.sectors() == site;
    }
  }

  /** The spreads of the rays between a cell's site and a user. */
  public Spreads spreads(UserRays user, int cell) {
    draw(user, cell / layout.sectors());
    return RaySpreads.of(rays);
  }

  /** As {@link ClusteredFading#update}. */
  boolean update(UserRays user, int index, int cell, double meanSnr, int steps, RaySums sums) {
    UserRays.Link link = user.links[index];
    float amplitude = (float) Math.sqrt(meanSnr / user.antennaGains[cell]);
    if (link.outdated || link.cell != cell) {
      draw(user, cell / layout.sectors());
      coupling.write(rays, bearingOf(cell), user.bearing, user.heading, link.terms);
      link.cell = cell;
      link.outdated = false;
    } else if (link.steps == steps && link.amplitude == amplitude) {
      return false;
    }
    link.steps = steps;
    link.amplitude = amplitude;
    synthesis.write(link.terms, steps, amplitude, sums, link.matrices);
    return true;
  }

  /** A link keeps its random numbers wherever the user goes, so its clusters move with the user. */
  private void draw(UserRays user, int site) {
    Site place = layout.sites().get(site);
    boolean inSight = user.inSight[site];
    ClusterLaw law = model.law(user.terminal.indoor(), inSight);
    path.set(
        layout.offset(place, user.anchor, offset),
        place.heightMetres(),
        user.terminal.heightMetres());
    LargeScaleMaps siteMaps = maps.get(site);
    normals[LargeScaleLaw.SF] = siteMaps.shadowingGain(inSight, offset, user.terminal, user.mapKey);
    for (int variable = LargeScaleLaw.K; variable < normals.length; variable++) {
      double metres = law.largeScale().decorrelationMetres(variable);
      normals[variable] =
          metres == 0
              ? 0
              : siteMaps.at(variable - 1, metres, inSight, offset, user.terminal, user.mapKey);
    }
    law.largeScale().apply(normals, path, largeScale);
    rays.draw(law, largeScale, path, Seed.mix(user.key, 2L * site + (law.hasDirectRay() ? 1 : 0)));
  }

  private double bearingOf(int cell) {
    return layout.azimuthDegrees(
        layout.sites().get(cell / layout.sectors()), cell % layout.sectors());
  }
}
