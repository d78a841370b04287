package org.cnoma.channel.clustered;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.Ports;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.channel.array.ArraySettings;
import org.cnoma.channel.array.ArrayShape;
import org.cnoma.channel.array.PlanarArray;
import org.cnoma.channel.geometry.Deployment;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;

/** The checked settings of {@code fading.model: clustered}. */
public final class ClusteredModel {
  /** Four RBs at a subcarrier spacing of 15 kHz. */
  private static final double USUAL_SUBBAND_HZ = 720e3;

  /** Unless a period is given, a user's matrices hold while it moves at most this far. */
  private static final double HOLD_WAVELENGTHS = 1.0 / 32;

  /**
   * The same for the links from other cells, where there are arrays. No beam is aimed along them.
   */
  private static final double INTERFERER_HOLD_WAVELENGTHS = 1.0 / 8;

  private static final long LONGEST_HOLD_TTIS = 1 << 20;

  private static final Setting<Integer> SUBBAND_RBS =
      Setting.integer(
              "fading.subband_rbs",
              1,
              1,
              10_000,
              "How many RBs share their gains under clustered fading. By default 1 with one port at each end, and otherwise about 720kHz.")
          .withoutDefault();
  private static final Setting<Long> UPDATE_PERIOD =
      Setting.duration(
              "fading.update_period",
              "1ms",
              "1us",
              "1h",
              "How long the gains of clustered fading hold, in whole TTIs. By default, as long as each user moves no more than 1/32 of a wavelength; with arrays, 1/8 for the gains from other cells.")
          .withoutDefault();
  private static final Setting<Double> REDRAW_DISTANCE =
      Setting.quantity(
              "fading.redraw_distance",
              Unit.LENGTH,
              "5m",
              "0.1m",
              "100km",
              "How far a user moves before its rays are worked out for its new place. By default 5m, or 1m in inh.")
          .withoutDefault();
  private static final Setting<Double> UE_AZIMUTH =
      Setting.quantity(
              "arrays.ue_azimuth",
              Unit.ANGLE,
              "0deg",
              "-360deg",
              "360deg",
              "Where each UE's array faces, anticlockwise from the x axis. Unless given, each has a random direction.")
          .withoutDefault();

  public static final List<Setting<?>> SETTINGS =
      Stream.of(
              List.<Setting<?>>of(SUBBAND_RBS, UPDATE_PERIOD, REDRAW_DISTANCE),
              ArraySettings.SETTINGS,
              List.<Setting<?>>of(UE_AZIMUTH))
          .flatMap(List::stream)
          .toList();

  private final Carrier carrier;
  private final PlanarArray baseStation;
  private final PlanarArray ue;
  private final Optional<Double> ueBearing;
  private final Ports ports;
  private final int subbandRbs;

  /** Zero where it follows each user's speed. */
  private final long updateTtis;

  private final double redrawMetres;

  /** Without and with a line of sight outdoors, and then the same for users indoors. */
  private final List<ClusterLaw> laws = new ArrayList<>();

  /** Reads the settings for a deployment of TR 38.901, in which somebody moves or not. */
  public ClusteredModel(
      Settings settings,
      Deployment deployment,
      Carrier carrier,
      double gigahertz,
      int sectors,
      boolean moves) {
    this.carrier = carrier;
    baseStation = ArraySettings.readBaseStation(settings, deployment, sectors);
    ue = ArraySettings.readUe(settings);
    ueBearing = settings.find(UE_AZIMUTH);
    ArrayShape shape = baseStation.shape();
    ports =
        new Ports(shape.gridRows(), shape.gridColumns(), shape.polarisations(), ue.shape().ports());
    int usualRbs = (int) Math.max(1, Math.round(USUAL_SUBBAND_HZ / carrier.rbBandwidthHz()));
    int rbs = carrier.resourceBlocks();
    subbandRbs =
        Math.min(rbs, settings.get(SUBBAND_RBS, ports.isSingle() ? 1 : Math.min(rbs, usualRbs)));
    updateTtis =
        settings.find(UPDATE_PERIOD).isPresent() ? carrier.ttis(settings, UPDATE_PERIOD, 1) : 0;
    redrawMetres =
        moves
            ? settings.get(REDRAW_DISTANCE, deployment == Deployment.INH ? 1.0 : 5.0)
            : Double.POSITIVE_INFINITY;
    for (int i = 0; i < (deployment.hasBuildings() ? 4 : 2); i++) {
      laws.add(
          ClusterLaw.of(deployment, gigahertz, /* indoor= */ i >= 2, /* inSight= */ i % 2 == 1));
    }
  }

  public Ports ports() {
    return ports;
  }

  public int subbandRbs() {
    return subbandRbs;
  }

  public int subbands() {
    return (carrier.resourceBlocks() + subbandRbs - 1) / subbandRbs;
  }

  /**
   * For how many TTIs the matrices of a user hold who moves this many wavelengths in each.
   *
   * @param serving whether they are those from its own cell
   */
  public long holdTtis(double wavelengthsPerTti, boolean serving) {
    if (updateTtis > 0) {
      return updateTtis;
    }
    double wavelengths =
        serving || ports.isSingle() ? HOLD_WAVELENGTHS : INTERFERER_HOLD_WAVELENGTHS;
    return Math.max(1, Math.min(LONGEST_HOLD_TTIS, (long) (wavelengths / wavelengthsPerTti)));
  }

  /** The memory that the rays and the matrices of a link take at most. */
  public double bytesPerLink() {
    SubbandMatrices matrices = newMatrices();
    LinkTerms terms = new RayCoupling(this).newTerms(Rays.MAX_TAPS, matrices.stride());
    return Float.BYTES * (2.0 * matrices.real().length + terms.numbers());
  }

  /** How far the middle of a sub-band lies above that of the carrier. */
  double offsetHz(int subband) {
    int first = subband * subbandRbs;
    int end = Math.min(first + subbandRbs, carrier.resourceBlocks());
    return 0.5 * (first + end - carrier.resourceBlocks()) * carrier.rbBandwidthHz();
  }

  SubbandMatrices newMatrices() {
    return new SubbandMatrices(ports.atUe(), ports.atBaseStation(), subbands());
  }

  PlanarArray baseStation() {
    return baseStation;
  }

  PlanarArray ue() {
    return ue;
  }

  Optional<Double> ueBearing() {
    return ueBearing;
  }

  double redrawMetres() {
    return redrawMetres;
  }

  ClusterLaw law(boolean indoor, boolean inSight) {
    return laws.get((indoor ? 2 : 0) + (inSight ? 1 : 0));
  }
}
