package org.cnoma.phy.link;

import org.cnoma.input.Internal;

/**
 * How the SINRs of a block's RBs turn into bits and errors. Several threads may call one model at
 * once.
 *
 * <p>Rates are in bit/s/Hz on a grant's RBs over the whole TTI, so a half-duplex rate already holds
 * its factor 1/2. A single SINR is an {@linkplain SinrMapping effective} one.
 */
@Internal
public interface LinkModel {
  /** The highest rate that this SINR carries at the target error rate; 0 if it carries none. */
  double rate(double sinr, int rbs, boolean halfDuplex);

  /**
   * For each i below {@code count}, writes the whole-TTI {@link #rate} at {@code sinrs[i] *
   * factor}.
   */
  default void rates(double[] sinrs, double factor, int count, int rbs, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = rate(sinrs[i] * factor, rbs, false);
    }
  }

  /** The highest rate where the SINR differs from RB to RB. */
  double rate(ExpectedSinrs sinrs, int rbs, boolean halfDuplex);

  /**
   * The lowest SINR at which {@link #rate} reaches this rate; infinite if none does. Both methods
   * forgive a relative rounding error of 1e-9, so the rate at the required SINR is never below the
   * rate that was asked for.
   */
  double requiredSinr(double rate, int rbs, boolean halfDuplex);

  /** Whether {@link #requiredSinr} depends on the number of RBs. */
  boolean dependsOnLength();

  /** The SINR mapping of the smallest block that reaches this rate. */
  SinrMapping mapping(double rate, int rbs, boolean halfDuplex);

  /** Sets up the block that is sent for a granted rate: the largest that does not exceed it. */
  void format(double rate, int rbs, boolean halfDuplex, BlockFormat out);

  /**
   * Combines one more transmission of a block with the earlier ones in a receiver's buffer.
   *
   * @return the chance that the receiver cannot decode the block from all of its transmissions
   */
  double receive(BlockFormat block, RbSinrs sinrs, SoftBuffer buffer);

  /**
   * As {@link #receive} into an empty buffer, but it need not store what only a retransmission
   * would use. Most blocks need no retransmission.
   */
  default double receiveWithoutKeeping(BlockFormat block, RbSinrs sinrs, SoftBuffer buffer) {
    return receive(block, sinrs, buffer);
  }

  /**
   * The probability that a block is lost at this SINR. A rounding error never loses a block, and an
   * empty block is never lost. If the granted rate was above the largest block's, the block is also
   * lost where the SINR could not have carried the granted rate, so that a scheduler gains nothing
   * by claiming too much.
   */
  double errorProbability(BlockFormat block, double sinr);

  /** The steps in which a UE reports a sub-band of this many RBs, by CQI table 1 or 2. */
  CqiSteps cqiSteps(int table, int rbs);
}
