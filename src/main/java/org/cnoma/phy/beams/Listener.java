package org.cnoma.phy.beams;

import org.cnoma.channel.SubbandMatrices;

/**
 * A UE as it truly is, or as its base station knows it. All powers are over the thermal noise of
 * one port. A half of the TTI is 0 or 1.
 */
public interface Listener {
  int userIndex();

  /** Its channel from the serving cell. */
  SubbandMatrices channel();

  double selfInterference();

  /** Whether what comes from other cells changes at mid-TTI. */
  boolean halvesDiffer();

  /**
   * The covariance of the beams of the strongest other cells, on the RBs at an offset in their
   * sub-bands. Offsets and halves that share a value share the object.
   */
  SubbandMatrices covariance(int half, int offset);

  /** The first later offset that has another covariance, or one beyond the sub-band. */
  int endOfCovariance(int offset);

  /**
   * The ratio noise / (noise + the rest of the other cells' interference) on each RB, or one value
   * for all of them.
   */
  double[] noiseShares(int half);

  /**
   * The power on a port of a beam at full power that has a null at {@link #channel}. It is 0 for
   * the true channel, and grows with the age and the error of a report.
   */
  double leakage();
}
