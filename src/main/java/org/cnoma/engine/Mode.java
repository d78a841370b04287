package org.cnoma.engine;

/** How the strong user of a pair relays the weak user's message. */
public enum Mode {
  /** Half duplex: the base station sends in the first half of the TTI, the relay in the second. */
  HD,
  /** Full duplex: the relay sends while it receives, and so interferes with itself. */
  FD,
  /** The better of {@link #HD} and {@link #FD}, pair by pair. */
  HYBRID,
  /** Superposition without relaying. */
  NOMA;

  /** The share of the TTI for which the base station sends: the factor before every rate. */
  public double timeShare() {
    return this == HD ? 0.5 : 1;
  }

  /**
   * The first mode to try for a relay of this ability. A relay that cannot work in this mode falls
   * back to {@code NOMA}. Under {@code HYBRID}, a relay without full duplex takes the better of
   * {@code HD} and {@code NOMA}.
   *
   * @return the mode over a whole TTI, or {@code HD} if only half duplex is to be tried
   */
  public Mode first(RelayAbility ability) {
    return switch (this) {
      case HD -> ability == RelayAbility.NONE ? NOMA : HD;
      case FD, HYBRID -> ability == RelayAbility.FD ? FD : NOMA;
      case NOMA -> NOMA;
    };
  }

  /** Whether {@code HD} competes with {@link #first}. */
  public boolean alsoTriesHalfDuplex(RelayAbility ability) {
    return this == HYBRID && ability != RelayAbility.NONE;
  }
}
