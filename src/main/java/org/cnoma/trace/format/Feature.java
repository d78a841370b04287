package org.cnoma.trace.format;

/** What a run must have for a column or a statistic to apply to it. */
public enum Feature {
  /** No feature is needed. */
  ANY,
  /** Some user has packet traffic instead of a full buffer. */
  PACKETS,
  /** Some user has a guaranteed bit rate. */
  GUARANTEES,
  /** The channel has positions. */
  POSITIONS,
  /** The users' positions and mean gains are the same under every seed. */
  FIXED_DROP,
  /** Either end of the downlink has several antenna ports. */
  ARRAYS,
  /** A user may be in several grants of one TTI. */
  SEVERAL_GRANTS,
  /**
   * The links from the base stations are sums of rays, as under {@code fading.model: clustered}.
   */
  RAYS
}
