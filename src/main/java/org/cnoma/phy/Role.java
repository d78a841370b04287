package org.cnoma.phy;

/** The part that a UE plays in one TTI. */
public enum Role {
  /** Of a pair, it cancels the other's signal and may relay it. */
  STRONG,
  /** Of a pair, it combines the direct and the relayed signal. */
  WEAK,
  /** It has its RBs to itself. */
  ALONE,
  /** It has no grant. */
  NONE
}
