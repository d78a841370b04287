package org.cnoma.schedulers.weighted;

import org.cnoma.settings.Setting;

/** How often a weighted scheduler looks for new pairs and helpers where RBs differ. */
public enum Search {
  /** When reports arrive, and between them around users that are new or whose weight has moved. */
  EACH_REPORT,
  /** In every TTI, and on every RB. */
  EACH_TTI;

  public static final Setting<Search> SETTING =
      Setting.choice(
          "scheduler.search",
          EACH_REPORT,
          "How pairs and helpers are searched for, with one antenna on a frequency-selective"
              + " channel: at each report on a sample of the RBs, or in each TTI on all RBs.");
}
