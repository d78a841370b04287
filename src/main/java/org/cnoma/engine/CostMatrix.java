package org.cnoma.engine;

/**
 * A square matrix of whole-number costs, with rows padded to whole vectors. Costs lie within {@link
 * #LIMIT} of zero, and their lowest bits are zero: the search keeps a column's number there.
 */
final class CostMatrix {
  static final int LIMIT_BITS = 58;
  static final long LIMIT = 1L << LIMIT_BITS;

  private int size;
  private int stride;
  private int columnBits;
  private long[] costs = {};

  /** Sets the number of rows and columns. The costs are then undefined. */
  void resize(int size) {
    this.size = size;
    stride = Kernels.padded(size);
    columnBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(size - 1, 0));
    if (costs.length < Math.multiplyExact(size, stride)) {
      costs = new long[size * stride];
    }
  }

  int size() {
    return size;
  }

  int stride() {
    return stride;
  }

  /** The bits that a column's number takes. */
  int columnBits() {
    return columnBits;
  }

  /** The bits that a cost may use: all but a column's number and one flag above it. */
  long mask() {
    return -2L << columnBits;
  }

  /** The costs, row after row. */
  long[] costs() {
    return costs;
  }
}
