package org.cnoma.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.cnoma.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The runs that release 1 stopped in mid-run open and go on. These tests hold however a built-in
 * scheduler improves, and whatever new runs gain in columns, keys or defaults.
 */
class StoredRunTest {
  @TempDir Path temp;

  static Stream<Path> runs() throws IOException {
    try (Stream<Path> files = Files.walk(StoredRuns.FOLDER.getParent(), 3)) {
      return files
          .filter(file -> file.endsWith("checkpoint.bin"))
          .map(Path::getParent)
          .filter(folder -> folder.toString().contains("release-"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("runs")
  void storedRunOfAnyReleaseIsAnalysedAsFarAsItGoes(Path stored) throws IOException {
    Path run = StoredRuns.copy(stored, temp);
    List<CSVRecord> rows = Folders.rows(run, "throughput");

    assertThat(Cli.succeed("query", run, "SELECT count(*) AS n FROM throughput").lines())
        .containsExactly("n", "" + rows.size());
    if (!rows.isEmpty()) {
      Map<String, String> analysis = StoredRuns.numbers(Cli.succeed("analyze", run, "--json"));
      double end = Double.parseDouble(analysis.get("to_s"));
      List<CSVRecord> used =
          rows.stream().filter(row -> Double.parseDouble(row.get("time_s")) <= end).toList();
      assertThat(used.size()).isGreaterThanOrEqualTo(rows.size() / 2);
      assertThat(Double.parseDouble(analysis.get("delivered_bits")))
          .isEqualTo(Folders.sum(used, "bits"));
    }
    assertThat(Folders.digests(run)).isEqualTo(Folders.digests(stored));
  }

  @ParameterizedTest
  @CsvSource({
    "umi-handover, 255",
    "uma-files, 255",
    "rma-vehicles, 127",
    "inh-office, 127",
    "log-distance, 127",
    "free-space-arrivals, 127",
    "snr-log, 127",
    "fading-file, 127",
    "precision, 126",
    "compressed-killed, 63",
    "pairing-rule, 127"
  })
  void pluginWithStateGoesOnFromItsCheckpointToTheSameBytes(String name, int checkpointTti)
      throws IOException {
    Path run = StoredRuns.copy(name, temp);

    assertThat(StoredRuns.resume(run)).contains("Resuming at TTI " + checkpointTti + ".");
    StoredRuns.assertAsUnbroken(StoredRuns.FOLDER.resolve(name), run);
  }

  @ParameterizedTest
  @CsvSource({"no-state", "no-state-killed", "power-rule", "program"})
  void pluginWithoutStateIsReplayedToTheSameBytes(String name) throws IOException {
    Path run = StoredRuns.copy(name, temp);

    assertThat(StoredRuns.resume(run)).anyMatch(notice -> notice.contains("is replayed"));
    StoredRuns.assertAsUnbroken(StoredRuns.FOLDER.resolve(name), run);
  }

  @ParameterizedTest
  @CsvSource({"cnoma-killed, 127, 600", "cnoma-qos, 176, 400", "equal-throughput, 127, 200"})
  void builtInSchedulerGoesOnFromItsCheckpointAndLosesNothing(
      String name, int checkpointTti, String ttis) throws IOException {
    Path run = StoredRuns.copy(name, temp);

    assertThat(StoredRuns.resume(run)).contains("Resuming at TTI " + checkpointTti + ".");
    assertThat(StoredRuns.summary(run)).containsEntry("ttis", ttis);
    StoredRuns.assertNothingLost(StoredRuns.FOLDER.resolve(name), run, checkpointTti / 1000.0);
    StoredRuns.assertBalancedAndAnalysed(run);
  }

  @Test
  void runWhoseScenarioReleaseOneRefusedGoesOn() throws IOException {
    Path run = StoredRuns.copy("default-window", temp);

    assertThat(StoredRuns.resume(run)).anyMatch(notice -> notice.startsWith("Resuming at TTI"));
    assertThat(StoredRuns.summary(run)).containsEntry("ttis", "100");
    StoredRuns.assertBalancedAndAnalysed(run);
  }
}
