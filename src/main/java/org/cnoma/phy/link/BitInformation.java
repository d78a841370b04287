package org.cnoma.phy.link;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cnoma.settings.Levels;

/**
 * The mutual-information effective SINR mapping (MIESM). An RB counts with the {@linkplain
 * QamInformation information that the block's modulation carries} at its SINR. That information
 * cannot exceed the bits of a symbol, so a very good RB cannot make up for a bad one.
 *
 * <p>The table holds the missing information: the bits of a symbol less the information. It is
 * linear between its knots, of which there are 16 for each doubling of the SINR. So the leading
 * bits of an SINR, as a double, give the index of its knot.
 */
final class BitInformation implements SinrMapping {
  /**
   * For QPSK to 256-QAM, the dB that are added to an SINR before its information is looked up. Real
   * LDPC decoding stops gaining from a good RB that much sooner than the information does. The
   * values are fitted to decoded blocks, and have no effect where all RBs are alike.
   */
  private static final double[] EARLY_SATURATION_DB = {0.4, 0.2, 0, 0};

  private static final int KNOT_SHIFT = 52 - 4;
  private static final double LOWEST_SINR = 0x1p-14;
  private static final double HIGHEST_SINR = 0x1p44;
  private static final long FIRST_KNOT = Double.doubleToRawLongBits(LOWEST_SINR) >> KNOT_SHIFT;

  /** No modulation misses any information from this SINR on. */
  private static final double SATURATED_SINR = 0x1p14;

  /**
   * TAIL / (1 + SINR) is added to each value, so that the table keeps falling and can be inverted.
   */
  private static final double TAIL = 1e-7;

  /**
   * {@link #largestBeta} may exceed its target by this share of the information: about 0.005 dB.
   */
  private static final double FIT_TOLERANCE = 5e-4;

  private static final int MAX_FIT_STEPS = 60;

  // The inverse table is indexed by the ratio of missing to known bits, with 16 cells for each
  // doubling of that ratio.
  private static final long FIRST_CELL = Double.doubleToRawLongBits(0x1p-40) >> KNOT_SHIFT;
  private static final int CELLS = 16 * (40 + 20);

  private static final List<BitInformation> BY_MODULATION =
      IntStream.of(2, 4, 6, 8).mapToObj(BitInformation::new).toList();

  /** The SINR of each knot. The first is 0, and the second is {@link #LOWEST_SINR}. */
  private final double[] sinrs;

  private final double[] missing;
  private final double[] slopes;

  /** For each {@linkplain #cellOf cell}, the knot at which the search for the inverse starts. */
  private final short[] knotsByCell = new short[CELLS];

  private BitInformation(int modulationOrder) {
    int knots = knotOf(HIGHEST_SINR) + 1;
    sinrs = new double[knots];
    missing = new double[knots];
    slopes = new double[knots];
    double scale = Levels.ratio(EARLY_SATURATION_DB[modulationOrder / 2 - 1]);
    double bits = modulationOrder;
    missing[0] = bits + TAIL;
    for (int knot = 1; knot < knots; knot++) {
      double sinr = Double.longBitsToDouble((FIRST_KNOT + knot - 1) << KNOT_SHIFT);
      bits =
          sinr >= SATURATED_SINR || bits == 0
              ? 0
              : Math.min(bits, QamInformation.missingBits(modulationOrder, scale * sinr));
      sinrs[knot] = sinr;
      missing[knot] = bits + TAIL / (1 + sinr);
      slopes[knot - 1] = (missing[knot] - missing[knot - 1]) / (sinr - sinrs[knot - 1]);
    }
    for (int knot = 1; knot < knots - 1; knot++) {
      Arrays.fill(knotsByCell, 0, cellOf(missing[knot]), (short) knot);
    }
  }

  /** The mapping of a modulation with 2, 4, 6 or 8 bits a symbol. */
  static BitInformation of(int modulationOrder) {
    return BY_MODULATION.get(modulationOrder / 2 - 1);
  }

  private static int knotOf(double sinr) {
    double held = sinr < HIGHEST_SINR ? sinr : HIGHEST_SINR;
    return Math.max(0, (int) ((Double.doubleToRawLongBits(held) >> KNOT_SHIFT) - FIRST_KNOT) + 1);
  }

  private double missingAt(double sinr, int knot) {
    return missing[knot] + slopes[knot] * (sinr - sinrs[knot]);
  }

  @Override
  public double effectiveSinr(RbSinrs onRbs) {
    double[] values = onRbs.values();
    int count = onRbs.count();
    if (count == 1) {
      return values[0];
    }
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += missingAt(values[i], knotOf(values[i]));
    }
    return sinrAt(sum / count);
  }

  /** The cell of the inverse table. More missing information never gives a lower cell. */
  private int cellOf(double missingBits) {
    double odds = missingBits / Math.abs(missing[0] - missingBits);
    int cell = (int) ((Double.doubleToRawLongBits(odds) >> KNOT_SHIFT) - FIRST_CELL);
    return Math.max(0, Math.min(CELLS - 1, cell));
  }

  /** The SINR at which this much information is missing. */
  private double sinrAt(double missingBits) {
    int knot = knotsByCell[cellOf(missingBits)];
    knot += missing[knot + 1] >= missingBits && knot < missing.length - 2 ? 1 : 0;
    while (missing[knot + 1] >= missingBits && knot < missing.length - 2) {
      knot++;
    }
    double sinr = sinrs[knot] + (missingBits - missing[knot]) / slopes[knot];
    return sinr > 0 ? sinr : 0;
  }

  /**
   * The missing information rises with beta, but is not convex. So Newton's method is held within a
   * bracket, and returns a beta that meets the target.
   */
  @Override
  public double largestBeta(
      SuperposedSignal signal, double targetSinr, double guess, double limit) {
    double most = missingAt(targetSinr, knotOf(targetSinr));
    double band = signal.count * FIT_TOLERANCE * Math.min(most, missing[0] - most);
    double aim = signal.count * most - band / 2;
    double feasible = -1;
    double infeasible = Double.POSITIVE_INFINITY;
    double beta = Math.min(guess, limit);
    for (int step = 0; step < MAX_FIT_STEPS; step++) {
      double excess = -aim;
      double slope = 0;
      for (int i = 0; i < signal.count; i++) {
        double h = signal.heard[i];
        double inverse = 1 / (1 + beta * h);
        double sinr = signal.relayed[i] + (1 - beta) * h * inverse;
        int knot = knotOf(sinr);
        excess += missingAt(sinr, knot);
        slope -= slopes[knot] * (1 + h) * h * inverse * inverse;
      }
      // The quarter of the tolerance band that is nearest to the target is kept as a margin for
      // rounding.
      if (excess <= band / 4) {
        if (excess >= -band / 2 || beta == limit) {
          return beta;
        }
        feasible = beta;
      } else if (beta == 0) {
        return -1;
      } else {
        infeasible = beta;
      }
      double next = Math.max(0, Math.min(limit, beta - excess / slope));
      boolean inside = next > feasible && next < infeasible;
      beta = inside ? next : (Math.max(0, feasible) + Math.min(limit, infeasible)) / 2;
    }
    return feasible;
  }
}
