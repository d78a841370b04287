package org.cnoma.engine;

/**
 * How the users of a cell are paired. All but {@link #FREE} sort the users by gain and pair the
 * upper half, which is the larger if the count is odd, with the lower.
 */
public enum Pairing {
  /** The best assignment between the halves: the most feasible pairs, then the highest sum rate. */
  MEDIAN,
  /** The best matching, by the same measure, when any user may pair with any weaker one. */
  FREE,
  /** The strongest with the weakest, the second strongest with the second weakest, and so on. */
  STRONGEST_WEAKEST,
  /** The k-th of the upper half with the k-th of the lower. */
  SAME_RANK,
  /** Every assignment between the halves is equally likely. */
  RANDOM
}
