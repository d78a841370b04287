package org.cnoma.analysis.figure;

import java.util.Arrays;
import java.util.List;
import org.cnoma.analysis.plot.Diagram;
import org.cnoma.analysis.stats.FirstGrants;

/** The ways of serving a user that figures tell apart, from the lightest shade to the darkest. */
enum ServiceMode {
  ALONE("Alone"),
  /** The grant carries one user's data, which a helper relays. */
  HELPED("Helped"),
  /** A pair without a relay, or a full-duplex pair whose relay sent nothing. */
  NOMA("NOMA"),
  HALF_DUPLEX("Half duplex"),
  FULL_DUPLEX("Full duplex");

  final String label;

  ServiceMode(String label) {
    this.label = label;
  }

  /** The mode of a grant, from the part of its lone or its strong user. */
  static ServiceMode of(FirstGrants.Part part) {
    boolean paired = part.role().equals("strong");
    return switch (part.mode()) {
      case "hd" -> paired ? HALF_DUPLEX : HELPED;
      case "fd" -> paired ? FULL_DUPLEX : HELPED;
      default -> paired ? NOMA : ALONE;
    };
  }

  /** The modes that a figure lists. Most runs have no helpers, and then do not list that mode. */
  static List<ServiceMode> listed(boolean helpers) {
    return Arrays.stream(values()).filter(mode -> helpers || mode != HELPED).toList();
  }

  static Diagram.Swatches legendOf(List<ServiceMode> modes) {
    return new Diagram.Swatches(modes.stream().map(mode -> mode.label).toList());
  }
}
