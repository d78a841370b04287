package org.cnoma.phy.beams;

import java.util.Arrays;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.lanes.LaneMath;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a UE makes of one of its cell's beams. The PHY gives it the truth, and the MAC the
 * reports, so perfect reports foretell every SINR to the last bit.
 */
public final class Combiner {
  private final LaneMath math;
  private final int subbands;
  private final int subbandRbs;
  private final ReceiveFilter filter;
  private final BeamGains gains;

  /** A column for each layer of a plane: as it arrives, and with only the interfering ones kept. */
  private final SubbandMatrices arriving;

  private final SubbandMatrices others;
  private final SubbandMatrices wanted;
  private final SubbandMatrices interference;

  /** The noise and the interference that is independent on each port, by the beam's RB. */
  private final double[] whiteOnRbs;

  private final float[] white;
  private final double[] linkGains;

  // What the arriving layers were worked out from.
  private @Nullable SubbandMatrices arrivingChannel;
  private @Nullable Plane arrivingPlane;
  private long arrivingVersion;

  Combiner(AntennaArrays arrays, LaneMath math) {
    this.math = math;
    subbands = arrays.spatial().subbands();
    subbandRbs = Math.min(arrays.spatial().subbandRbs(), arrays.resourceBlocks());
    filter = new ReceiveFilter(arrays, math);
    gains = new BeamGains(arrays);
    arriving = arrays.newMatrices(arrays.uePorts(), arrays.settings().maxLayers());
    others = arrays.newMatrices(arrays.uePorts(), arrays.settings().maxLayers());
    wanted = arrays.newMatrices(arrays.uePorts(), arrays.settings().maxUserLayers());
    interference = arrays.newMatrices(arrays.uePorts(), arrays.uePorts());
    whiteOnRbs = new double[arrays.resourceBlocks()];
    white = new float[subbands];
    linkGains = new double[arrays.resourceBlocks()];
  }

  /**
   * Lends the gains of a UE on the beam with this number.
   *
   * @param relays whether the UE may be the beam's relay, and so needs its self-interference. In
   *     half duplex it then listens to the first half alone.
   */
  public BeamGains listen(
      Listener listener, Beams beams, int number, RelayLinks links, boolean relays) {
    Beam beam = beams.get(number);
    boolean twoHalves =
        (listener.halvesDiffer() || beams.halvesDiffer()) && !(relays && beam.halfDuplex);
    gains.halves = twoHalves ? 2 : 1;
    gains.rbs = beam.rbs.count();
    gains.layers = beam.layers;
    gains.halfDuplex = beam.halfDuplex;
    for (int half = 0; half < gains.halves; half++) {
      sumWhite(listener, beams, number, half, links);
      listenInHalf(listener, beams, number, half, relays);
    }
    return gains;
  }

  /**
   * Adds the relays of the cell's other beams, and the leakage that a report leads one to expect.
   */
  private void sumWhite(Listener listener, Beams beams, int number, int half, RelayLinks links) {
    Beam beam = beams.get(number);
    listener.noiseRise(half, beam.rbs, whiteOnRbs);
    double leakage = listener.leakage();
    for (int i = 0; leakage > 0 && i < beam.rbs.count(); i++) {
      whiteOnRbs[i] += leakage * (1 - (double) beam.layers / beams.layersOn(beam.rbs.get(i)));
    }
    for (int other = 0; other < beams.size(); other++) {
      double watts = beams.get(other).relayWattsIn(half);
      if (watts > 0 && other != number) {
        addRelay(listener, beam.rbs, beams.get(other), watts, links);
      }
    }
  }

  private void addRelay(Listener listener, RbSet rbs, Beam other, double watts, RelayLinks links) {
    boolean known = false;
    for (int i = 0; i < rbs.count(); i++) {
      if (other.has(rbs.get(i))) {
        if (!known && other.relay == listener.userIndex()) {
          Arrays.fill(linkGains, listener.selfInterference());
        } else if (!known) {
          links.gainOnBands(other.relay, listener.userIndex(), rbs, linkGains);
        }
        known = true;
        whiteOnRbs[i] += watts * linkGains[rbs.bandCount() == 1 ? 0 : i];
      }
    }
  }

  /**
   * Goes through the planes, and filters anew only where something differs from the plane before.
   */
  @SuppressWarnings("ReferenceEquality")
  private void listenInHalf(Listener listener, Beams beams, int number, int half, boolean relays) {
    Beam beam = beams.get(number);
    Plane lastPlane = null;
    SubbandMatrices lastOutside = null;
    for (int offset = 0; offset < subbandRbs; offset++) {
      if (!isOnAny(beam, offset)) {
        continue;
      }
      boolean differs = takeWhite(beam, offset);
      Plane plane = beams.plane(offset);
      SubbandMatrices outside = listener.covariance(half, offset);
      if (plane != lastPlane || outside != lastOutside) {
        separate(listener.channel(), beams, plane, number, half);
        LaneMath.copy(outside, interference);
        math.addGram(others, others.rows(), 0, plane.rows, interference);
        lastPlane = plane;
        lastOutside = outside;
        differs = true;
      }
      if (differs) {
        filter.receive(wanted, beam.layers, interference, white, relays);
      }
      keep(beam, half, offset, relays);
    }
  }

  private boolean isOnAny(Beam beam, int offset) {
    for (int rb = offset; rb < beam.places.length; rb += subbandRbs) {
      if (beam.has(rb)) {
        return true;
      }
    }
    return false;
  }

  /** Says whether any value differs from that of the plane before. */
  private boolean takeWhite(Beam beam, int offset) {
    boolean differs = false;
    for (int subband = 0, rb = offset; rb < beam.places.length; subband++, rb += subbandRbs) {
      float value = beam.has(rb) ? (float) whiteOnRbs[beam.places[rb]] : 1;
      differs |= value != white[subband];
      white[subband] = value;
    }
    return differs;
  }

  /** Parts the arriving layers into those of one beam, and the others that are sent in a half. */
  @SuppressWarnings("ReferenceEquality")
  private void separate(SubbandMatrices channel, Beams beams, Plane plane, int number, int half) {
    if (channel != arrivingChannel
        || plane != arrivingPlane
        || beams.version() != arrivingVersion) {
      math.timesAdjoint(channel, channel.rows(), plane.precoders, plane.rows, arriving);
      arrivingChannel = channel;
      arrivingPlane = plane;
      arrivingVersion = beams.version();
    }
    LaneMath.copy(arriving, others);
    LaneMath.clearRows(wanted, wanted.rows());
    for (int subband = 0; subband < subbands; subband++) {
      int layer = 0;
      for (int row = 0; row < plane.layers[subband]; row++) {
        if (plane.owners[subband][row] == number) {
          move(row, layer++, subband);
        }
      }
    }
    beams.clearUnsent(plane, half, others);
  }

  private void move(int column, int layer, int subband) {
    for (int port = 0; port < others.rows(); port++) {
      int from = others.start(port, column) + subband;
      int to = wanted.start(port, layer) + subband;
      wanted.real()[to] = others.real()[from];
      wanted.imaginary()[to] = others.imaginary()[from];
      others.real()[from] = 0;
      others.imaginary()[from] = 0;
    }
  }

  private void keep(Beam beam, int half, int offset, boolean relays) {
    for (int subband = 0, rb = offset; rb < beam.places.length; subband++, rb += subbandRbs) {
      int place = beam.places[rb];
      if (place != Beam.ABSENT) {
        for (int layer = 0; layer < beam.layers; layer++) {
          gains.sinrs[half][layer * gains.rbs + place] = filter.sinrs[layer][subband];
        }
        gains.filterShares[half][place] = relays ? filter.filterShares[subband] : 0;
        gains.portShares[half][place] = filter.portShares[subband];
      }
    }
  }
}
