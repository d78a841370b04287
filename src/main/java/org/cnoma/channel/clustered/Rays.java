package org.cnoma.channel.clustered;

import org.cnoma.channel.array.Turns;
import org.cnoma.channel.propagation.Decibels;
import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;

/**
 * The rays between a site and a user: steps 7 to 9 of TR 38.901, clause 7.5. Rays of one delay form
 * a tap, and lie next to each other. An instance is reused.
 */
final class Rays {
  static final int PER_CLUSTER = 20;
  static final int MAX_TAPS = Clusters.MAX_CLUSTERS + 4;
  static final int MAX_RAYS = Clusters.MAX_CLUSTERS * PER_CLUSTER + 1;

  /**
   * The offsets of table 7.5-3, for a spread of 1. They are in the order of table 7.5-5's three
   * sub-clusters: rays 1 to 8, 19 and 20, then 9 to 12, 17 and 18, and then 13 to 16.
   */
  private static final double[] OFFSETS = {
    0.0447, -0.0447, 0.1413, -0.1413, 0.2492, -0.2492, 0.3715, -0.3715, 2.1551, -2.1551,
    0.5129, -0.5129, 0.6797, -0.6797, 1.5195, -1.5195, 0.8844, -0.8844, 1.1481, -1.1481
  };

  private static final int[] SUBCLUSTER_STARTS = {0, 10, 16, PER_CLUSTER};

  int count;
  int taps;

  /** Whether the last ray is a direct one. It has a tap of its own. */
  private boolean hasDirectRay;

  // By tap. The first rays end with the number of all rays.
  final double[] delaySeconds = new double[MAX_TAPS];
  final int[] firstRays = new int[MAX_TAPS + 1];

  // By ray. The powers add up to 1 but for the dropped clusters, and angles are in degrees.
  final double[] powers = new double[MAX_RAYS];
  final double[] departureAzimuths = new double[MAX_RAYS];
  final double[] departureZeniths = new double[MAX_RAYS];
  final double[] arrivalAzimuths = new double[MAX_RAYS];
  final double[] arrivalZeniths = new double[MAX_RAYS];

  /** The power that changes its polarisation over that which keeps it: the inverse of the XPR. */
  final double[] crossPolar = new double[MAX_RAYS];

  /** Decides the rays' phases. */
  long phaseKey;

  private final Clusters clusters = new Clusters();
  private final RandomStream random = new Seed(0).stream();

  /** Draws the rays that belong to a key. */
  void draw(ClusterLaw law, LargeScale link, DirectPath path, long key) {
    random.restart(key);
    phaseKey = random.nextLong();
    clusters.draw(law, link, path, random);
    count = 0;
    taps = 0;
    for (int n = 0; n < clusters.count; n++) {
      if (clusters.powers[n] > 0) {
        addCluster(law, link, n);
      }
    }
    hasDirectRay = law.hasDirectRay();
    if (hasDirectRay) {
      addDirectRay(path);
    }
    firstRays[taps] = count;
  }

  boolean isDirect(int ray) {
    return hasDirectRay && ray == count - 1;
  }

  private void addCluster(ClusterLaw law, LargeScale link, int n) {
    int first = count;
    for (double offset : OFFSETS) {
      powers[count] = (1 - clusters.directShare) * clusters.powers[n] / PER_CLUSTER;
      departureAzimuths[count] = clusters.departureAzimuths[n] + law.clusterAsd() * offset;
      departureZeniths[count] = fold(clusters.departureZeniths[n] + link.clusterZsd * offset);
      arrivalAzimuths[count] = clusters.arrivalAzimuths[n] + law.clusterAsa() * offset;
      arrivalZeniths[count] = fold(clusters.arrivalZeniths[n] + law.clusterZsa() * offset);
      crossPolar[count++] =
          Decibels.toRatio(-law.xprMeanDb() - law.xprSigmaDb() * random.nextGaussian());
    }
    if (n != clusters.strongest && n != clusters.second) {
      addTap(clusters.delaySeconds[n], first, count);
      return;
    }
    for (int part = 0; part < 3; part++) {
      addTap(
          clusters.delaySeconds[n] + 1.28 * part * law.clusterDelaySeconds(),
          first + SUBCLUSTER_STARTS[part],
          first + SUBCLUSTER_STARTS[part + 1]);
    }
  }

  /** Makes a tap of some rays, and pairs their four angles at random. */
  private void addTap(double seconds, int from, int to) {
    delaySeconds[taps] = seconds;
    firstRays[taps++] = from;
    for (int ray = to - 1; ray > from; ray--) {
      // Each 21 bits pick the ray with which one angle is swapped.
      long bits = random.nextLong();
      int choices = ray - from + 1;
      swap(departureZeniths, ray, from + pick(bits, choices));
      swap(arrivalAzimuths, ray, from + pick(bits >>> 21, choices));
      swap(arrivalZeniths, ray, from + pick(bits >>> 42, choices));
    }
  }

  private void addDirectRay(DirectPath path) {
    delaySeconds[taps] = 0;
    firstRays[taps++] = count;
    powers[count] = clusters.directShare;
    departureAzimuths[count] = path.azimuth;
    departureZeniths[count] = path.zenith;
    arrivalAzimuths[count] = path.azimuth + 180;
    arrivalZeniths[count] = 180 - path.zenith;
    crossPolar[count++] = 0;
  }

  /** Brings a zenith between 0 and 180 degrees. */
  private static double fold(double zenith) {
    return Math.abs(zenith - 360 * Math.rint(zenith * Turns.PER_DEGREE));
  }

  private static int pick(long bits, int choices) {
    return (((int) bits & 0x1fffff) * choices) >>> 21;
  }

  private static void swap(double[] values, int i, int j) {
    double kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}
