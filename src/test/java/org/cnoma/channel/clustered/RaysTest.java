package org.cnoma.channel.clustered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cnoma.Shared;
import org.cnoma.channel.Pearson;
import org.cnoma.channel.geometry.Deployment;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaysTest {
  private static DirectPath path(double metres, double siteHeight, double userHeight) {
    DirectPath path = new DirectPath();
    path.set(new GroundPoint().set(metres, 0), siteHeight, userHeight);
    return path;
  }

  private static LargeScale medians(ClusterLaw law, DirectPath path) {
    LargeScale link = new LargeScale();
    law.largeScale().apply(new double[LargeScaleLaw.VARIABLES], path, link);
    return link;
  }

  private static ClusterLaw outdoors(Deployment deployment, boolean inSight) {
    return ClusterLaw.of(deployment, 3.5, /* indoor= */ false, inSight);
  }

  @Test
  void tableHasTheValuesOfTheReference() throws IOException {
    List<String> rows = Files.readAllLines(Shared.file("3gpp/spatial-parameters.csv"));
    assertThat(rows).hasSizeGreaterThan(500);
    for (String row : rows.subList(1, rows.size())) {
      String[] fields = row.split(",", -1);
      // The shadowing is that of the path loss.
      if (!fields[2].equals("sf_sigma") && !fields[2].equals("dist_sf")) {
        Deployment deployment = Deployment.valueOf(fields[0].toUpperCase(Locale.ROOT));
        double log = Math.log10(deployment == Deployment.UMA ? 28 : 29);
        assertThat(new ParameterTable(deployment, LinkState.valueOf(fields[1]), 28).get(fields[2]))
            .as(row)
            .isCloseTo(
                Double.parseDouble(fields[3]) + log * Double.parseDouble(fields[4]), within(1e-12));
      }
    }
  }

  @Test
  void parametersOfUmaStopChangingBelowSixGigahertz() {
    ClusterLaw law = outdoors(Deployment.UMA, false);
    LargeScale link = medians(law, path(200, 25, 1.5));

    assertThat(link.delaySpreadSeconds).isCloseTo(364.13e-9, within(0.01e-9));
    assertThat(new double[] {link.asd, link.asa, link.zsa})
        .containsExactly(new double[] {25.762, 74.114, 18.205}, within(0.001));
    assertThat(law.clusterDelaySeconds()).isCloseTo(3.910e-9, within(0.001e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "UMA, 200, 1.5, -3.1753",
    "UMA, 200, 13.5, -0.4584",
    "UMI, 100, 1.5, -1.9953",
    "RMA, 500, 1.5, -0.2282"
  })
  void raysWithoutALineOfSightLeaveAboveTheDirectPath(
      Deployment deployment, double metres, double height, double offset) {
    DirectPath path = path(metres, 25, height);
    assertThat(medians(outdoors(deployment, false), path).zenithOffset)
        .isCloseTo(offset, within(1e-4));
    assertThat(medians(outdoors(deployment, true), path).zenithOffset).isZero();
  }

  @Test
  void indoorUserHasTheZenithSpreadOfItsStateOutdoors() {
    DirectPath path = path(100, 25, 11.5);
    assertThat(medians(ClusterLaw.of(Deployment.UMA, 2, true, true), path).zsd)
        .isCloseTo(Math.pow(10, 0.75 - 0.21 - 0.1), within(1e-9));
    assertThat(medians(ClusterLaw.of(Deployment.UMA, 2, true, false), path).zsd)
        .isCloseTo(Math.pow(10, 0.9 - 0.21 - 0.1), within(1e-9));
  }

  @Test
  void kFactorOfNineDecibelsScalesDelaysAndAngles() {
    assertThat(Clusters.delayDivisor(9)).isCloseTo(0.409393, within(1e-6));
    assertThat(Clusters.azimuthFactor(9)).isCloseTo(0.7624, within(1e-4));
    assertThat(Clusters.zenithFactor(9)).isCloseTo(1.1358, within(1e-4));
    assertThat(Clusters.zenithFactor(-10)).isGreaterThan(0.4);
  }

  @Test
  void largeScaleParametersHaveTheCorrelationsOfTheTable() {
    LargeScaleLaw law = outdoors(Deployment.UMA, true).largeScale();
    RandomStream random = new Seed(1).stream();
    double[][] draws = new double[5][20_000];
    double[] normals = new double[LargeScaleLaw.VARIABLES];
    LargeScale link = new LargeScale();
    for (int i = 0; i < draws[0].length; i++) {
      Arrays.setAll(normals, variable -> random.nextGaussian());
      law.apply(normals, path(100, 25, 1.5), link);
      draws[0][i] = normals[LargeScaleLaw.SF];
      draws[1][i] = link.kFactorDb;
      draws[2][i] = Math.log(link.delaySpreadSeconds);
      draws[3][i] = Math.log(link.zsa);
      draws[4][i] = Math.log(link.zsd);
    }

    assertThat(Arrays.stream(draws).mapToDouble(other -> Pearson.of(draws[0], other)).toArray())
        .containsExactly(new double[] {1, 0, -0.4, -0.8, 0}, within(0.025));
    assertThat(Arrays.stream(draws).mapToDouble(other -> Pearson.of(draws[2], other)).toArray())
        .containsExactly(new double[] {-0.4, -0.4, 1, 0, -0.2}, within(0.025));
  }

  /** Each dropped cluster has less than 10^-2.5 of the power. */
  @ParameterizedTest
  @CsvSource({
    "UMA, true",
    "UMA, false",
    "UMI, true",
    "UMI, false",
    "RMA, true",
    "RMA, false",
    "INH, true",
    "INH, false"
  })
  void powersAddUpToOneAndTheTwoStrongestClustersHaveThreeTaps(
      Deployment deployment, boolean inSight) {
    ClusterLaw law = outdoors(deployment, inSight);
    DirectPath path = path(60, 10, 1.5);
    LargeScale link = medians(law, path);
    Rays rays = new Rays();
    for (int key = 0; key < 200; key++) {
      rays.draw(law, link, path, key);
      int kept = rays.count / Rays.PER_CLUSTER;

      assertThat(Arrays.stream(rays.powers, 0, rays.count).sum())
          .isBetween(1 - 1e-9 - (law.clusters() - kept) * Math.pow(10, -2.5), 1 + 1e-9);
      assertThat(rays.taps).isEqualTo(kept + 2 * Math.min(2, kept) + (inSight ? 1 : 0));
      if (inSight) {
        double k = Math.pow(10, link.kFactorDb / 10);
        assertThat(rays.powers[rays.count - 1]).isCloseTo(k / (1 + k), within(1e-9));
      }
    }
  }

  @Test
  void raysOfAClusterHaveItsSpread() {
    ClusterLaw law = outdoors(Deployment.UMA, false);
    DirectPath path = path(200, 25, 1.5);
    Rays rays = new Rays();
    rays.draw(law, medians(law, path), path, 1);

    assertThat(RaySpreads.ofAngles(rays.arrivalAzimuths, rays.powers, Rays.PER_CLUSTER))
        .isCloseTo(15 * 1.00004, withinPercentage(0.001));
  }

  @Test
  void angleSpreadCutsTheCircleWhereThatGivesTheLeast() {
    assertThat(RaySpreads.ofAngles(new double[] {350, 10}, new double[] {1, 1}, 2))
        .isCloseTo(10, within(1e-9));
    assertThat(RaySpreads.ofAngles(new double[] {170, -150}, new double[] {3, 1}, 2))
        .isCloseTo(10 * Math.sqrt(3), within(1e-9));
  }
}
