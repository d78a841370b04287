package org.cnoma.channel.propagation;

/** The loss between an indoor user and the sites, as in TR 38.901, clause 7.4.3.1. */
enum WallModel {
  /**
   * Table 7.4.3-3, for UMa and UMi below 6 GHz: 20 dB, and a depth that is uniform up to 25 m and
   * drawn for each site.
   */
  LEGACY,

  /**
   * Table 7.4.3-2: a low-loss or a high-loss wall that depends on the frequency, a normal term, and
   * one depth towards all sites.
   */
  LOW_HIGH
}
