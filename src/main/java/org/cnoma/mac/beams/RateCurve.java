package org.cnoma.mac.beams;

import java.util.Arrays;
import org.cnoma.phy.link.LinkModel;

/**
 * The link model's rate for one layer as a smooth function of the SINR, which is quick to read. It
 * has straight lines between two knots an octave, and the leading bits of an SINR are its knot.
 */
public final class RateCurve {
  private static final int KNOT_SHIFT = 52 - 1;
  private static final double LOWEST_SINR = 0x1p-20;
  private static final double HIGHEST_SINR = 0x1p60;
  private static final long FIRST_KNOT = Double.doubleToRawLongBits(LOWEST_SINR) >> KNOT_SHIFT;

  /**
   * A knot has the mean rate at these multiples of its SINR, which smooths the steps of an MCS
   * table.
   */
  private static final double[] SPREAD = {0.8, 0.9, 1, 1.1, 1.2};

  private final double[] offsets;
  private final double[] slopes;
  private final double leastSinr;
  private final double saturation;

  /** The curve of blocks on this many RBs. */
  public RateCurve(LinkModel link, int rbs) {
    offsets = new double[knotOf(HIGHEST_SINR) + 1];
    slopes = new double[offsets.length];
    for (int knot = 0; knot < offsets.length; knot++) {
      double rate = meanRate(link, sinrAt(knot), rbs);
      slopes[knot] =
          (meanRate(link, sinrAt(knot + 1), rbs) - rate) / (sinrAt(knot + 1) - sinrAt(knot));
      offsets[knot] = rate - slopes[knot] * sinrAt(knot);
    }
    leastSinr = link.requiredSinr(1e-12, rbs, false);
    saturation = link.requiredSinr(link.rate(HIGHEST_SINR, rbs, false), rbs, false);
  }

  private static double meanRate(LinkModel link, double sinr, int rbs) {
    return Arrays.stream(SPREAD)
            .map(factor -> link.rate(factor * sinr, rbs, false))
            .reduce(0, Double::sum)
        / SPREAD.length;
  }

  private static int knotOf(double sinr) {
    return (int) ((Double.doubleToRawLongBits(sinr) >> KNOT_SHIFT) - FIRST_KNOT);
  }

  private static double sinrAt(int knot) {
    return Double.longBitsToDouble((FIRST_KNOT + knot) << KNOT_SHIFT);
  }

  /** Bit/s/Hz; 0 where the link carries no block. */
  public double rate(double sinr) {
    if (!(sinr >= leastSinr)) {
      return 0;
    }
    int knot = Math.min(Math.max(knotOf(sinr), 0), offsets.length - 1);
    return offsets[knot] + slopes[knot] * sinr;
  }

  /** The SINR beyond which the rate does not rise. */
  public double saturation() {
    return saturation;
  }
}
