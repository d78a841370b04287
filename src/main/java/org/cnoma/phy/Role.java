package org.cnoma.phy;

/** The part that a UE plays in one TTI. */
public enum Role {
  /** The strong user of a pair, which cancels the weak user's signal and may relay it. */
  STRONG,
  /** The weak user of a pair, which combines the direct and the relayed signal. */
  WEAK,
  /** A user whose signal is the only one of its grant. */
  ALONE,
  /** A user without a grant. */
  NONE
}
