package org.cnoma.channel.propagation;

import java.util.List;
import java.util.OptionalDouble;
import org.cnoma.channel.geometry.Deployment;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;
import org.cnoma.state.RandomStream;

/**
 * Draws the terminals of a group: indoors or out, on which floor, and behind what walls, as in TR
 * 38.901, clause 7.4.3.
 *
 * @param heightMetres the height of every user, if one was set
 * @param carShare the share of outdoor users who sit in a car
 */
public record TerminalDistribution(
    Deployment deployment,
    double gigahertz,
    OptionalDouble heightMetres,
    double indoorShare,
    WallModel wallModel,
    double highLossShare,
    double carShare) {
  private static final double LEGACY_WALL_DB = 20;
  private static final Validity.Range LEGACY_GIGAHERTZ = new Validity.Range(0.5, 6);

  private static final Setting<Double> HEIGHT =
      Setting.quantity(
              "ue.height",
              Unit.LENGTH,
              "1.5m",
              "0m",
              "100km",
              "The height of a user's antenna. By default 1.5m, or 1m in inh; indoor users of uma and umi are on a random floor.")
          .withoutDefault();
  private static final Setting<Double> INDOOR_SHARE =
      Setting.number(
              "ue.indoor_share",
              0,
              0,
              1,
              "The share of users who are indoors. By default 0.8 in uma and umi and 0.5 in rma, but 0 where positions come from a list or a movement file.")
          .withoutDefault();
  private static final Setting<WallModel> WALL_MODEL =
      Setting.choice(
              "ue.wall_model",
              WallModel.LOW_HIGH,
              "The loss of an indoor user's outer wall. Under legacy it is 20 dB. Under low-high it is that of a low-loss or a high-loss building, and grows with the frequency. Both add 0.5 dB for each metre of depth. By default legacy in uma and umi below 6 GHz unless ue.high_loss_share is given, and otherwise low-high.")
          .withoutDefault()
          .withEarlierDefault(WallModel.LOW_HIGH);
  private static final Setting<Double> HIGH_LOSS_SHARE =
      Setting.number(
          "ue.high_loss_share",
          0.5,
          0,
          1,
          "The share of indoor users of uma and umi whose building has coated glass, under the low-high wall model.");
  private static final Setting<Double> CAR_SHARE =
      Setting.number(
              "ue.car_share",
              0,
              0,
              1,
              "The share of outdoor users whose links to the sites pass through a car's body. By default 0, but 1 in rma unless positions come from a list or a movement file.")
          .withoutDefault()
          .withEarlierDefault(0.0);

  public static final List<Setting<?>> SETTINGS =
      List.of(HEIGHT, INDOOR_SHARE, WALL_MODEL, HIGH_LOSS_SHARE, CAR_SHARE);

  /**
   * Reads a group's settings.
   *
   * @param placed whether positions come from a list or a movement file; such users are by default
   *     neither indoors nor in cars
   */
  public static TerminalDistribution read(
      Settings group, Deployment deployment, double gigahertz, boolean placed) {
    OptionalDouble height =
        group.find(HEIGHT).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    if (!deployment.hasBuildings()) {
      return new TerminalDistribution(deployment, gigahertz, height, 0, WallModel.LOW_HIGH, 0, 0);
    }
    boolean rural = deployment == Deployment.RMA;
    double indoor = group.get(INDOOR_SHARE, placed ? 0 : rural ? 0.5 : 0.8);
    WallModel walls = indoor > 0 ? readWallModel(group, rural, gigahertz) : WallModel.LOW_HIGH;
    return new TerminalDistribution(
        deployment,
        gigahertz,
        height,
        indoor,
        walls,
        indoor > 0 && !rural && walls == WallModel.LOW_HIGH ? group.get(HIGH_LOSS_SHARE) : 0,
        indoor < 1 ? group.get(CAR_SHARE, rural && !placed ? 1.0 : 0.0) : 0);
  }

  private static WallModel readWallModel(Settings group, boolean rural, double gigahertz) {
    // The share is looked up last, because that marks it as used. If the scenario chooses legacy, a
    // share beside it must still be reported as having no effect.
    boolean legacyByDefault =
        group.find(WALL_MODEL).isEmpty()
            && !rural
            && gigahertz < LEGACY_GIGAHERTZ.max()
            && group.find(HIGH_LOSS_SHARE).isEmpty();
    WallModel walls =
        group.get(WALL_MODEL, legacyByDefault ? WallModel.LEGACY : WallModel.LOW_HIGH);
    if (walls == WallModel.LEGACY && rural) {
      group.reject(WALL_MODEL, "legacy is a model of uma and umi; rma has only low-high");
    } else if (walls == WallModel.LEGACY && gigahertz > LEGACY_GIGAHERTZ.max()) {
      group.warn(
          Validity.warning(
              "ue.wall_model legacy", "the frequency", gigahertz, LEGACY_GIGAHERTZ, "GHz"));
    }
    return walls;
  }

  /** Whether {@link #draw} depends on its stream. */
  public boolean isRandom() {
    return indoorShare > 0 || carShare > 0;
  }

  /** One user's terminal, at its listed height if it has one. */
  public Terminal draw(RandomStream random, OptionalDouble listedHeight) {
    OptionalDouble given = listedHeight.isPresent() ? listedHeight : heightMetres;
    if (random.nextDouble() >= indoorShare) {
      double carDb = random.nextDouble() < carShare ? 9 + 5 * random.nextGaussian() : 0;
      double height = given.orElse(deployment == Deployment.INH ? 1 : 1.5);
      return new Terminal(height, /* indoor= */ false, 0, carDb, /* depthPerSite= */ false);
    }
    boolean rural = deployment == Deployment.RMA;
    int floorsBelow = rural ? 0 : random.nextInt(random.nextInt(4, 9));
    double height = given.orElse(3 * floorsBelow + 1.5);
    // The depth is drawn under both wall models, so that both give the same positions and the same
    // D2D links.
    double depth =
        (rural ? 10 : Terminal.MAX_URBAN_DEPTH_METRES)
            * Math.min(random.nextDouble(), random.nextDouble());
    if (wallModel == WallModel.LEGACY) {
      return new Terminal(
          height, /* indoor= */ true, depth, LEGACY_WALL_DB, /* depthPerSite= */ true);
    }
    boolean highLoss = random.nextDouble() < highLossShare;
    double lossDb =
        wallDb(highLoss)
            + Terminal.DB_PER_METRE_INDOORS * depth
            + (highLoss ? 6.5 : 4.4) * random.nextGaussian();
    return new Terminal(height, /* indoor= */ true, depth, lossDb, /* depthPerSite= */ false);
  }

  /**
   * The loss of the outer wall. A low-loss wall is 30% plain glass, and a high-loss wall 70% coated
   * glass. The rest of each is concrete.
   */
  private double wallDb(boolean highLoss) {
    double glassShare = highLoss ? 0.7 : 0.3;
    double glassDb = highLoss ? 23 + 0.3 * gigahertz : 2 + 0.2 * gigahertz;
    double concreteDb = 5 + 4 * gigahertz;
    return 5
        - Decibels.of(
            glassShare * Decibels.toRatio(-glassDb)
                + (1 - glassShare) * Decibels.toRatio(-concreteDb));
  }
}
