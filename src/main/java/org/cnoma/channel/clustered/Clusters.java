package org.cnoma.channel.clustered;

import org.cnoma.channel.propagation.Decibels;
import org.cnoma.state.RandomStream;

/**
 * The delays, powers and mean angles of a link's clusters: steps 5 to 7 of TR 38.901, clause 7.5.
 * An instance is reused.
 */
final class Clusters {
  static final int MAX_CLUSTERS = 20;

  private static final double LN_10 = 2.302585092994046;

  /** A cluster that is 25 dB below the strongest is dropped. */
  private static final double WEAKEST_SHARE = 0.0031622776601683794;

  /**
   * The least K factor in the scalings of the angles, whose polynomials cross zero near -10 dB and
   * -20 dB.
   */
  private static final double LEAST_K_IN_SCALINGS_DB = -8;

  int count;

  /** The share of the power that the direct ray has. */
  double directShare;

  /** In rising order, from 0. */
  final double[] delaySeconds = new double[MAX_CLUSTERS];

  /** The shares of the scattered power. That of a dropped cluster is 0. */
  final double[] powers = new double[MAX_CLUSTERS];

  // In degrees.
  final double[] departureAzimuths = new double[MAX_CLUSTERS];
  final double[] departureZeniths = new double[MAX_CLUSTERS];
  final double[] arrivalAzimuths = new double[MAX_CLUSTERS];
  final double[] arrivalZeniths = new double[MAX_CLUSTERS];

  // The two strongest clusters.
  int strongest;
  int second;

  /** Minus the logarithm of a cluster's power over the greatest, with the direct ray's added. */
  private final double[] weakness = new double[MAX_CLUSTERS];

  private boolean direct;

  void draw(ClusterLaw law, LargeScale link, DirectPath path, RandomStream random) {
    count = law.clusters();
    direct = law.hasDirectRay();
    double k = direct ? Decibels.toRatio(link.kFactorDb) : 0;
    directShare = k / (1 + k);
    drawDelaysAndPowers(law, link, random);
    weigh();
    double azimuthScaling = law.azimuthScaling() * (direct ? azimuthFactor(link.kFactorDb) : 1);
    double zenithScaling = law.zenithScaling() * (direct ? zenithFactor(link.kFactorDb) : 1);
    drawAzimuths(departureAzimuths, path.azimuth, link.asd, azimuthScaling, random);
    drawAzimuths(arrivalAzimuths, path.azimuth + 180, link.asa, azimuthScaling, random);
    drawZeniths(departureZeniths, path.zenith + link.zenithOffset, link.zsd, zenithScaling, random);
    double arrival = law.state() == LinkState.O2I ? 90 : 180 - path.zenith;
    drawZeniths(arrivalZeniths, arrival, link.zsa, zenithScaling, random);
    dropWeakClusters();
  }

  /** Equation 7.5-3, by which a direct ray leaves the delay spread as it was drawn. */
  static double delayDivisor(double kDb) {
    return 0.7705 + kDb * (-0.0433 + kDb * (0.0002 + kDb * 0.000017));
  }

  /** Equation 7.5-10. */
  static double azimuthFactor(double kDb) {
    double k = Math.max(kDb, LEAST_K_IN_SCALINGS_DB);
    return 1.1035 + k * (-0.028 + k * (-0.002 + k * 0.0001));
  }

  /** Equation 7.5-15. */
  static double zenithFactor(double kDb) {
    double k = Math.max(kDb, LEAST_K_IN_SCALINGS_DB);
    return 1.3086 + k * (0.0339 + k * (-0.0077 + k * 0.0002));
  }

  /** The gaps between sorted exponential variates are exponential too, which spares the sorting. */
  private void drawDelaysAndPowers(ClusterLaw law, LargeScale link, RandomStream random) {
    double unit =
        law.delayScaling() * link.delaySpreadSeconds / (direct ? delayDivisor(link.kFactorDb) : 1);
    double delay = 0;
    double sum = 0;
    for (int n = 0; n < count; n++) {
      delay += n == 0 ? 0 : random.nextExponential() / (count - n);
      delaySeconds[n] = unit * delay;
      double decayDb = (10 / LN_10) * (law.delayScaling() - 1) * delay;
      powers[n] = Decibels.toRatio(-decayDb - law.powerSigmaDb() * random.nextGaussian());
      sum += powers[n];
    }
    for (int n = 0; n < count; n++) {
      powers[n] /= sum;
    }
  }

  private void weigh() {
    double greatest = 0;
    for (int n = 0; n < count; n++) {
      weakness[n] = (1 - directShare) * powers[n] + (n == 0 ? directShare : 0);
      greatest = Math.max(greatest, weakness[n]);
    }
    for (int n = 0; n < count; n++) {
      weakness[n] = (LN_10 / 10) * Decibels.of(greatest / weakness[n]);
    }
  }

  private void drawAzimuths(
      double[] angles, double centre, double spread, double scaling, RandomStream random) {
    for (int n = 0; n < count; n++) {
      angles[n] = 2 * (spread / 1.4) * Math.sqrt(weakness[n]) / scaling;
    }
    scatter(angles, centre, spread, random);
  }

  private void drawZeniths(
      double[] angles, double centre, double spread, double scaling, RandomStream random) {
    for (int n = 0; n < count; n++) {
      angles[n] = spread * weakness[n] / scaling;
    }
    scatter(angles, centre, spread, random);
  }

  /** Puts each angle on a random side of the centre. With a direct ray, the first lies on it. */
  private void scatter(double[] angles, double centre, double spread, RandomStream random) {
    for (int n = 0; n < count; n++) {
      angles[n] =
          (random.nextBoolean() ? angles[n] : -angles[n]) + spread / 7 * random.nextGaussian();
    }
    double shift = direct ? centre - angles[0] : centre;
    for (int n = 0; n < count; n++) {
      angles[n] += shift;
    }
  }

  private void dropWeakClusters() {
    strongest = powers[1] > powers[0] ? 1 : 0;
    second = 1 - strongest;
    for (int n = 2; n < count; n++) {
      if (powers[n] > powers[strongest]) {
        second = strongest;
        strongest = n;
      } else if (powers[n] > powers[second]) {
        second = n;
      }
    }
    double least = WEAKEST_SHARE * powers[strongest];
    for (int n = 0; n < count; n++) {
      powers[n] = powers[n] < least ? 0 : powers[n];
    }
  }
}
