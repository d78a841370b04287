package org.cnoma.channel.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVRecord;
import org.cnoma.Shared;
import org.cnoma.campaign.Folders;
import org.cnoma.campaign.Run;
import org.cnoma.scenario.Scenario;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhysicalRunTest {
  /** Two cells that mirror each other, as in ns-3's test of LTE interference. */
  private static final String TWO_CELLS =
      """
      duration: 3ms
      radio: {frequency: 2120MHz, resource_blocks: 25, bs_power: 30dBm}
      channel: {model: free-space}
      layout: {height: 1.5m, positions: [[0, 0], [%2$s, %1$s]]}
      users: {positions: [[0, %1$s], [%2$s, 0]]}
      qos: {min_rate: 0}
      scheduler: {name: round-robin}
      """;

  @TempDir Path folder;

  @Test
  void twoCellsGiveTheSinrsOfNs3() throws IOException {
    List<String> rows = Files.readAllLines(Shared.file("reference/ns3-interference.csv"));
    assertThat(rows).hasSizeGreaterThan(10);
    for (String row : rows.subList(1, rows.size())) {
      double[] n = Arrays.stream(row.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      assertThat(decodedSinr(n[0], n[1])).as(row).isCloseTo(n[2], withinPercentage(0.01));
    }
  }

  @Test
  void aNearInterfererLeavesTheSquaredRatioOfTheDistances() {
    assertThat(decodedSinr(10, 30)).isCloseTo(9, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0s", "363ns"})
  void aLoneUserGetsTheErgodicCapacityOfRayleighFading(String delaySpread) {
    // The mean SNR is 10 dB: 30 dBm less 120 dB, over -174 dBm/Hz + 14 dB on 1 MHz.
    String yaml =
        """
        duration: 60s
        radio: {resource_blocks: 5, rb_bandwidth: 200kHz, bs_power: 30dBm, noise_figure: 14dB}
        channel: {model: log-distance, reference_loss: 120dB, exponent: 0}
        fading: {model: rayleigh, delay_spread: %s, min_speed: 200km/h}
        users: {count: 1}
        qos: {min_rate: 0}
        scheduler: {name: round-robin}
        """;
    double capacity = 2.9065; // log2(e) exp(1/10) E1(1/10)
    assertThat(efficiency(Scenario.parse(yaml.formatted(delaySpread))))
        .isCloseTo(capacity, withinPercentage(0.7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UMa", "UMi"})
  void theCalibrationExamplesMatchTheCurvesOf3gpp(String scenario) throws IOException {
    List<String> reference =
        Files.readAllLines(Shared.file("reference/tr38901-calibration-6ghz.csv"));
    Path out = folder.resolve("run");
    new Run()
        .start(example("calibration-" + scenario.toLowerCase(Locale.ROOT), "report=false"), out);
    List<CSVRecord> users = Folders.rows(out, "users");
    assertThat(users).hasSizeGreaterThanOrEqualTo(10_000);
    List<String> columns = List.of("coupling_loss_db", "geometry_sinr_db", "geometry_sir_db");
    double[] tolerancesDb = {1.5, 1.0, 0.7};
    List<String[]> curves =
        reference.stream()
            .filter(row -> row.startsWith(scenario))
            .map(row -> row.split(",", -1))
            .toList();
    for (int i = 0; i < columns.size(); i++) {
      String column = columns.get(i);
      double[] ours =
          users.stream()
              .mapToDouble(user -> Double.parseDouble(user.get(column)))
              .sorted()
              .toArray();
      for (int percent = 5; percent <= 95; percent++) {
        assertThat(ours[percent * ours.length / 100])
            .as("%s at %d%%", column, percent)
            .isCloseTo(Double.parseDouble(curves.get(percent)[3 + i]), within(tolerancesDb[i]));
      }
    }
  }

  @Test
  void relayingLiftsTheFarUserOutOfOutage() throws IOException {
    Summary relayed = new Run().start(example("edge-relay"), folder.resolve("relayed")).summary();
    Summary direct =
        new Run()
            .start(example("edge-relay", "scheduler.name=noma"), folder.resolve("direct"))
            .summary();
    assertThat(Folders.rows(folder.resolve("relayed"), "users").get(1).get("delivered_bits"))
        .isEqualTo("9000000");
    assertThat(relayed.get(Metric.QOS_VIOLATIONS)).hasValue(0);
    assertThat(Folders.rows(folder.resolve("direct"), "users").get(1).get("delivered_bits"))
        .isEqualTo("0");
    assertThat(direct.get(Metric.QOS_VIOLATIONS)).hasValue(1000);
  }

  @Test
  void inTheCityUsersRelayAndAreHandedOver() {
    Summary summary =
        new Run()
            .inMemory(example("urban-57-sectors", "duration=110ms", "mobility.update_period=100ms"))
            .summary();
    assertThat(summary.get(Metric.USERS)).hasValue(570);
    assertThat(summary.get(Metric.RELAY_ENERGY_J).orElseThrow()).isPositive();
    assertThat(summary.get(Metric.HANDOVERS).orElseThrow()).isPositive();
  }

  /**
   * The SINR at which blocks got through. Where the two cells tie, each user is a hair nearer its
   * own.
   */
  private static double decodedSinr(double servingMetres, double interfererMetres) {
    return Math.pow(
            2,
            efficiency(Scenario.parse(TWO_CELLS.formatted(servingMetres, interfererMetres + 1e-6))))
        - 1;
  }

  private static double efficiency(Scenario scenario) {
    return new Run().inMemory(scenario).summary().get(Metric.SPECTRAL_EFFICIENCY).orElseThrow();
  }

  private static Scenario example(String name, String... overrides) {
    return Scenario.load(Path.of("examples", name + ".yaml"), List.of(overrides));
  }
}
