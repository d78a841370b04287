package org.cnoma.channel.physical;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.logging.log4j.LogManager;
import org.cnoma.channel.clustered.ClusteredFading;
import org.cnoma.channel.geometry.Area;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.channel.geometry.ListedPosition;
import org.cnoma.channel.mobility.Mobility;
import org.cnoma.channel.mobility.Trajectory;
import org.cnoma.channel.propagation.Terminal;
import org.cnoma.state.RunningPlugins;
import org.cnoma.state.Seed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.jspecify.annotations.Nullable;

/** Puts users into the network, and moves them through it. */
final class UserMover {
  private static final ListedPosition UNLISTED = new ListedPosition(0, 0, OptionalDouble.empty());

  private final PhysicalModel model;
  private final Seed userSeeds;
  private final CellGains cellGains;
  private final @Nullable RuledPathLoss rule;
  private boolean rangeReported;

  UserMover(PhysicalModel model, Seed seed, RunningPlugins plugins) {
    this.model = model;
    userSeeds = seed.child("users");
    cellGains = new CellGains(model, seed.child("sites"));
    rule =
        model
            .pathLossRule()
            .map(plugin -> plugin.start(seed.child("path loss"), plugins))
            .map(started -> new RuledPathLoss(started, model.linkBudget()))
            .orElse(null);
    rangeReported = !model.watchesDistance();
  }

  Optional<ClusteredFading> clustered() {
    return Optional.ofNullable(cellGains.clustered);
  }

  /** Creates a user at its starting position in a TTI, attached to the strongest cell. */
  PlacedUser enter(PlacedUser.Identity identity, long tti) {
    return enter(identity, tti, rule);
  }

  private PlacedUser enter(PlacedUser.Identity identity, long tti, @Nullable RuledPathLoss by) {
    Seed seed = userSeeds.child(identity.ue());
    Group group = model.groups().get(identity.group());
    boolean listed = identity.ue() < model.positions().size();
    ListedPosition position = listed ? model.positions().get(identity.ue()) : UNLISTED;
    Terminal terminal =
        group.terminals().draw(seed.child("terminal").stream(), position.heightMetres());
    Area area = model.areaOf(terminal);
    GroundPoint place =
        listed
            ? new GroundPoint().set(position.xMetres(), position.yMetres())
            : area.drop(seed.child("place").stream(), new GroundPoint());
    Mobility.Start start =
        new Mobility.Start(area, place, listed, seconds(tti), seed.child("movement").stream());
    Trajectory trajectory = group.mobility().start(start, identity.node());
    PlacedUser user =
        new PlacedUser(identity, seed.child("links").key(), terminal, trajectory, model.layout());
    if (cellGains.clustered != null) {
      user.rays =
          cellGains.clustered.tracker(0).newUser(user.key, terminal, 1 + model.fadedCells());
    }
    cellGains.measure(user, by, tti, 0);
    user.cell = user.strongestCell();
    user.sumOtherCells(model.linkBudget());
    user.setWavelengthsPerTti(wavelengthsPerTti(user), 0);
    watchDistance(user);
    return user;
  }

  /**
   * Saves a user. Gains from a plug-in's rule are saved too, since the rule may give other ones
   * after a restore.
   */
  void save(PlacedUser user, StateWriter out) throws IOException {
    user.save(out);
    if (rule != null) {
      out.putDoubles("cell_gains", user.cellGains);
    }
  }

  /** Reads back a user that was saved. */
  PlacedUser restore(PlacedUser.Identity identity, StateReader in) throws IOException {
    PlacedUser user = enter(identity, 0, null);
    user.restore(in);
    cellGains.measure(user, null, 0, 0);
    if (rule != null) {
      in.readDoubles("cell_gains", user.cellGains);
    }
    user.sumOtherCells(model.linkBudget());
    return user;
  }

  /** Moves a user to its position in a TTI. {@link #measure} then updates its gains. */
  void move(PlacedUser user, long tti) {
    double before = user.trajectory.odometerMetres();
    user.trajectory.moveTo(seconds(tti));
    user.setWavelengthsPerTti(wavelengthsPerTti(user), tti);
    user.moved = user.trajectory.odometerMetres() != before;
    if (user.moved) {
      watchDistance(user);
    }
  }

  /**
   * Updates a user's mean gains and serving cell after a move, and returns whether either may have
   * changed. Threads may measure different users at once.
   */
  boolean measure(PlacedUser user, long tti, int thread) {
    boolean measured = user.moved || rule != null;
    if (measured) {
      cellGains.measure(user, rule, tti, thread);
    }
    boolean handedOver = model.handover().review(user, tti);
    user.sumOtherCells(model.linkBudget());
    return measured || handedOver;
  }

  private double wavelengthsPerTti(PlacedUser user) {
    double minSpeed = model.groups().get(user.group).minFadingSpeed();
    return model
        .linkBudget()
        .wavelengthsPerTti(Math.max(minSpeed, user.trajectory.speedMetresPerSecond()));
  }

  private double seconds(long tti) {
    return (double) (tti * model.linkBudget().carrier().ttiNanos()) / 1e9;
  }

  private void watchDistance(PlacedUser user) {
    if (rangeReported) {
      return;
    }
    double metres = cellGains.servingDistanceMetres(user);
    if (!model.validity().groundDistance().contains(metres)) {
      rangeReported = true;
      LogManager.getLogger(UserMover.class)
          .warn(model.validity().distanceWarning("user " + user.ue, metres));
    }
  }
}
