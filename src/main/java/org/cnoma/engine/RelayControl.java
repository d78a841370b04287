package org.cnoma.engine;

/** How the relay's power is chosen. */
public enum RelayControl {
  /** The optimum between zero and the budget. */
  ADAPTIVE,
  /** The whole budget. */
  FIXED,
  /**
   * The rule of Dinh et al.: as much as helps the weak user, even where a silent relay would give
   * the higher sum rate. It is defined for equal weights only.
   */
  ALWAYS_RELAY
}
