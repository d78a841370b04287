package org.cnoma.engine;

/** The pairs of the rows that are being worked on. A row is known by its offset in the batch. */
final class RowBatch {
  /** A batch of about this many entries stays in the processor's level-1 cache. */
  static final int ENTRIES = 1024;

  final double[] d2d;

  /** 2 to the power of each pair's sum rate, or 0 for an infeasible pair. */
  final double[] growth;

  /** For one way to serve each pair, the product of both users' {@code 1 + SINR}, or 0. */
  final double[] candidate;

  // These two hold only the present row, by column.
  final double[] relayPower;
  final double[] weakSinr;

  /** A batch for rows of at most this length. */
  RowBatch(int stride) {
    d2d = new double[Math.max(stride, ENTRIES)];
    growth = new double[d2d.length];
    relayPower = new double[stride];
    weakSinr = new double[stride];
    candidate = new double[d2d.length];
  }
}
