package org.cnoma.channel.clustered;

import java.util.List;
import org.cnoma.channel.geometry.Deployment;
import org.cnoma.channel.propagation.Decibels;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.FastMath;

/**
 * The joint law of a link's large-scale parameters: step 4 of TR 38.901, clause 7.5. The K factor
 * and the logarithms of the five spreads are normal, and correlated with each other and with the
 * shadowing.
 */
final class LargeScaleLaw {
  // The variables. Shadowing comes first, so that its own map alone decides it.
  static final int SF = 0;
  static final int K = 1;
  static final int DS = 2;
  static final int ASD = 3;
  static final int ASA = 4;
  static final int ZSD = 5;
  static final int ZSA = 6;
  static final int VARIABLES = 7;

  private static final List<String> NAMES = List.of("sf", "k", "ds", "asd", "asa", "zsd", "zsa");
  private static final double MAX_AZIMUTH_SPREAD = 104;
  private static final double MAX_ZENITH_SPREAD = 52;

  private final Deployment deployment;
  private final boolean direct;

  /** Whether the mean zenith of departure is that of the direct path. */
  private final boolean noZenithOffset;

  private final double logFrequency;
  private final double[] means = new double[VARIABLES];
  private final double[] deviations = new double[VARIABLES];
  private final double[] decorrelationMetres = new double[VARIABLES];

  /** The lower Cholesky factor of the correlations. */
  private final double[][] factor;

  private final double zsdPerKilometre;
  private final double zsdPerMetreOfHeight;
  private final double zsdFloor;

  /** The law of a state. In UMa and UMi an indoor user's ZSD is that of the state outside. */
  LargeScaleLaw(Deployment deployment, LinkState state, LinkState outside, double gigahertz) {
    this.deployment = deployment;
    direct = state == LinkState.LOS;
    LinkState zenithState = deployment == Deployment.RMA ? state : outside;
    noZenithOffset = zenithState == LinkState.LOS || deployment == Deployment.INH;
    ParameterTable table = new ParameterTable(deployment, state, gigahertz);
    ParameterTable zenith = new ParameterTable(deployment, zenithState, gigahertz);
    logFrequency = table.logFrequency();
    for (int i = direct ? K : DS; i < VARIABLES; i++) {
      means[i] = (i == ZSD ? zenith : table).get(NAMES.get(i) + "_mu");
      deviations[i] = (i == ZSD ? zenith : table).get(NAMES.get(i) + "_sigma");
      decorrelationMetres[i] = table.get("dist_" + NAMES.get(i));
    }
    factor = choleskyFactor(table);
    zsdPerKilometre = zenith.get("zsd_mu_per_km", 0);
    zsdPerMetreOfHeight = zenith.get("zsd_mu_per_m", 0);
    zsdFloor = zenith.get("zsd_mu_floor", Double.NEGATIVE_INFINITY);
  }

  private static double[][] choleskyFactor(ParameterTable table) {
    RealMatrix correlations = MatrixUtils.createRealIdentityMatrix(VARIABLES);
    for (int i = 0; i < VARIABLES; i++) {
      for (int j = 0; j < i; j++) {
        double correlation = table.get("corr_" + NAMES.get(j) + "_" + NAMES.get(i), 0);
        correlations.setEntry(i, j, correlation);
        correlations.setEntry(j, i, correlation);
      }
    }
    return new CholeskyDecomposition(correlations).getL().getData();
  }

  /** The distance over which a variable's map decorrelates, or 0 if it has no map of its own. */
  double decorrelationMetres(int variable) {
    return decorrelationMetres[variable];
  }

  /** Works out a link's parameters from independent standard normals, one for each variable. */
  void apply(double[] normals, DirectPath path, LargeScale out) {
    double zsdMean =
        Math.max(
            zsdFloor,
            means[ZSD]
                + zsdPerKilometre * path.groundMetres / 1000
                + zsdPerMetreOfHeight * heightTerm(path));
    out.kFactorDb = direct ? means[K] + deviation(K, normals) : Double.NEGATIVE_INFINITY;
    out.delaySpreadSeconds = power(means[DS] + deviation(DS, normals));
    out.asd = Math.min(MAX_AZIMUTH_SPREAD, power(means[ASD] + deviation(ASD, normals)));
    out.asa = Math.min(MAX_AZIMUTH_SPREAD, power(means[ASA] + deviation(ASA, normals)));
    out.zsd = Math.min(MAX_ZENITH_SPREAD, power(zsdMean + deviation(ZSD, normals)));
    out.zsa = Math.min(MAX_ZENITH_SPREAD, power(means[ZSA] + deviation(ZSA, normals)));
    out.clusterZsd = 0.375 * power(zsdMean);
    out.zenithOffset = noZenithOffset ? 0 : zenithOffset(path.groundMetres, path.userHeightMetres);
  }

  private double deviation(int variable, double[] normals) {
    double sum = 0;
    for (int i = 0; i <= variable; i++) {
      sum += factor[variable][i] * normals[i];
    }
    return deviations[variable] * sum;
  }

  private double heightTerm(DirectPath path) {
    if (deployment != Deployment.UMI) {
      return path.userHeightMetres - 1.5;
    }
    double rise = path.userHeightMetres - path.siteHeightMetres;
    return noZenithOffset ? Math.abs(rise) : Math.max(rise, 0);
  }

  /** Tables 7.5-7 to 7.5-9, in degrees, for a ground distance d2 and a user's height hU. */
  private double zenithOffset(double d2, double hU) {
    double l = logFrequency;
    return switch (deployment) {
      case UMA ->
          7.66 * l
              - 5.96
              - power(
                  (0.208 * l - 0.782) * lg(Math.max(25, d2)) + 2.03 - 0.13 * l - 0.07 * (hU - 1.5));
      case UMI -> -power(3.3 - 1.5 * lg(Math.max(10, d2)));
      default -> (FastMath.atan2(31.5, d2) - FastMath.atan2(33.5, d2)) * (180 / Math.PI);
    };
  }

  private static double power(double exponent) {
    return Decibels.toRatio(10 * exponent);
  }

  private static double lg(double x) {
    return Decibels.of(x) / 10;
  }
}
