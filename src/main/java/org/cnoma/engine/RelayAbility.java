package org.cnoma.engine;

/** The kinds of relaying that a user's device is capable of. */
public enum RelayAbility {
  /** It does not relay. */
  NONE,
  /** Half duplex only. */
  HD,
  /** Half and full duplex. */
  FD
}
