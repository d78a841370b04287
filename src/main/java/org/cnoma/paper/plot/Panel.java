package org.cnoma.paper.plot;

import java.util.List;

/** One pair of axes and its curves. */
public record Panel(
    String horizontalLabel, String verticalLabel, Scale scale, List<Series> series) {
  /** The spacing of the vertical axis. */
  public enum Scale {
    LINEAR,
    LOGARITHMIC
  }
}
