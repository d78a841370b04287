package org.cnoma.mac.csi;

import java.io.IOException;
import java.util.List;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.MacSettings;
import org.cnoma.phy.Receiver;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.jspecify.annotations.Nullable;

/** The reports of a user without antenna arrays, which hold an SINR for each band. */
public final class DownlinkReports implements UserReports {
  static final double NEPERS_PER_DB = 0.23025850929940458;

  private final MacSettings.Reporting reporting;

  /** Whether each report is used in the TTI in which it is measured, and never again. */
  private final boolean immediate;

  private final @Nullable InterferenceAverage average;
  private final @Nullable Subbands subbands;
  private final RandomStream errors;
  private final ChannelReport[] ring;
  private ChannelReport known;

  /** The reports of a user that has not attached yet. The stream draws their errors. */
  public DownlinkReports(AirInterface air, RandomStream errors) {
    int bands = air.channel().bands();
    MacSettings.Measuring measuring = air.mac().measuring();
    double window = measuring.interferenceWindowTtis();
    average = window > 1 ? new InterferenceAverage(bands, window) : null;
    subbands = air.cqi().map(steps -> new Subbands(measuring, steps)).orElse(null);
    reporting = air.mac().downlinkReports();
    this.errors = errors;
    immediate = reporting.perfect();
    ring = new ChannelReport[reporting.kept()];
    for (int i = 0; i < ring.length; i++) {
      ring[i] = new ChannelReport(bands);
    }
    known = ring[0];
  }

  /** A gain as it is estimated, with a normal error in dB. */
  static double estimate(double gain, double errorDb, RandomStream errors) {
    return errorDb == 0
        ? gain
        : gain * StrictMath.exp(NEPERS_PER_DB * errorDb * errors.nextGaussian());
  }

  @Override
  public ChannelReport known() {
    return known;
  }

  @Override
  public void attach(Receiver receiver) {
    if (average != null) {
      average.restart(receiver);
    }
    measure(receiver, ring[0]);
    for (int i = 1; i < ring.length; i++) {
      ring[i].copy(ring[0]);
    }
  }

  @Override
  public void advance(long tti, Receiver receiver) {
    if (average != null) {
      average.add(receiver);
    }
    if (immediate) {
      measure(receiver, known);
      return;
    }
    if (reporting.measuresIn(tti)) {
      measure(receiver, ring[reporting.newest(tti)]);
    }
    known = ring[reporting.known(tti)];
  }

  private void measure(Receiver receiver, ChannelReport report) {
    double[] snr = receiver.snr();
    double[] share =
        average == null
            ? receiver.measuredNoiseShare(report.ownNoiseShare)
            : average.noiseShare(report.ownNoiseShare);
    if (immediate && subbands == null) {
      // This report is used at once and never again, so it needs no copy.
      report.noiseShare = share;
    } else {
      System.arraycopy(share, 0, report.ownNoiseShare, 0, share.length);
    }
    double[] sinr = report.sinr;
    if (reporting.errorDb() > 0) {
      for (int band = 0; band < sinr.length; band++) {
        sinr[band] = estimate(snr[band], reporting.errorDb(), errors);
      }
      snr = sinr;
    }
    // The bands are summed two at a time, which halves the chain of additions that wait for each
    // other.
    double sinrSum = 0;
    double shareSum = 0;
    int band = sinr.length % 2;
    if (band == 1) {
      sinr[0] = snr[0] * share[0];
      sinrSum = sinr[0];
      shareSum = share[0];
    }
    for (; band < sinr.length - 1; band += 2) {
      double first = snr[band] * share[band];
      double second = snr[band + 1] * share[band + 1];
      shareSum += share[band] + share[band + 1];
      sinrSum += first + second;
      sinr[band] = first;
      sinr[band + 1] = second;
    }
    report.meanSinr = sinrSum / sinr.length;
    report.meanNoiseShare = shareSum / sinr.length;
    report.selfInterference = receiver.selfInterference();
    if (subbands != null) {
      subbands.coarsen(report);
    }
  }

  /** The reports that outlive a TTI. */
  private List<ChannelReport> pending() {
    return immediate ? List.of() : List.of(ring);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putBytes("errors", errors);
    out.putList("reports", pending());
    if (average != null) {
      out.put("interference_average", average);
    }
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.readBytes("errors", errors);
    in.restoreList("reports", pending());
    if (average != null) {
      in.restore("interference_average", average);
    }
  }
}
