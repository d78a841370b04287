package org.cnoma.channel.clustered;

import org.cnoma.channel.geometry.Deployment;

/**
 * What TR 38.901 says of the links of one scenario and state.
 *
 * @param delayScaling r_tau, the spread of the clusters' delays over the RMS delay spread
 * @param powerSigmaDb zeta, the shadowing of one cluster
 * @param clusterDelaySeconds the delay spread within a cluster
 * @param clusterAsd with the next two, the angle spreads within a cluster, in degrees
 * @param azimuthScaling C_phi
 * @param zenithScaling C_theta
 * @param xprMeanDb with the next, the law of a ray's cross-polar ratio
 */
record ClusterLaw(
    LinkState state,
    LargeScaleLaw largeScale,
    int clusters,
    double delayScaling,
    double powerSigmaDb,
    double clusterDelaySeconds,
    double clusterAsd,
    double clusterAsa,
    double clusterZsa,
    double azimuthScaling,
    double zenithScaling,
    double xprMeanDb,
    double xprSigmaDb) {
  /** The law for a user indoors or not, whose link has a line of sight outdoors or not. */
  static ClusterLaw of(Deployment deployment, double gigahertz, boolean indoor, boolean inSight) {
    LinkState outside = inSight ? LinkState.LOS : LinkState.NLOS;
    LinkState state = indoor ? LinkState.O2I : outside;
    ParameterTable table = new ParameterTable(deployment, state, gigahertz);
    return new ClusterLaw(
        state,
        new LargeScaleLaw(deployment, state, outside, gigahertz),
        (int) table.get("clusters"),
        table.get("r_tau"),
        table.get("zeta"),
        Math.max(0.25, table.get("c_ds")) * 1e-9,
        table.get("c_asd"),
        table.get("c_asa"),
        table.get("c_zsa"),
        table.get("c_phi"),
        table.get("c_theta"),
        table.get("xpr_mu"),
        table.get("xpr_sigma"));
  }

  boolean hasDirectRay() {
    return state == LinkState.LOS;
  }

  /** A tap for each cluster, two more for each of the two strongest, and one for a direct ray. */
  int maxTaps() {
    return clusters + 4 + (hasDirectRay() ? 1 : 0);
  }
}
