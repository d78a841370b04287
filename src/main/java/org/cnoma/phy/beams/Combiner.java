package org.cnoma.phy.beams;

import java.util.Arrays;
import java.util.stream.Stream;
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
  private final int offsets;
  private final ReceiveFilter filter;
  private final BeamGains gains;
  private final FilterOutput[] outputs;

  /** A column for each layer of a plane: as it arrives, and with only the interfering ones kept. */
  private final SubbandMatrices arriving;

  private final SubbandMatrices others;
  private final SubbandMatrices wanted;
  private final SubbandMatrices interference;

  // By sub-band: what comes from other cells and is independent on each port, and all that is.
  private final double[] noiseRise;
  private final float[] white;

  /** By RB: what the relays of the cell's other beams add to that. */
  private final double[] relayed;

  private final double[] linkGains;

  // What the arriving layers were worked out from.
  private @Nullable SubbandMatrices arrivingChannel;
  private @Nullable Plane arrivingPlane;
  private long arrivingVersion;

  // What the latest of one UE's outputs was worked out from.
  private int outputCount;
  private @Nullable Plane lastPlane;
  private @Nullable SubbandMatrices lastOutside;

  Combiner(AntennaArrays arrays, LaneMath math) {
    this.math = math;
    subbands = arrays.spatial().subbands();
    offsets = arrays.offsets();
    filter = new ReceiveFilter(arrays, math);
    gains = new BeamGains(arrays);
    outputs =
        Stream.generate(() -> new FilterOutput(arrays))
            .limit(2L * offsets)
            .toArray(FilterOutput[]::new);
    arriving = arrays.newMatrices(arrays.uePorts(), arrays.settings().maxLayers());
    others = arrays.newMatrices(arrays.uePorts(), arrays.settings().maxLayers());
    wanted = arrays.newMatrices(arrays.uePorts(), arrays.settings().maxUserLayers());
    interference = arrays.newMatrices(arrays.uePorts(), arrays.uePorts());
    noiseRise = new double[subbands];
    white = new float[subbands];
    relayed = new double[arrays.resourceBlocks()];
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
    gains.beam = beam;
    gains.relays = relays;
    gains.halves = 1;
    outputCount = 0;
    lastPlane = null;
    listenInHalf(listener, beams, number, 0, links);
    if ((listener.halvesDiffer() || beams.halvesDiffer()) && !(relays && beam.halfDuplex)) {
      lastPlane = beams.halvesDiffer() ? null : lastPlane;
      listenInHalf(listener, beams, number, 1, links);
      gains.halves = outputCount == 1 ? 1 : 2;
    }
    return gains;
  }

  /**
   * Goes through the planes, and filters anew only where something differs from the plane before.
   */
  @SuppressWarnings("ReferenceEquality")
  private void listenInHalf(
      Listener listener, Beams beams, int number, int half, RelayLinks links) {
    Beam beam = beams.get(number);
    boolean anyRelayed = beams.anyRelay() && sumRelays(listener, beams, number, half, links);
    for (int offset = 0; offset < offsets; offset++) {
      if (!beam.hasOffset[offset]) {
        continue;
      }
      Plane plane = beams.plane(offset);
      SubbandMatrices outside = listener.covariance(half, offset);
      boolean differs = plane != lastPlane || outside != lastOutside;
      if (differs) {
        separate(listener.channel(), beams, plane, number, half);
        LaneMath.copy(outside, interference);
        math.addGram(others, others.rows(), 0, plane.rows, interference);
        lastPlane = plane;
        lastOutside = outside;
      }
      if (differs || anyRelayed || listener.noiseRiseVaries()) {
        listener.noiseRise(half, offset, noiseRise);
        differs |= sumWhite(beam, plane, offset, listener.leakage(), anyRelayed);
      }
      if (differs) {
        filter.receive(
            wanted, beam.layers, interference, white, gains.relays, outputs[outputCount++]);
      }
      gains.outputs[half][offset] = outputs[outputCount - 1];
    }
  }

  /** Says whether the relay of any other beam sends on this one's RBs. */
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
        relayed[rbs.get(i)] += watts * linkGains[rbs.bandCount() == 1 ? 0 : i];
      }
    }
    return overlaps;
  }

  /**
   * Adds the relays, and the leakage that a report leads one to expect from the other beams' share
   * of the power. It says whether any sum differs from that of the plane before.
   */
  private boolean sumWhite(Beam beam, Plane plane, int offset, double leakage, boolean anyRelayed) {
    boolean differs = false;
    for (int subband = 0; subband < subbands; subband++) {
      int rb = subband * offsets + offset;
      if (rb < relayed.length && beam.has(rb)) {
        double sum = noiseRise[subband] + (anyRelayed ? relayed[rb] : 0);
        if (leakage > 0) {
          sum += leakage * (1 - (double) beam.layers / plane.layers[subband]);
        }
        differs |= (float) sum != white[subband];
        white[subband] = (float) sum;
      } else if (outputCount == 0) {
        white[subband] = 1;
      }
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
    int layers = beams.get(number).layers;
    for (int subband = 0; subband < subbands; subband++) {
      int first = plane.firstRow(number, subband);
      for (int layer = 0; first >= 0 && layer < layers; layer++) {
        move(first + layer, layer, subband);
      }
    }
    beams.clearUnsent(plane, half, others);
  }

  private void move(int column, int layer, int subband) {
    float[] real = others.real();
    float[] imaginary = others.imaginary();
    int fromStep = others.start(1, 0);
    int toStep = wanted.start(1, 0);
    int to = wanted.start(0, layer) + subband;
    for (int from = others.start(0, column) + subband; from < real.length; from += fromStep) {
      wanted.real()[to] = real[from];
      wanted.imaginary()[to] = imaginary[from];
      real[from] = 0;
      imaginary[from] = 0;
      to += toStep;
    }
  }
}
