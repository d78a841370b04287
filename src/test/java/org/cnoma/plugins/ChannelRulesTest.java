package org.cnoma.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.cnoma.campaign.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelRulesTest {
  private static final String CITY =
      """
      channel: {model: uma}
      layout: {sites: 7}
      radio: {resource_blocks: 4}
      users: {count: 14, arrivals_per_second: 50, mean_stay: 200ms}
      mobility: {model: random-waypoint, speed: 100km/h, update_period: 30ms}
      traces: {grants: true}
      """;

  /** A random loss for each link, a loss that grows with time, and Rayleigh block fading. */
  private static final String RULES =
      """
      public class Rules implements PathLossRule, FadingRule, Plugin %s {
        UniformRandomProvider random; Thread home;
        public boolean threadSafe() { return %b; }
        public void start(Context c) { random = c.random(); home = Thread.currentThread(); }
        void check() { if (!threadSafe() && Thread.currentThread() != home) throw new Error("another thread"); }
        public double lossDb(PathLossRule.Link link) { check(); return link.builtInLossDb() + 5 * random.nextDouble() + 20 * link.seconds(); }
        public void fade(FadingRule.Link link, double[] out) { check();
          for (int rb = 0; rb < out.length; rb++) out[rb] = -StrictMath.log(1 - random.nextDouble()); }
      """
          + Models.NO_STATE
          + "}";

  private static final String BOTH =
      "path_loss: {model: Rules.java}\nfading: {model: Rules.java}\n";

  @TempDir private Path folder;
  private Models models;

  @BeforeEach
  void makeModels() {
    models = new Models(folder);
  }

  @Test
  void theAerialBaseStationHasTheLossOfTheory() throws IOException {
    Path run =
        models.run(
            "channel: {model: free-space}\nlayout: {height: 101.5m}\n"
                + "users: {positions: [[0, 0, 1.5], [100, 0, 1.5], [0, 1000, 1.5]]}",
            "run",
            "--set",
            "path_loss.model=" + Models.EXAMPLES.resolve("AerialBaseStation.java"));
    // At 2 GHz Friis's law gives 38.462 dB + 20 lg(d). The elevations are 90, 45 and 5.711 degrees,
    // at which the line of sight has the probabilities 0.99998, 0.96769 and 0.05282.
    assertThat(
            Folders.rows(run, "users").stream()
                .mapToDouble(row -> Double.parseDouble(row.get("coupling_loss_db")))
                .toArray())
        .containsExactly(
            new double[] {78.462 + 1.000, 81.473 + 1.614, 98.506 + 18.996}, within(0.002));
  }

  @Test
  void theBuiltInLossChangesNothing() throws IOException {
    models.source(
        "Same",
        "class Same implements PathLossRule { public double lossDb(Link link) { return link.builtInLossDb(); } }");
    String yaml = CITY + "fading: {model: rayleigh}\n";
    assertThat(Models.traces(models.run(yaml + "path_loss: {model: Same.java}", "ruled")))
        .isEqualTo(Models.traces(models.run(yaml, "plain")));
  }

  @Test
  void aRuleSeesTheNearestCopyOfEachSite() throws IOException {
    models.source(
        "Friis",
        "class Friis implements PathLossRule { public double lossDb(Link l) { return"
            + " 20 * Math.log10(4 * Math.PI * l.distanceMetres() * l.frequencyHz() / 3e8); } }");
    String yaml = "channel: {model: free-space}\nlayout: {sites: 7}\n";
    List<CSVRecord> plain = Folders.rows(models.run(yaml, "plain"), "users");
    List<CSVRecord> ruled =
        Folders.rows(models.run(yaml + "path_loss: {model: Friis.java}", "ruled"), "users");
    for (int ue = 0; ue < 20; ue++) {
      assertThat(Double.parseDouble(ruled.get(ue).get("geometry_sinr_db")))
          .isCloseTo(Double.parseDouble(plain.get(ue).get("geometry_sinr_db")), within(1e-4));
    }
  }

  @Test
  void theLossOfAUserAtRestFollowsTheTimeAndKeepsItsDraw() throws IOException {
    models.source("Rules", RULES.formatted(", Stateful", true));
    double[] gains =
        Models.gains(
            models.run(
                "channel: {model: free-space}\nusers: {count: 1}\ntraces: {channel: true}\n"
                    + "mobility: {update_period: 50ms}\npath_loss: {model: Rules.java}",
                "run"),
            "bs");
    assertThat(gains[49]).isEqualTo(gains[0]);
    assertThat(10 * Math.log10(gains[0] / gains[50])).isCloseTo(20 * 0.05, within(1e-5));
  }

  @Test
  void fadingMultipliesTheMeanGainOfEachRb() throws IOException {
    models.source("Rules", RULES.formatted(", Stateful", true));
    String yaml = "channel: {model: free-space}\nusers: {count: 1}\ntraces: {channel: true}\n";
    double mean = Models.gains(models.run(yaml, "plain"), "bs")[0];
    double[] faded = Models.gains(models.run(yaml + "fading: {model: Rules.java}", "faded"), "bs");
    // An exponential gain lies below its mean with the probability 1 - 1/e.
    assertThat(faded).hasSize(100 * 50);
    assertThat((double) Arrays.stream(faded).filter(gain -> gain < mean).count() / faded.length)
        .isCloseTo(1 - 1 / Math.E, within(4 * 0.5 / Math.sqrt(faded.length)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {", Stateful | Resuming at TTI 100", "'' | Path loss Rules.java does not save"})
  void aRunResumesToTheSameBytes(String stateful, String notice) throws IOException {
    models.source("Rules", RULES.formatted(stateful, true));
    assertThat(models.resume(CITY + BOTH)).contains(notice);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void threadsChangeNoByteAndReachOnlyARuleThatIsSafe(boolean safe) throws IOException {
    models.source("Rules", RULES.formatted(", Stateful", safe));
    assertThat(Models.traces(models.run(CITY + BOTH, "three", "--threads", 3)))
        .isEqualTo(Models.traces(models.run(CITY + BOTH, "one", "--threads", 1)));
  }

  @Test
  void underClusteredFadingARuleShiftsEachGainByItsLoss() throws IOException {
    models.source(
        "Wall",
        "class Wall implements PathLossRule { public double lossDb(Link link) { return link.builtInLossDb() + 10; } }");
    String yaml =
        "channel: {model: umi}\nfading: {model: clustered}\nradio: {resource_blocks: 4}\n"
            + "users: {count: 2}\nmobility: {model: constant-velocity, update_period: 30ms}\n"
            + "traces: {channel: true}\n";
    double[] plain = Models.gains(models.run(yaml, "plain"), "bs");
    double[] ruled =
        Models.gains(models.run(yaml + "path_loss: {model: Wall.java}", "ruled"), "bs");
    assertThat(IntStream.range(0, plain.length).mapToObj(i -> plain[i] / ruled[i]))
        .hasSize(2 * 4 * 100)
        .allSatisfy(ratio -> assertThat(ratio).isCloseTo(10, within(0.01)));
  }

  @Test
  void underClusteredFadingARuledRunResumesToTheSameBytes() throws IOException {
    models.source("Rules", RULES.formatted(", Stateful", true));
    assertThat(models.resume(CITY + "fading: {model: clustered}\npath_loss: {model: Rules.java}"))
        .contains("Resuming at TTI 100");
  }

  @Test
  void anImpossibleValueEndsTheRunAndNamesThePlugin() throws IOException {
    models.source(
        "Bad",
        "class Bad implements PathLossRule, FadingRule {"
            + " public double lossDb(PathLossRule.Link link) { return -80; }"
            + " public void fade(FadingRule.Link link, double[] out) { out[0] = 1; } }");
    assertThat(models.failure(1, CITY + "path_loss: {model: Bad.java}"))
        .contains("error: path loss Bad.java, 0 s, site 0 to UE 0: lossDb gave -80.0");
    assertThat(models.attempt(CITY + "fading: {model: Bad.java}", "faded").err())
        .contains("error: fading Bad.java, TTI 0, band 1: fade wrote no value");
    assertThat(models.attempt("path_loss: {model: Bad.java}", "unplaced").err())
        .contains("path_loss.model: has no effect here");
  }
}
