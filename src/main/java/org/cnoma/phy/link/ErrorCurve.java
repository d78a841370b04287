package org.cnoma.phy.link;

import org.cnoma.engine.Exp2;
import org.cnoma.engine.Log2;
import org.cnoma.settings.Levels;

/**
 * A transport block's chance of error against its SINR, by the normal approximation for finite
 * blocks. For a code block of n symbols that carry e bits each, with g = SINR / gap:
 *
 * <pre>BLER = Q((log2(1 + g) - e) / (log2(e) sqrt((1 - 1 / (1 + g)^2) / n)))</pre>
 *
 * <p>where log2(e) is 1.4427. A transport block of C code blocks fails with 1 - (1 - BLER)^C.
 */
final class ErrorCurve {
  /** The gap to real LDPC decoding, for QPSK, 16-, 64- and 256-QAM. */
  private static final double[] GAP_DB = {0.69, 1.10, 1.75, 2.03};

  private final double inverseGap;
  private final double bitsPerSymbol;
  private final double steepness;
  private final int codeBlocks;

  ErrorCurve(
      int modulationOrder, double marginDb, double codeBlockBits, double symbols, int codeBlocks) {
    this.inverseGap = Levels.ratio(-(GAP_DB[modulationOrder / 2 - 1] + marginDb));
    this.bitsPerSymbol = codeBlockBits / symbols;
    this.steepness = Math.sqrt(symbols) / Exp2.LOG2_E;
    this.codeBlocks = codeBlocks;
  }

  double errorProbability(double sinr) {
    return errorProbability(sinr, 1);
  }

  /**
   * The SINR at which one transmission carries as much information as {@code lengths} times its
   * symbols carry at the given SINR.
   */
  double equivalentSinr(double sinr, double lengths) {
    return (Exp2.of(lengths * Log2.of(1 + sinr * inverseGap)) - 1) / inverseGap;
  }

  /**
   * The error probability when incremental redundancy has coded the same bits into {@code lengths}
   * times as many symbols.
   */
  double errorProbability(double sinr, double lengths) {
    double onePlus = 1 + sinr * inverseGap;
    if (!(onePlus > 1)) {
      return 1;
    }
    double dispersion = 1 - 1 / (onePlus * onePlus);
    double z =
        (lengths * Log2.of(onePlus) - bitsPerSymbol) * steepness / Math.sqrt(lengths * dispersion);
    double codeBlockError = GaussianTail.of(z);
    double error = codeBlockError;
    for (int block = 1; block < codeBlocks; block++) {
      error += (1 - error) * codeBlockError;
    }
    return error;
  }

  /** The lowest SINR whose error probability is at most {@code errorRate}, found by bisection. */
  double threshold(double errorRate) {
    double low = 0;
    double high = 1;
    while (errorProbability(high) > errorRate) {
      low = high;
      high *= 2;
    }
    while (high - low > 1e-12 * high) {
      double middle = (low + high) / 2;
      if (errorProbability(middle) > errorRate) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
