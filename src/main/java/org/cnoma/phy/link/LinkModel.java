package org.cnoma.phy.link;

import org.cnoma.input.Internal;

/**
 * How the SINRs of a block's RBs turn into bits and errors. Cells may call one model side by side.
 *
 * <p>Rates are in bit/s/Hz on a grant's RBs over the whole TTI, so a half-duplex rate already holds
 * its factor 1/2. A single SINR is an {@linkplain SinrMapping effective} one.
 */
@Internal
public interface LinkModel {
  /** The highest rate that this SINR carries at the target error rate; 0 if it carries none. */
  double rate(double sinr, int rbs, boolean halfDuplex);

  /** Writes the {@link #rate} over a whole TTI for each of some SINRs, times a factor. */
  default void rates(double[] sinrs, double factor, int count, int rbs, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = rate(sinrs[i] * factor, rbs, false);
    }
  }

  /** The highest rate on RBs that differ. */
  double rate(ExpectedSinrs sinrs, int rbs, boolean halfDuplex);

  /**
   * The lowest SINR at which {@link #rate} reaches this rate; infinite if none does. Both methods
   * forgive a relative rounding error of 1e-9, so the one never undoes the other.
   */
  double requiredSinr(double rate, int rbs, boolean halfDuplex);

  /** Whether {@link #requiredSinr} depends on the number of RBs. */
  boolean dependsOnLength();

  /** The mapping of the block that {@link #requiredSinr} has in mind for this rate. */
  SinrMapping mapping(double rate, int rbs, boolean halfDuplex);

  /** Sets up the block that is sent for a granted rate: the largest that does not exceed it. */
  void format(double rate, int rbs, boolean halfDuplex, BlockFormat out);

  /**
   * Combines one more try of a block with the earlier ones in a receiver's buffer.
   *
   * @return the chance that the receiver cannot decode the block from them all
   */
  double receive(BlockFormat block, RbSinrs sinrs, SoftBuffer buffer);

  /**
   * As {@link #receive} into an empty buffer, but it may leave out what only a further try needs.
   * Most blocks need none.
   */
  default double receiveWithoutKeeping(BlockFormat block, RbSinrs sinrs, SoftBuffer buffer) {
    return receive(block, sinrs, buffer);
  }

  /**
   * The chance that a block is lost at this SINR. Rounding alone never loses one, and an empty one
   * is never lost. A block that was cut down to the largest there is gains nothing by that: it is
   * lost where the SINR could not have carried the granted rate.
   */
  double errorProbability(BlockFormat block, double sinr);

  /** The steps in which a UE reports a sub-band of this many RBs, by CQI table 1 or 2. */
  CqiSteps cqiSteps(int table, int rbs);
}
