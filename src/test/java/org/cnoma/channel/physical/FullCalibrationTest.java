package org.cnoma.channel.physical;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.cnoma.Shared;
import org.cnoma.campaign.Folders;
import org.cnoma.campaign.Run;
import org.cnoma.channel.Placement;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.scenario.Scenario;
import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the clustered channel to 3GPP's calibration curves, from the 5th to the 95th percentile.
 * Each test prints its differences, which docs/validation.md gives.
 */
@Tag("slow")
class FullCalibrationTest {
  private static final int USERS = 10_000;
  private static final String FULL = "reference/tr38901-full-calibration.csv";
  private static final String IMT = "reference/imt2020-calibration.csv";

  private static final String CLUSTERED =
      """
      fading: {model: clustered}
      interference: {faded_cells: 0}
      """;

  @ParameterizedTest
  @ValueSource(strings = {"UMa", "UMi"})
  void examplesMatchConfigurationOne(String scenario, @TempDir Path folder) throws IOException {
    Curves curves = new Curves(FULL, scenario + ",6,1,");
    Path example =
        Path.of("examples/calibration-full-" + scenario.toLowerCase(Locale.ROOT) + ".yaml");
    new Run().start(Scenario.load(example, List.of("report=false")), folder.resolve("run"));
    List<CSVRecord> users = Folders.rows(folder.resolve("run"), "users");
    assertThat(users).hasSizeGreaterThanOrEqualTo(USERS);
    Function<String, DoubleStream> column =
        name -> users.stream().mapToDouble(user -> Double.parseDouble(user.get(name)));

    curves.assertWithin("coupling_gain_db", column.apply("coupling_loss_db").map(loss -> -loss), 2);
    curves.assertWithin("sir_db", column.apply("geometry_sir_db"), 1.5);
    assertThat(curves.differences("ds_ns", column.apply("delay_spread_ns")))
        .allMatch(percent -> percent >= -35 && percent <= 10);
    curves.assertWithin("asd_deg", column.apply("asd_deg"), 15);
    curves.assertWithin("zsd_deg", column.apply("zsd_deg"), 15);
    curves.assertWithin("asa_deg", column.apply("asa_deg"), 20);
    // The curves were made with other zenith spreads indoors, so only the median can agree.
    assertThat(curves.differences("zsa_deg", column.apply("zsa_deg")).get(9))
        .isBetween(-20.0, 20.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UMa", "UMi"})
  void fourElementsMatchConfigurationTwo(String scenario) throws IOException {
    Curves curves = new Curves(FULL, scenario + ",6,2,");
    String model = scenario.toLowerCase(Locale.ROOT);
    String network =
        """
        radio: {frequency: 6GHz}
        layout: {sites: 19, sectors: 3}
        channel: {shadowing: per-user}
        """;
    String arrays = "arrays: {bs_shape: '(2,2,1)', ue_shape: '(1,1,2)', ue_downtilt: 90deg}";
    Rig rig = new Rig(model, network + CLUSTERED + arrays, USERS).advance(1);

    List<double[]> eigenvalues = new ArrayList<>();
    for (int user = 0; user < USERS; user++) {
      SubbandMatrices matrices = rig.channel.spatial().orElseThrow().matrices(user, 0);
      double snrDb = 10 * Math.log10(pathGain(rig, user) / Rig.NOISE_WATTS);
      for (int subband = 0; subband < 13; subband += 4) {
        eigenvalues.add(
            Arrays.stream(eigenvalues(matrices, subband))
                .map(value -> 10 * Math.log10(value) - snrDb)
                .toArray());
      }
    }

    curves.assertWithin(
        "coupling_gain_db", places(rig).mapToDouble(place -> -place.couplingLossDb()), 2);
    curves.assertWithin("sir_db", places(rig).mapToDouble(Placement::geometrySirDb), 1);
    curves.assertWithin("eig1_db", eigenvalues.stream().mapToDouble(pair -> pair[0]), 0.7);
    curves.assertWithin("eig2_db", eigenvalues.stream().mapToDouble(pair -> pair[1]), 2);
    curves.assertWithin(
        "eig_ratio_db", eigenvalues.stream().mapToDouble(pair -> pair[0] - pair[1]), 2.5);
  }

  @Test
  void ruralMatchesTheCalibrationForImt2020() throws IOException {
    Curves curves = new Curves(IMT, "Rural_700M_ModelA,");
    String yaml =
        """
        radio: {frequency: 700MHz}
        layout: {sites: 19, sectors: 3, min_distance: 10m}
        antenna: {elements: 8, spacing: 0.8, tilt: 10deg}
        arrays: {bs_ports: 2, ue_ports: 2}
        channel: {shadowing: per-user}
        """;
    Rig rig = new Rig("rma", yaml + CLUSTERED, USERS);

    curves.assertWithin(
        "coupling_gain_db", places(rig).mapToDouble(place -> -place.couplingLossDb()), 2);
    curves.assertWithin("sinr_db", places(rig).mapToDouble(place -> sinrDb(place, 46)), 0.7);
  }

  @Test
  void officeMatchesTheCalibrationForImt2020() throws IOException {
    Curves curves = new Curves(IMT, "InH_4GHz_12TRxP_ModelB,");
    String yaml =
        """
        radio: {frequency: 4GHz}
        layout: {positions: %s}
        arrays: {bs_shape: '(1,1,2)', bs_element: indoor, bs_downtilt: 90deg, ue_ports: 2}
        channel: {shadowing: per-user}
        """;
    List<List<Integer>> sites =
        IntStream.range(0, 12)
            .mapToObj(i -> List.of(10 + 20 * (i % 6), 15 + 20 * (i / 6)))
            .toList();
    RandomStream random = new Seed(1).stream();
    String users =
        Rig.positions(
            USERS, i -> 120 * random.nextDouble() + ", " + 50 * random.nextDouble() + ", 1.5");
    Rig rig = new Rig("inh", yaml.formatted(sites) + users + CLUSTERED, USERS);

    curves.assertWithin(
        "coupling_gain_db", places(rig).mapToDouble(place -> -place.couplingLossDb()), 1);
    curves.assertWithin("sinr_db", places(rig).mapToDouble(place -> sinrDb(place, 21)), 1.2);
  }

  private static Stream<Placement> places(Rig rig) {
    return IntStream.range(0, USERS).mapToObj(rig::place);
  }

  /** The gain of the serving link without its antennas. */
  private static double pathGain(Rig rig, int userIndex) {
    PlacedUser user = ((PhysicalChannel) rig.channel).user(userIndex);
    return user.cellGains[user.cell] / user.rays().antennaGain(user.cell);
  }

  /** With a cell's power in dBm, and the noise of 10 MHz under a noise figure of 7 dB. */
  private static double sinrDb(Placement place, double dbm) {
    double snrDb = dbm - place.couplingLossDb() - (-174 + 70 + 7);
    return -10 * Math.log10(Math.pow(10, -snrDb / 10) + Math.pow(10, -place.geometrySirDb() / 10));
  }

  /** Those of H H^H for an H of two rows, the greater first. */
  private static double[] eigenvalues(SubbandMatrices h, int subband) {
    double first = 0;
    double second = 0;
    Complex product = Complex.ZERO;
    for (int port = 0; port < h.columns(); port++) {
      Complex a =
          new Complex(
              h.real()[h.start(0, port) + subband], h.imaginary()[h.start(0, port) + subband]);
      Complex b =
          new Complex(
              h.real()[h.start(1, port) + subband], h.imaginary()[h.start(1, port) + subband]);
      first += a.norm() * a.norm();
      second += b.norm() * b.norm();
      product = product.add(a.multiply(b.conjugate()));
    }
    double gap = Math.hypot((first - second) / 2, product.norm());
    return new double[] {(first + second) / 2 + gap, (first + second) / 2 - gap};
  }

  /** The rows of a reference file that start alike, and go on with metric, percentile and mean. */
  private static final class Curves {
    private final String start;
    private final List<String[]> rows;

    Curves(String file, String start) throws IOException {
      this.start = start;
      rows =
          Files.readAllLines(Shared.file(file)).stream()
              .filter(row -> row.startsWith(start))
              .map(row -> row.substring(start.length()).split(",", -1))
              .toList();
    }

    void assertWithin(String metric, DoubleStream ours, double tolerance) {
      assertThat(differences(metric, ours))
          .as(metric)
          .allMatch(difference -> Math.abs(difference) <= tolerance);
    }

    /** Ours less 3GPP's at each percentile: in dB for a level, and otherwise in percent. */
    List<Double> differences(String metric, DoubleStream ours) {
      double[] sorted = ours.sorted().toArray();
      List<Double> differences = new ArrayList<>();
      for (String[] row : rows) {
        if (row[0].equals(metric)) {
          double value = sorted[Integer.parseInt(row[1]) * sorted.length / 100];
          double reference = Double.parseDouble(row[2]);
          differences.add(
              metric.endsWith("_db") ? value - reference : 100 * (value / reference - 1));
        }
      }
      assertThat(differences).hasSize(19);
      System.out.printf(
          Locale.ROOT,
          "%s%s: %+.1f at the median, %+.1f at worst%n",
          start,
          metric,
          differences.get(9),
          Collections.max(differences, Comparator.comparingDouble(Math::abs)));
      return differences;
    }
  }
}
