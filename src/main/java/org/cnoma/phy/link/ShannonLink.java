package org.cnoma.phy.link;

import org.cnoma.channel.Carrier;
import org.cnoma.engine.Exp2;
import org.cnoma.engine.Log2;

/**
 * Rate = f min(log2(1 + SINR / gap), cap), where f is 1/2 in half duplex and otherwise 1. A block
 * at or below that rate always arrives, and one above it never does.
 */
final class ShannonLink implements LinkModel {
  /** One plus the relative rounding error that every link model forgives. */
  static final double ROUNDING = 1 + 1e-9;

  /** An upper bound on the error that rounding 1 + SINR causes in a rate near zero. */
  private static final double ROUNDING_NEAR_ZERO = 1e-14;

  private final double gap;
  private final double inverseGap;
  private final double cap;
  private final HarqCombining combining;
  private final double bitsPerRb;

  ShannonLink(double gap, double cap, HarqCombining combining, Carrier carrier) {
    this.combining = combining;
    this.gap = gap;
    this.inverseGap = 1 / gap;
    this.cap = cap;
    this.bitsPerRb = carrier.bitsPerRb();
  }

  /** Whether log2(1 + SINR), halved in half duplex, reaches a rate. */
  static boolean carries(double sinr, double rate, boolean halfDuplex) {
    return timeShare(halfDuplex) * Log2.of(1 + sinr) * ROUNDING + ROUNDING_NEAR_ZERO >= rate;
  }

  private static double timeShare(boolean halfDuplex) {
    return halfDuplex ? 0.5 : 1;
  }

  @Override
  public double rate(double sinr, int rbs, boolean halfDuplex) {
    if (!(sinr > 0)) {
      return 0;
    }
    double efficiency = Log2.of(1 + sinr * inverseGap);
    return timeShare(halfDuplex) * (efficiency < cap ? efficiency : cap);
  }

  @Override
  public double rate(ExpectedSinrs sinrs, int rbs, boolean halfDuplex) {
    return rate(sinrs.effective(MeanCapacity.MAPPING), rbs, halfDuplex);
  }

  @Override
  public SinrMapping mapping(double rate, int rbs, boolean halfDuplex) {
    return MeanCapacity.MAPPING;
  }

  @Override
  public double requiredSinr(double rate, int rbs, boolean halfDuplex) {
    double efficiency = halfDuplex ? 2 * rate : rate;
    if (efficiency > cap * ROUNDING) {
      return Double.POSITIVE_INFINITY;
    }
    return efficiency > 0 ? gap * StrictMath.expm1(efficiency * Exp2.LN_2) : 0;
  }

  @Override
  public boolean dependsOnLength() {
    return false;
  }

  @Override
  public void format(double rate, int rbs, boolean halfDuplex, BlockFormat out) {
    double highest = timeShare(halfDuplex) * cap;
    double sent = rate < highest ? rate : highest;
    out.set(rate, sent, sent * rbs * bitsPerRb, BlockFormat.NO_MCS, rbs, halfDuplex);
  }

  /**
   * Chase combining adds the SINRs of the transmissions. Incremental redundancy adds their rates,
   * so it multiplies their values of 1 + SINR / gap.
   */
  @Override
  public double receive(BlockFormat block, RbSinrs sinrs, SoftBuffer buffer) {
    double earlier = buffer.sinr();
    double latest = MeanCapacity.MAPPING.effectiveSinr(sinrs);
    double beyondSum = combining == HarqCombining.CHASE ? 0 : earlier * latest * inverseGap;
    buffer.setSinr(earlier + latest + beyondSum);
    return errorProbability(block, buffer.sinr());
  }

  @Override
  public CqiSteps cqiSteps(int table, int rbs) {
    return new CqiSteps(
        table,
        cqi -> gap * (Exp2.of(cqi.modulationOrder() * cqi.codeRate()) - 1),
        cqi -> MeanCapacity.MAPPING);
  }

  @Override
  public double errorProbability(BlockFormat block, double sinr) {
    return carries(sinr * inverseGap, block.grantedRate(), block.halfDuplex()) ? 0 : 1;
  }
}
