package org.cnoma.channel.propagation;

import java.util.List;
import java.util.stream.Stream;
import org.cnoma.channel.geometry.Deployment;
import org.cnoma.input.Choices;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;

/** Reads the path loss settings of {@code channel} and {@code d2d}. */
public final class PropagationSettings {
  private enum D2dModel {
    TR36843,
    V2V_URBAN,
    V2V_HIGHWAY,
    FREE_SPACE,
    LOG_DISTANCE
  }

  private static final Setting<LineOfSight> LOS =
      Setting.choice(
          "channel.los",
          LineOfSight.RANDOM,
          "Whether a link from a site has a line of sight; random follows the model's probability.");
  private static final Setting<Correlation> SHADOWING =
      Setting.choice(
          "channel.shadowing",
          Correlation.SPATIAL,
          "Shadowing on the links from the sites. Under spatial, users near each other have similar shadowing. Under per-user, each user's is independent.");
  private static final LogDistanceSettings SITE_LAW = new LogDistanceSettings("channel");
  private static final Setting<Double> BUILDING_HEIGHT =
      Setting.quantity(
          "channel.building_height",
          Unit.LENGTH,
          "5m",
          "5m",
          "50m",
          "The mean height of buildings in rma.");
  private static final Setting<Double> STREET_WIDTH =
      Setting.quantity(
          "channel.street_width",
          Unit.LENGTH,
          "20m",
          "5m",
          "50m",
          "The mean width of streets in rma.");
  private static final Setting<IndoorOffice.Plan> OFFICE =
      Setting.choice(
          "channel.office",
          IndoorOffice.Plan.OPEN,
          "The kind of office in inh, which sets the probability of a line of sight.");
  private static final Setting<D2dModel> D2D_MODEL =
      Setting.choice(
              "d2d.model",
              D2dModel.TR36843,
              "The path loss between users. By default tr36843, but free-space or log-distance where channel.model is one of those.")
          .withoutDefault();
  private static final Setting<LineOfSight> D2D_LOS =
      Setting.choice(
          "d2d.los",
          LineOfSight.RANDOM,
          "Whether two users have a line of sight. In the v2v models, random means that other vehicles may block the link, and never means that a building blocks it.");
  private static final Setting<Boolean> D2D_SHADOWING =
      Setting.flag("d2d.shadowing", true, "Whether the 3GPP models between users have shadowing.");
  private static final LogDistanceSettings D2D_LAW = new LogDistanceSettings("d2d");
  private static final Setting<Double> BUILDING_SIZE =
      Setting.quantity(
          "d2d.building_size",
          Unit.LENGTH,
          "50m",
          "0m",
          "10km",
          "Two indoor users within this distance are in the same building.");
  private static final Setting<Double> BETWEEN_BUILDINGS =
      Setting.quantity(
          "d2d.loss_between_buildings",
          Unit.DECIBEL,
          "40dB",
          "0dB",
          "200dB",
          "The loss of the two outer walls between users in different buildings. It is unclear whether TR 36.843 adds this loss; NIST's implementation does not.");
  private static final Setting<Double> BLOCKER_HEIGHT =
      Setting.quantity(
          "d2d.blocker_height",
          Unit.LENGTH,
          "1.6m",
          "0m",
          "10m",
          "The height of a vehicle that blocks the link between two others.");

  public static final List<Setting<?>> SETTINGS =
      Stream.of(
              List.<Setting<?>>of(LOS, SHADOWING, BUILDING_HEIGHT, STREET_WIDTH, OFFICE),
              SITE_LAW.settings(),
              List.<Setting<?>>of(
                  D2D_MODEL,
                  D2D_LOS,
                  D2D_SHADOWING,
                  BUILDING_SIZE,
                  BETWEEN_BUILDINGS,
                  BLOCKER_HEIGHT),
              D2D_LAW.settings())
          .flatMap(List::stream)
          .toList();

  private final Settings settings;
  private final Deployment deployment;
  private final double gigahertz;
  private final LogDistance siteLogDistance;

  public PropagationSettings(Settings settings, Deployment deployment, double gigahertz) {
    this.settings = settings;
    this.deployment = deployment;
    this.gigahertz = gigahertz;
    siteLogDistance =
        deployment == Deployment.LOG_DISTANCE
            ? SITE_LAW.read(settings, LogDistanceSettings.defaults(gigahertz))
            : LogDistanceSettings.defaults(gigahertz);
  }

  public SitePropagation.Model sites() {
    LineOfSight los = deployment.isThreeGpp() ? settings.get(LOS) : LineOfSight.ALWAYS;
    PathLoss law =
        switch (deployment) {
          case FREE_SPACE -> LogDistance.freeSpace(gigahertz);
          case LOG_DISTANCE -> siteLogDistance;
          case UMA -> new UrbanMacro(gigahertz);
          case UMI -> new UrbanMicro(gigahertz);
          case RMA ->
              new RuralMacro(gigahertz, settings.get(BUILDING_HEIGHT), settings.get(STREET_WIDTH));
          case INH ->
              new IndoorOffice(
                  gigahertz,
                  los == LineOfSight.RANDOM ? settings.get(OFFICE) : IndoorOffice.Plan.OPEN);
        };
    boolean shadowed = deployment.isThreeGpp() || siteLogDistance.shadowing().sigmaDb() > 0;
    return new SitePropagation.Model(
        law, los, shadowed ? settings.get(SHADOWING) : Correlation.NONE);
  }

  public D2dPropagation d2d(boolean anyIndoors) {
    D2dModel model =
        settings.get(
            D2D_MODEL,
            switch (deployment) {
              case FREE_SPACE -> D2dModel.FREE_SPACE;
              case LOG_DISTANCE -> D2dModel.LOG_DISTANCE;
              default -> D2dModel.TR36843;
            });
    if (model == D2dModel.FREE_SPACE || model == D2dModel.LOG_DISTANCE) {
      LogDistance law =
          model == D2dModel.FREE_SPACE
              ? LogDistance.freeSpace(gigahertz)
              : D2D_LAW.read(settings, siteLogDistance);
      return new D2dPropagation(law, LineOfSight.ALWAYS, law.shadowing().sigmaDb() > 0);
    }
    LineOfSight los = settings.get(D2D_LOS);
    Validity.Range range =
        model == D2dModel.TR36843 ? new Validity.Range(0.45, 6) : new Validity.Range(0.5, 100);
    if (!range.contains(gigahertz)) {
      settings.warn(
          Validity.warning(Choices.spell(model), "the frequency", gigahertz, range, "GHz"));
    }
    if (model != D2dModel.TR36843 && anyIndoors) {
      settings.warn(
          Choices.spell(model) + " has no walls, but some users are indoors; see ue.indoor_share");
    }
    D2dLoss law =
        model == D2dModel.TR36843
            ? proximity(anyIndoors)
            : new VehicleLoss(
                gigahertz,
                model == D2dModel.V2V_HIGHWAY,
                los == LineOfSight.NEVER,
                los == LineOfSight.RANDOM ? settings.get(BLOCKER_HEIGHT) : 0);
    return new D2dPropagation(law, los, settings.get(D2D_SHADOWING));
  }

  private ProximityLoss proximity(boolean anyIndoors) {
    if (deployment == Deployment.INH) {
      return new ProximityLoss(gigahertz, /* allIndoors= */ true, Double.POSITIVE_INFINITY, 0);
    }
    return new ProximityLoss(
        gigahertz,
        /* allIndoors= */ false,
        anyIndoors ? settings.get(BUILDING_SIZE) : 0,
        anyIndoors ? settings.get(BETWEEN_BUILDINGS) : 0);
  }
}
