package org.cnoma.channel.clustered;

/** The large-scale parameters of one link, with angles in degrees. An instance is reused. */
final class LargeScale {
  /** Minus infinity without a direct ray. */
  double kFactorDb;

  double delaySpreadSeconds;

  // The spreads of azimuth and of zenith, at departure and at arrival.
  double asd;
  double asa;
  double zsd;
  double zsa;

  /** The zenith spread of departure within a cluster. */
  double clusterZsd;

  /** How far the mean zenith of departure lies from that of the direct path. */
  double zenithOffset;
}
