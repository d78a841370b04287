package org.cnoma.phy.beams;

import java.util.Arrays;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.lanes.LaneMath;
import org.jspecify.annotations.Nullable;

/**
 * Works out a UE's SINRs on one of its cell's beams. The PHY calls it with the true channel and the
 * MAC with the reported one, so perfect reports predict every SINR to the last bit.
 */
public final class Combiner {
  private final LaneMath math;
  private final int[] subbandOf;
  private final int[] offsetOf;
  private final ReceiveFilter filter;
  private final BeamGains gains;

  /** By an RB's place in the beam: the power that arrives from the relays of other beams. */
  private final double[] relayed;

  private final double[] linkGains;

  /** By plane: a column for each of its layers, as that arrives at the UE's ports. */
  private final SubbandMatrices[] arriving;

  // The channel and the precoders that the arriving layers belong to, and which planes are known.
  private @Nullable SubbandMatrices arrivingChannel;
  private @Nullable Beams arrivingBeams;
  private long arrivingVersion;
  private final boolean[] arrivingKnown;

  Combiner(AntennaArrays arrays, LaneMath math) {
    this.math = math;
    subbandOf = arrays.subbandOf;
    offsetOf = arrays.offsetOf;
    filter = ReceiveFilter.of(arrays);
    gains = new BeamGains(arrays);
    relayed = new double[arrays.resourceBlocks()];
    linkGains = new double[arrays.resourceBlocks()];
    arriving = new SubbandMatrices[arrays.offsets()];
    Arrays.setAll(
        arriving, plane -> arrays.newMatrices(arrays.uePorts(), arrays.settings().maxLayers()));
    arrivingKnown = new boolean[arriving.length];
  }

  /**
   * Returns the gains of a UE on the beam with this number. The next call overwrites them.
   *
   * @param relays whether the UE may be the beam's relay, and so needs its self-interference. In
   *     half duplex it then listens to the first half alone.
   */
  public BeamGains listen(
      Listener listener, Beams beams, int number, RelayLinks links, boolean relays) {
    Beam beam = beams.get(number);
    forgetOtherArrivals(listener.channel(), beams);
    gains.start(beam, relays);
    listenInHalf(listener, beams, number, 0, links);
    if ((listener.halvesDiffer() || beams.halvesDiffer()) && !(relays && beam.halfDuplex)) {
      listenInHalf(listener, beams, number, 1, links);
      gains.compareHalves();
    }
    return gains;
  }

  /** Goes through the beam's RBs in runs on which the same layers arrive. */
  private void listenInHalf(
      Listener listener, Beams beams, int number, int half, RelayLinks links) {
    Beam beam = beams.get(number);
    RbSet rbs = beam.rbs;
    boolean anyRelayed = beams.anyRelay() && sumRelays(listener, beams, number, half, links);
    double[] noiseShares = listener.noiseShares(half);
    for (int first = 0, end; first < rbs.count(); first = end) {
      int rb = rbs.get(first);
      int subband = subbandOf[rb];
      int offset = offsetOf[rb];
      int longest = Math.min(beams.endOfPlane(offset), listener.endOfCovariance(offset)) - offset;
      end = endOfNeighbours(rbs, first, Math.min(rbs.count(), first + longest));
      Plane plane = beams.plane(offset);
      filter.tune(
          arrivingLayers(listener.channel(), plane),
          subband,
          plane.firstRow(number, subband),
          beam.layers,
          beams.otherRows(plane, subband, number, half),
          listener.covariance(half, offset));
      // A report's leakage comes from the other beams' share of the power.
      double leaked = listener.leakage() * (1 - (double) beam.layers / plane.layers[subband]);
      filterRun(first, end, noiseShares, anyRelayed, leaked, gains.outputs[half]);
    }
  }

  /** The first place up to a limit whose RB does not follow the one before it on the carrier. */
  private static int endOfNeighbours(RbSet rbs, int first, int limit) {
    int end = first + 1;
    while (end < limit && rbs.get(end) == rbs.get(end - 1) + 1) {
      end++;
    }
    return end;
  }

  /** Filters a run of RBs, and does so anew only where the white noise changes. */
  private void filterRun(
      int first,
      int end,
      double[] noiseShares,
      boolean anyRelayed,
      double leaked,
      FilterOutput out) {
    int step = noiseShares.length == 1 ? 0 : 1;
    int band = step * gains.beam.rbs.get(first);
    double share = Double.NaN;
    double fromRelays = 0;
    for (int i = first; i < end; i++, band += step) {
      if (noiseShares[band] != share || (anyRelayed && relayed[i] != fromRelays)) {
        share = noiseShares[band];
        fromRelays = anyRelayed ? relayed[i] : 0;
        filter.receive(1 / share + fromRelays + leaked, gains.relays);
      }
      out.keep(i, filter, gains.beam.layers);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void forgetOtherArrivals(SubbandMatrices channel, Beams beams) {
    if (channel != arrivingChannel
        || beams != arrivingBeams
        || beams.version() != arrivingVersion) {
      Arrays.fill(arrivingKnown, false);
      arrivingChannel = channel;
      arrivingBeams = beams;
      arrivingVersion = beams.version();
    }
  }

  private SubbandMatrices arrivingLayers(SubbandMatrices channel, Plane plane) {
    if (!arrivingKnown[plane.number]) {
      arrivingKnown[plane.number] = true;
      math.timesAdjoint(
          channel, channel.rows(), plane.precoders, plane.rows, arriving[plane.number]);
    }
    return arriving[plane.number];
  }

  /** Fills {@link #relayed}, and says whether any other beam's relay sends on this one's RBs. */
  private boolean sumRelays(
      Listener listener, Beams beams, int number, int half, RelayLinks links) {
    Arrays.fill(relayed, 0);
    boolean any = false;
    for (int other = 0; other < beams.size(); other++) {
      double watts = beams.get(other).relayWattsIn(half);
      if (watts > 0 && other != number) {
        any |= addRelay(listener, beams.get(number).rbs, beams.get(other), watts, links);
      }
    }
    return any;
  }

  private boolean addRelay(
      Listener listener, RbSet rbs, Beam other, double watts, RelayLinks links) {
    boolean overlaps = false;
    for (int i = 0; i < rbs.count(); i++) {
      if (other.has(rbs.get(i))) {
        if (!overlaps && other.relay == listener.userIndex()) {
          Arrays.fill(linkGains, listener.selfInterference());
        } else if (!overlaps) {
          links.gainOnBands(other.relay, listener.userIndex(), rbs, linkGains);
        }
        overlaps = true;
        relayed[i] += watts * linkGains[rbs.bandCount() == 1 ? 0 : i];
      }
    }
    return overlaps;
  }
}
