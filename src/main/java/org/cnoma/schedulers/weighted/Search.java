package org.cnoma.schedulers.weighted;

import org.cnoma.settings.Setting;

/** How often a weighted scheduler looks for new pairs and helpers where RBs differ. */
public enum Search {
  /** When reports arrive, and between them around users that are new or whose weight has moved. */
  EACH_REPORT,
  /** In every TTI, and on every RB. */
  EACH_TTI;

  /** A weight that has risen or fallen by this factor calls for a new search. */
  private static final double WEIGHT_DRIFT = 1.1;

  public static final Setting<Search> SETTING =
      Setting.choice(
          "scheduler.search",
          EACH_REPORT,
          "Whether pairs and helpers are searched for only when reports arrive, or in each TTI."
              + " With one antenna, each-report also looks at only a sample of the RBs. It has no"
              + " effect where all RBs of one antenna are alike.");

  /** Whether a user's weight has moved so far since a search that it needs a new one. */
  public static boolean hasMoved(double weightThen, double weightNow) {
    return weightNow > WEIGHT_DRIFT * weightThen || weightThen > WEIGHT_DRIFT * weightNow;
  }
}
