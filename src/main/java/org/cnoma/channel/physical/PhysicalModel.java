package org.cnoma.channel.physical;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.Channel;
import org.cnoma.channel.ChannelModel;
import org.cnoma.channel.PathLossRule;
import org.cnoma.channel.Ports;
import org.cnoma.channel.Stay;
import org.cnoma.channel.clustered.ClusteredModel;
import org.cnoma.channel.fading.Fading;
import org.cnoma.channel.fading.FadingModel;
import org.cnoma.channel.geometry.Area;
import org.cnoma.channel.geometry.Deployment;
import org.cnoma.channel.geometry.LayoutSettings;
import org.cnoma.channel.geometry.ListedPosition;
import org.cnoma.channel.geometry.MapFrame;
import org.cnoma.channel.geometry.PositionList;
import org.cnoma.channel.geometry.SiteLayout;
import org.cnoma.channel.mobility.GroupRecordings;
import org.cnoma.channel.mobility.Mobility;
import org.cnoma.channel.mobility.MobilitySettings;
import org.cnoma.channel.mobility.Recording;
import org.cnoma.channel.propagation.D2dPropagation;
import org.cnoma.channel.propagation.Decibels;
import org.cnoma.channel.propagation.PropagationSettings;
import org.cnoma.channel.propagation.SitePropagation;
import org.cnoma.channel.propagation.Terminal;
import org.cnoma.channel.propagation.TerminalDistribution;
import org.cnoma.channel.propagation.Validity;
import org.cnoma.input.Choices;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;
import org.cnoma.state.RunningPlugins;
import org.cnoma.state.Seed;
import org.jspecify.annotations.Nullable;

/** The checked settings of a channel with positions, from which each run makes its channel. */
public final class PhysicalModel implements ChannelModel {
  private static final double THERMAL_DBW_PER_HZ = -204;

  private static final Setting<Double> FREQUENCY =
      Setting.quantity(
          "radio.frequency",
          Unit.FREQUENCY,
          "2GHz",
          "1MHz",
          "1000GHz",
          "The centre of the carrier.");
  private static final Setting<Double> NOISE_FIGURE =
      Setting.quantity(
          "radio.noise_figure",
          Unit.DECIBEL,
          "9dB",
          "0dB",
          "100dB",
          "A UE's noise figure, which is added to the thermal noise of -174 dBm/Hz.");
  private static final Setting<Double> CANCELLATION =
      Setting.quantity(
          "radio.si_cancellation",
          Unit.DECIBEL,
          "110dB",
          "0dB",
          "300dB",
          "How far a full-duplex relay's self-interference lies below its transmit power. A group may have its own.");
  private static final Setting<Boolean> MIN_DISTANCE_TO_WALL =
      Setting.flag(
          "layout.min_distance_to_wall",
          true,
          "Whether layout.min_distance is measured to an indoor user's outer wall. If false, it is measured to the user.");
  private static final Setting<Long> UPDATE_PERIOD =
      Setting.duration(
          "mobility.update_period",
          "100ms",
          "1ns",
          "1d",
          "How often positions, path loss, shadowing and cells are updated. It is rounded up to whole TTIs.");
  private static final Setting<Double> HYSTERESIS =
      Setting.quantity(
          "handover.hysteresis",
          Unit.DECIBEL,
          "3dB",
          "0dB",
          "300dB",
          "How much stronger than the serving cell another cell must be for a handover to it.");
  private static final Setting<Long> TIME_TO_TRIGGER =
      Setting.duration(
          "handover.time_to_trigger",
          "0s",
          "0s",
          "1h",
          "For how long another cell must be stronger by the hysteresis before the handover happens.");

  public static final List<Setting<?>> SETTINGS =
      Stream.of(
              List.<Setting<?>>of(FREQUENCY, NOISE_FIGURE, CANCELLATION),
              LayoutSettings.SETTINGS,
              List.<Setting<?>>of(MIN_DISTANCE_TO_WALL),
              PositionList.USERS.settings(),
              TerminalDistribution.SETTINGS,
              PropagationSettings.SETTINGS,
              FadingModel.SETTINGS,
              ClusteredModel.SETTINGS,
              MobilitySettings.SETTINGS,
              List.<Setting<?>>of(UPDATE_PERIOD, HYSTERESIS, TIME_TO_TRIGGER),
              InterferenceSettings.SETTINGS)
          .flatMap(List::stream)
          .toList();

  private final LinkBudget linkBudget;
  private final SiteLayout layout;
  private final List<ListedPosition> positions;
  private final Optional<FadingModel> fading;
  private final Optional<RunningPlugins.Starter<PathLossRule>> pathLossRule;
  private final Optional<ClusteredModel> clustered;
  private final List<Group> groups;
  private final GroupRecordings recordings;
  private final SitePropagation.Model sitePropagation;
  private final D2dPropagation d2dPropagation;
  private final boolean minDistanceToWall;
  private final boolean moves;
  private final long updateTtis;
  private final Handover handover;
  private final Approximation approximation;
  private final Validity validity;
  private final boolean watchesDistance;

  private PhysicalModel(
      Settings settings,
      List<Settings> groupViews,
      Deployment deployment,
      Carrier carrier,
      ChannelRules rules) {
    double noiseWatts =
        Decibels.toRatio(THERMAL_DBW_PER_HZ + settings.get(NOISE_FIGURE)) * carrier.rbBandwidthHz();
    linkBudget = new LinkBudget(carrier, settings.get(FREQUENCY), noiseWatts);
    MapFrame map = new MapFrame(settings);
    fading =
        rules
            .fading()
            .map(rule -> FadingModel.of(rule, carrier))
            .or(() -> FadingModel.read(settings, deployment, carrier, linkBudget.gigahertz()));
    pathLossRule = rules.pathLoss();
    boolean hasRays = FadingModel.isClustered(settings, deployment);
    layout =
        hasRays
            ? LayoutSettings.readWithoutAntennas(settings, deployment, map)
            : LayoutSettings.read(settings, deployment, map);
    positions = PositionList.USERS.read(settings, map);
    MobilitySettings mobilities = new MobilitySettings(map);
    groups =
        groupViews.stream()
            .map(view -> readGroup(view, mobilities.read(view), deployment))
            .toList();
    recordings = new GroupRecordings(groups.stream().map(Group::mobility).toList());
    PropagationSettings propagation =
        new PropagationSettings(settings, deployment, linkBudget.gigahertz());
    sitePropagation = propagation.sites();
    boolean anyIndoors = groups.stream().anyMatch(group -> group.terminals().indoorShare() > 0);
    d2dPropagation = propagation.d2d(anyIndoors);
    minDistanceToWall = !anyIndoors || settings.get(MIN_DISTANCE_TO_WALL);
    // A plug-in's path loss may change with time, for example to model a moving site.
    moves =
        pathLossRule.isPresent()
            || groups.stream().anyMatch(group -> !(group.mobility() instanceof Mobility.Static));
    clustered =
        hasRays
            ? Optional.of(
                new ClusteredModel(
                    settings, deployment, carrier, linkBudget.gigahertz(), layout.sectors(), moves))
            : Optional.empty();
    if (!hasRays) {
      Ports.requireSingle(
          settings,
          "several ports need fading.model clustered in uma, umi, rma or inh, or channel.model rayleigh");
    }
    updateTtis = moves ? ttis(settings.get(UPDATE_PERIOD)) : 1;
    handover =
        moves && layout.cells() > 1
            ? new Handover(
                Decibels.toRatio(settings.get(HYSTERESIS)), ttis(settings.get(TIME_TO_TRIGGER)))
            : new Handover(1, 0);
    approximation = InterferenceSettings.read(settings, layout, fading.isPresent(), d2dPropagation);
    validity = Validity.of(deployment, sitePropagation);
    if (!positions.isEmpty()
        && groups.stream().allMatch(group -> group.mobility() instanceof Recording)) {
      PositionList.USERS.reject(
          settings, "has no effect, since the movement file places every user; remove it");
    }
    MapCheck.warn(settings, layout, positions, recordings.all());
    watchesDistance = !RangeCheck.warn(settings, validity, linkBudget, layout, positions, groups);
  }

  /**
   * Reads the settings that have effect.
   *
   * @param groups a view for each group of users, which falls back on the top level
   * @param model the value of {@code channel.model}
   */
  public static ChannelModel read(
      Settings settings, List<Settings> groups, String model, Carrier carrier, ChannelRules rules) {
    return new PhysicalModel(
        settings, groups, Choices.parse(model, Deployment.class).orElseThrow(), carrier, rules);
  }

  @Override
  public Channel create(Seed seed) {
    return create(seed, new RunningPlugins());
  }

  @Override
  public Channel create(Seed seed, RunningPlugins plugins) {
    return new PhysicalChannel(this, seed, plugins);
  }

  @Override
  public Ports ports() {
    return clustered.map(ClusteredModel::ports).orElse(Ports.SINGLE);
  }

  @Override
  public OptionalInt listedUsers() {
    return positions.isEmpty() ? recordings.sharedNodes() : OptionalInt.of(positions.size());
  }

  @Override
  public Optional<List<Stay>> stays(int group, List<Integer> countByGroup) {
    return recordings.stays(group, countByGroup);
  }

  @Override
  public boolean hasFixedDrop(List<Integer> countByGroup) {
    int users = 0;
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      users += countByGroup.get(i);
      boolean placed =
          group.mobility() instanceof Recording
              || (users <= positions.size() && isFixedByItsStart(group.mobility()));
      // At a speed of 0 the fading is drawn once for each run, so it acts like shadowing.
      boolean frozen = fading.isPresent() && group.minFadingSpeed() == 0;
      if (!placed || frozen || clustered.isPresent() || group.terminals().isRandom()) {
        return false;
      }
    }
    return pathLossRule.isEmpty() && !sitePropagation.isRandom() && !d2dPropagation.isRandom();
  }

  /** Whether a user's whole path is determined by its starting position. */
  private static boolean isFixedByItsStart(Mobility mobility) {
    return mobility instanceof Mobility.Static
        || (mobility instanceof Mobility.ConstantVelocity line
            && line.directionDegrees().isPresent()
            && line.speeds().minMetresPerSecond() == line.speeds().maxMetresPerSecond());
  }

  @Override
  public void checkUsers(Settings settings, List<Integer> countByGroup) {
    recordings.checkUsers(settings, countByGroup);
  }

  @Override
  public double bytesPerUser() {
    return clustered.map(ClusteredModel::bytesPerLink).orElse(0.0) * (1 + fadedCells());
  }

  @Override
  public void checkLength(Settings settings, double runSeconds) {
    recordings.all().forEach(recording -> recording.checkLength(settings, runSeconds));
  }

  private Group readGroup(Settings view, Mobility mobility, Deployment deployment) {
    boolean placed = !positions.isEmpty() || mobility instanceof Recording;
    return new Group(
        mobility,
        TerminalDistribution.read(view, deployment, linkBudget.gigahertz(), placed),
        fading.map(chosen -> chosen.minSpeed(view)).orElse(0.0),
        Decibels.toRatio(-view.get(CANCELLATION)));
  }

  /** A duration in TTIs, rounded up. */
  private long ttis(long nanos) {
    return -Math.floorDiv(-nanos, linkBudget.carrier().ttiNanos());
  }

  LinkBudget linkBudget() {
    return linkBudget;
  }

  SiteLayout layout() {
    return layout;
  }

  /** The ground on which a user with this terminal is dropped and moves. */
  Area areaOf(Terminal terminal) {
    return layout.area().behindWall(minDistanceToWall ? terminal.depthMetres() : 0);
  }

  List<ListedPosition> positions() {
    return positions;
  }

  Optional<FadingModel> fading() {
    return fading;
  }

  Optional<RunningPlugins.Starter<PathLossRule>> pathLossRule() {
    return pathLossRule;
  }

  Optional<ClusteredModel> clustered() {
    return clustered;
  }

  /**
   * Whether the links from the sites have the same gain on all RBs, given the run's fading, which
   * is null if there is none.
   */
  boolean hasFlatDownlinks(@Nullable Fading ofRun) {
    return clustered.isEmpty() && (ofRun == null || ofRun.isFlat());
  }

  List<Group> groups() {
    return groups;
  }

  SitePropagation.Model sitePropagation() {
    return sitePropagation;
  }

  D2dPropagation d2dPropagation() {
    return d2dPropagation;
  }

  boolean moves() {
    return moves;
  }

  long updateTtis() {
    return updateTtis;
  }

  Handover handover() {
    return handover;
  }

  Approximation approximation() {
    return approximation;
  }

  /** How many other cells have fast fading at each user. */
  int fadedCells() {
    return Math.min(layout.cells() - 1, approximation.fadedCells());
  }

  Validity validity() {
    return validity;
  }

  /**
   * Whether the run must warn when a user's distance leaves the model's range. It need not if such
   * a warning was given before the run.
   */
  boolean watchesDistance() {
    return watchesDistance;
  }
}
