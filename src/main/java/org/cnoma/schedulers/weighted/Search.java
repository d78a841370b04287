package org.cnoma.schedulers.weighted;

/** How often a weighted scheduler looks for new pairs and helpers where RBs differ. */
public enum Search {
  /** When reports arrive, and between them around users that are new or whose weight has moved. */
  EACH_REPORT,
  /** In every TTI, and on every RB. */
  EACH_TTI
}
