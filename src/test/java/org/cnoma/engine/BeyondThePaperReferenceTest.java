package org.cnoma.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cnoma.References.number;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.cnoma.References;
import org.junit.jupiter.api.Test;

class BeyondThePaperReferenceTest {
  private static String constant(String word) {
    return word.toUpperCase(Locale.ROOT);
  }

  @Test
  void everyWeightedPairMatchesNumericalSearch() throws IOException {
    List<CSVRecord> rows =
        References.rows("pair-cases.csv").stream()
            .filter(row -> number(row, "weight_strong") != number(row, "weight_weak"))
            .toList();
    assertThat(rows).isNotEmpty();
    for (CSVRecord row : rows) {
      double power = number(row, "bs_power");
      PairProblem pair =
          new PairProblem()
              .gains(
                  power * number(row, "gain_strong"),
                  power * number(row, "gain_weak"),
                  number(row, "gain_d2d"),
                  number(row, "gain_si"))
              .relayBudget(number(row, "relay_budget"))
              .minRates(number(row, "min_rate_strong"), number(row, "min_rate_weak"))
              .weights(number(row, "weight_strong"), number(row, "weight_weak"));
      Mode mode = Mode.valueOf(constant(row.get("mode")));
      RelayControl control = RelayControl.valueOf(constant(row.get("relay_control")));
      PairSolution found = new PairSolution();

      boolean feasible = new PowerControl(mode, control).solve(pair, found);

      assertThat(feasible).as(row.get("id")).isEqualTo(row.get("best_feasible").equals("true"));
      if (feasible) {
        assertThat(pair.weightStrong() * found.rateStrong() + pair.weightWeak() * found.rateWeak())
            .as(row.get("id"))
            .isCloseTo(number(row, "best_objective"), withinPercentage(1e-4));
      }
    }
  }

  @Test
  void freePairingMatchesNetworkxInEveryCell() throws IOException {
    List<String> lines = Files.readAllLines(References.file("cell-cases.jsonl"));
    assertThat(lines).isNotEmpty();
    ObjectMapper json = new ObjectMapper();
    for (String line : lines) {
      JsonNode given = json.readTree(line);
      Mode mode = Mode.valueOf(constant(given.get("mode").asText()));
      Matching matching = new Matching();

      new CellSolver(mode, RelayControl.ADAPTIVE, Pairing.FREE)
          .solve(cell(given), new SplitMix64(1L), matching);

      JsonNode best = given.get("best_free");
      assertThat(IntStream.range(0, matching.size()).filter(i -> matching.solution(i).feasible()))
          .as("cell %s", given.get("id"))
          .hasSize(best.get("pairs").asInt());
      assertThat(matching.sumRate()).isCloseTo(best.get("sum_rate").asDouble(), within(1e-6));
    }
  }

  private static CellProblem cell(JsonNode given) {
    CellProblem cell = new CellProblem().reset(given.get("gains").size());
    for (int user = 0; user < cell.users(); user++) {
      cell.setUser(
              user,
              given.get("bs_power").asDouble() * given.get("gains").get(user).asDouble(),
              given.get("si_gains").get(user).asDouble(),
              given.get("relay_budget").asDouble(),
              RelayAbility.FD)
          .setMinRate(user, given.get("min_rate").asDouble());
    }
    return cell.d2d((strong, weak) -> given.get("d2d_gains").get(strong).get(weak).asDouble());
  }
}
