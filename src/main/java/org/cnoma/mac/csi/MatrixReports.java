package org.cnoma.mac.csi;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.cnoma.channel.SpatialChannel;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.MacSettings;
import org.cnoma.phy.Receiver;
import org.cnoma.phy.beams.AntennaArrays;
import org.cnoma.phy.beams.BeamTools;
import org.cnoma.phy.beams.Directions;
import org.cnoma.phy.beams.InterferenceMeter;
import org.cnoma.phy.beams.Listener;
import org.cnoma.phy.lanes.LaneMath;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * The reports of a user with antenna arrays, and the user as the report in use shows it.
 *
 * <p>Halfway through the use of each report, the UE compares it with its true channel. It averages
 * the {@linkplain #leakage leakage} that this shows, and sends that with its next reports.
 */
public final class MatrixReports implements UserReports, Listener {
  /** The leakage is averaged over about this many reports. */
  private static final int LEAKAGE_REPORTS = 8;

  private final AntennaArrays arrays;
  private final SpatialChannel spatial;
  private final int userIndex;
  private final MacSettings.Reporting reporting;
  private final RandomStream errors;
  private final InterferenceMeter meter;
  private final @Nullable Subbands coarsening;
  private final MatrixReport[] ring;
  private double leakage;
  private int comparisons;

  // These follow from the report in use.
  private final Directions directions;
  private final ChannelReport summary;
  private final float[] scales;
  private final double[] whiteNoiseShares;
  private final SubbandMatrices channel;
  private MatrixReport inUse;
  private boolean workedOut;

  /** The reports of a user that has not attached yet. The stream draws their errors. */
  public MatrixReports(AirInterface air, int userIndex, RandomStream errors) {
    arrays = air.arrays().orElseThrow();
    spatial = arrays.spatial();
    this.userIndex = userIndex;
    this.errors = errors;
    reporting = air.mac().downlinkReports();
    MacSettings.Measuring measuring = air.mac().measuring();
    meter = arrays.newMeter(userIndex, measuring.interferenceWindowTtis());
    coarsening = air.cqi().map(steps -> new Subbands(measuring, steps)).orElse(null);
    ring = new MatrixReport[reporting.kept()];
    Arrays.setAll(ring, i -> new MatrixReport(arrays));
    inUse = ring[0];
    directions = new Directions(arrays, userIndex);
    summary = new ChannelReport(air.channel().bands());
    scales = new float[arrays.stride()];
    whiteNoiseShares = new double[air.channel().bands()];
    channel = arrays.newMatrices(arrays.uePorts(), arrays.bsPorts());
  }

  /** The SINRs of one layer, on a beam that is aimed at the user and has an RB to itself. */
  @Override
  public ChannelReport known() {
    return summary;
  }

  public Directions directions() {
    return directions;
  }

  @Override
  public void attach(Receiver receiver) {
    meter.restart(receiver, tools().math());
    leakage = 0;
    comparisons = 0;
    measure(receiver, ring[0]);
    for (int i = 1; i < ring.length; i++) {
      ring[i].copy(ring[0]);
    }
    workedOut = false;
  }

  @Override
  public void advance(long tti, Receiver receiver) {
    meter.startTti(reporting.measuresIn(tti + 1));
    if (reporting.measuresIn(tti)) {
      measure(receiver, ring[reporting.newest(tti)]);
    }
    inUse = ring[reporting.known(tti)];
    int ttisInUse = Math.floorMod(tti - reporting.delayTtis(), reporting.periodTtis());
    if (ttisInUse == 0 || !workedOut) {
      workOut();
    }
    if (ttisInUse == reporting.periodTtis() / 2 && !reporting.perfect() && arrays.bsPorts() > 1) {
      comparisons = Math.min(comparisons + 1, LEAKAGE_REPORTS);
      leakage += (inUse.leakageOf(spatial.matrices(userIndex, 0)) - leakage) / comparisons;
    }
  }

  private BeamTools tools() {
    return arrays.tools(spatial.cell(userIndex, 0));
  }

  private void measure(Receiver receiver, MatrixReport report) {
    LaneMath.copy(spatial.matrices(userIndex, 0), report.channel);
    if (reporting.errorDb() > 0) {
      report.addErrors(reporting.errorDb(), errors);
    }
    report.interference.copy(meter.value());
    report.selfInterference = receiver.selfInterference();
    report.leakage = leakage;
  }

  private void workOut() {
    workedOut = true;
    LaneMath.copy(inUse.channel, channel);
    summarise();
    if (coarsening != null) {
      coarsening.coarsen(summary);
      scaleToCoarseSinrs();
      summarise();
    }
  }

  private void summarise() {
    tools().finder().find(channel, inUse.interference, inUse.leakage, directions);
    int bands = summary.sinr.length;
    double sinrs = 0;
    double shares = 0;
    int subbandRbs = spatial.subbandRbs();
    for (int band = 0; band < bands; band++) {
      int subband = band / subbandRbs;
      whiteNoiseShares[band] = 1 / inUse.interference.noiseRise(subband);
      summary.sinr[band] = directions.aloneSinr(subband);
      summary.noiseShare[band] = directions.noiseShare(subband);
      sinrs += summary.sinr[band];
      shares += summary.noiseShare[band];
    }
    summary.meanSinr = sinrs / bands;
    summary.meanNoiseShare = shares / bands;
    summary.selfInterference = inUse.selfInterference;
  }

  /**
   * A coarse report keeps each matrix's directions, and gives it the strength of the coarse SINR.
   */
  private void scaleToCoarseSinrs() {
    for (int subband = 0; subband < spatial.subbands(); subband++) {
      int first = subband * spatial.subbandRbs();
      int end = Math.min(summary.sinr.length, first + spatial.subbandRbs());
      double coarse = 0;
      for (int band = first; band < end; band++) {
        coarse += summary.sinr[band] / (end - first);
      }
      double exact = directions.aloneSinr(subband);
      scales[subband] = exact > 0 ? (float) Math.sqrt(coarse / exact) : 0;
    }
    for (int port = 0; port < channel.rows(); port++) {
      tools().math().scaleRow(channel, port, scales);
    }
  }

  @Override
  public int userIndex() {
    return userIndex;
  }

  @Override
  public SubbandMatrices channel() {
    return channel;
  }

  @Override
  public double selfInterference() {
    return inUse.selfInterference;
  }

  @Override
  public boolean halvesDiffer() {
    return false;
  }

  @Override
  public SubbandMatrices covariance(int half, int offset) {
    return inUse.interference.covariance();
  }

  @Override
  public int endOfCovariance(int offset) {
    return Integer.MAX_VALUE;
  }

  @Override
  public double[] noiseShares(int half) {
    return whiteNoiseShares;
  }

  @Override
  public double leakage() {
    return inUse.leakage;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putBytes("errors", errors);
    out.putList("reports", List.of(ring));
    out.put("interference", meter.value());
    out.putDouble("leakage", leakage);
    out.putLong("comparisons", comparisons);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.readBytes("errors", errors);
    in.restoreList("reports", List.of(ring));
    in.restore("interference", meter.value());
    leakage = in.getDouble("leakage");
    comparisons = in.getInt("comparisons");
    workedOut = false;
  }
}
