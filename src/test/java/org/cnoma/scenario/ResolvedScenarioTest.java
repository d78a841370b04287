package org.cnoma.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.cnoma.campaign.Run;
import org.cnoma.settings.Settings;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A run folder holds its scenario with every default, and must be able to go on from that. */
class ResolvedScenarioTest {
  private static RandomScenarios scenarios;

  @BeforeAll
  static void readTable() throws IOException {
    scenarios = new RandomScenarios();
  }

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("cnoma.seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void resolvedFormIsAcceptedAndMeansTheSame(long seed) {
    Scenario given = scenarios.draw(seed);
    String resolved = given.settings().resolvedYaml();
    Summary expected = new Run().inMemory(given).summary();

    for (Settings again : List.of(Settings.parse(resolved), Settings.parse(resolved).asStored())) {
      Scenario read = Scenario.read(again);
      assertThat(read.settings().resolvedYaml()).isEqualTo(resolved);
      assertThat(read.traceSettings()).isEqualTo(given.traceSettings());
      assertThat(new Run().inMemory(read).summary())
          .as(given.settings().givenYaml())
          .isEqualTo(expected);
    }
  }

  @Test
  void drawnScenariosCoverTheModels() {
    List<String> unseen =
        new ArrayList<>(
            List.of(
                "groups:",
                "model: uma",
                "model: replay",
                "model: nr",
                "model: ftp3",
                "model: rician",
                "model: random-waypoint",
                "guaranteed_rate:",
                "tti: 8ms"));
    for (long seed = 1; seed <= 300 && !unseen.isEmpty(); seed++) {
      unseen.removeIf(scenarios.draw(seed).settings().givenYaml()::contains);
    }

    assertThat(unseen).isEmpty();
  }

  @Test
  void computedDefaultsAreWrittenOut() {
    String resolved =
        Scenario.parse(
                "{channel: {model: umi}, fading: {model: rician}, layout: {sites: 7}, link: {model: nr, numerology: 1}, harq: {retransmissions: 1}}")
            .settings()
            .resolvedYaml();

    assertThat(resolved)
        .contains("site_distance: 200m", "wrap_around: true", "model: hexagonal", "k_factor: 9dB")
        .contains("indoor_share: 0.8", "outer_loop: true", "feedback_delay: 2ms", "period: 500us");
  }

  @Test
  void defaultWindowThatIsNoWholeNumberOfTtisIsRoundedDown() {
    String yaml = "{duration: 960ms, radio: {tti: 8ms}, qos: {guaranteed_rate: 100Mbit/s%s}}";

    Scenario written = Scenario.parse(yaml.formatted(", window: 100ms"));

    // Nobody gets that rate, so each of 20 users misses it in each window of 12 TTIs.
    for (Scenario scenario : List.of(Scenario.parse(yaml.formatted("")), written)) {
      assertThat(new Run().inMemory(scenario).summary().get(Metric.GUARANTEED_RATE_VIOLATIONS))
          .hasValue(20 * 10);
    }
    assertThat(written.settings().warnings()).singleElement().asString().contains("rounded to 12");
    assertThatThrownBy(() -> Scenario.parse(yaml.formatted(", window: 50ms")))
        .hasMessageContaining("not a whole number of TTIs");
  }

  @Test
  void misspeltChannelModelDoesNotBlameTheSettingsOfTheModelThatWasMeant() {
    String yaml =
        """
        channel: {model: umma}
        layout: {sites: 7, sectros: 3}
        arrays: {bs_shape: "(1,4,2)"}
        mimo: {precoder: zero-forcing}
        groups: {cars: {ue: {car_share: 1}}}
        """;
    assertThatThrownBy(() -> Scenario.parse(yaml))
        .hasMessageContainingAll("did you mean uma?", "did you mean layout.sectors?")
        .hasMessageNotContaining("has no effect");
  }
}
