package org.cnoma.trace.recording;

import java.io.IOException;
import org.cnoma.channel.Antenna;
import org.cnoma.network.Delivery;
import org.cnoma.network.Network;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.RowBuffer;
import org.cnoma.trace.output.TraceFile;

/** Writes cells.csv when the run stops. Bits count for the cell that sent them. */
final class CellTally implements Tally {
  private static final Antenna NOWHERE =
      new Antenna(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  private final Network network;
  private final Manifest manifest;
  private final TraceFile file;
  private final double[] deliveredBits;
  private final double[] measuredBits;
  private final double[] measuredRbs;

  CellTally(Network network, Manifest manifest, TraceFile file) {
    this.network = network;
    this.manifest = manifest;
    this.file = file;
    this.deliveredBits = new double[manifest.cells()];
    this.measuredBits = new double[manifest.cells()];
    this.measuredRbs = new double[manifest.cells()];
    network.traces().deliveries().subscribe(this::delivered);
  }

  @Override
  public void reach(long ttis, boolean last) {
    if (!last) {
      return;
    }
    long measuredTtis = Math.max(0, ttis - manifest.warmUpTtis());
    RowBuffer rows = file.rows();
    for (int cell = 0; cell < manifest.cells(); cell++) {
      rows.integer(cell).integer((long) deliveredBits[cell]);
      rows.real(manifest.bps((long) measuredBits[cell], measuredTtis))
          .integer((long) measuredBits[cell]);
      rows.real(measuredRbs[cell] / ((double) measuredTtis * manifest.carrier().resourceBlocks()));
      if (manifest.has(Feature.POSITIONS)) {
        Antenna antenna = network.channel().antenna(cell).orElse(NOWHERE);
        rows.real(antenna.xMetres()).real(antenna.yMetres()).real(antenna.zMetres());
        rows.real(antenna.azimuthDegrees());
      }
      rows.endRow();
    }
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putDoubles("delivered_bits", deliveredBits);
    out.putDoubles("measured_bits", measuredBits);
    out.putDoubles("measured_rbs", measuredRbs);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.readDoubles("delivered_bits", deliveredBits);
    in.readDoubles("measured_bits", measuredBits);
    in.readDoubles("measured_rbs", measuredRbs);
  }

  private void delivered(Delivery delivery) {
    int cell = delivery.cell();
    double bits =
        (double) delivery.strong().deliveredBits()
            + (delivery.paired() ? delivery.weak().deliveredBits() : 0);
    deliveredBits[cell] += bits;
    if (delivery.tti() >= manifest.warmUpTtis()) {
      measuredBits[cell] += bits;
      measuredRbs[cell] += delivery.countedRbs();
    }
  }
}
