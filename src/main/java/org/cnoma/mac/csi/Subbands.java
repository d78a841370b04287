package org.cnoma.mac.csi;

import java.util.Arrays;
import org.cnoma.mac.MacSettings;
import org.cnoma.phy.link.CqiSteps;
import org.cnoma.phy.link.RbSinrs;

/** Coarsens a report, so that each sub-band has one SINR, which may be rounded down to a CQI. */
final class Subbands {
  private final int width;
  private final CqiSteps steps;
  private final boolean rounds;
  private final RbSinrs subband;

  Subbands(MacSettings.Measuring measuring, CqiSteps steps) {
    width = measuring.subbandRbs();
    this.steps = steps;
    rounds = measuring.cqiTable().isPresent();
    subband = new RbSinrs(width);
  }

  /**
   * Coarsens a report in place, so its noise shares must not be the receiver's own array. The last
   * sub-band may be narrower than the others.
   */
  void coarsen(ChannelReport report) {
    int bands = report.sinr.length;
    double sum = 0;
    for (int first = 0; first < bands; first += width) {
      int count = Math.min(width, bands - first);
      System.arraycopy(report.sinr, first, subband.resize(count), 0, count);
      double sinr = rounds ? steps.roundDown(subband) : steps.effectiveSinr(subband);
      double shares = 0;
      for (int band = first; band < first + count; band++) {
        shares += report.noiseShare[band];
      }
      Arrays.fill(report.sinr, first, first + count, sinr);
      Arrays.fill(report.noiseShare, first, first + count, shares / count);
      sum += count * sinr;
    }
    report.meanSinr = sum / bands;
  }
}
