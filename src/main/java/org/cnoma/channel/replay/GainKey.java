package org.cnoma.channel.replay;

import java.util.List;

/**
 * Identifies the gain that a row of a log gives.
 *
 * @param user the fields that together name the receiver
 * @param sender the sender of a D2D link; empty for the other links
 * @param band the number of the RB or sub-band, or {@link #WIDEBAND}
 */
record GainKey(List<String> user, Link link, List<String> sender, int band) {
  /** The band of a row that holds for the whole carrier. */
  static final int WIDEBAND = -1;

  /**
   * The kinds of link in channel.csv: from the base station, from another user, and
   * self-interference.
   */
  enum Link {
    BS,
    D2D,
    SI
  }

  GainKey wideband() {
    return new GainKey(user, link, sender, WIDEBAND);
  }

  /** A user's name in a message, such as 3/17 for RNTI 17 in cell 3. */
  static String name(List<String> user) {
    return String.join("/", user);
  }
}
