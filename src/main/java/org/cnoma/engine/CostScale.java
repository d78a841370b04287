package org.cnoma.engine;

/**
 * How sum rates become whole-number costs. A feasible pair earns a bonus that outweighs all rates
 * of the cell together, so the most pairs are served first. The resolution of a cost is 2^-37
 * bit/s/Hz at 100 users and 2^-31 at 1,000.
 */
final class CostScale {
  static final long BONUS = CostMatrix.LIMIT / 2;

  /** No sum rate reaches 2^7, since gains are bounded. */
  private static final int RATE_BITS = 7;

  private int fractionBits;
  private long mask;

  void fit(CostMatrix matrix) {
    fractionBits = CostMatrix.LIMIT_BITS - 1 - RATE_BITS - matrix.columnBits();
    mask = matrix.mask();
  }

  /** The shift that turns a whole number in a double's exponent field into a cost. */
  int exponentShift() {
    return 52 - fractionBits;
  }

  /**
   * Adding this to a number below 1 leaves that number, in fixed point, in the low bits of the sum.
   */
  double rounder() {
    return Math.scalb(1.5, 52 - fractionBits);
  }

  long mask() {
    return mask;
  }
}
