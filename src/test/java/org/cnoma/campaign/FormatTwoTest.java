package org.cnoma.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnoma.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The runs that release 2 stopped in mid-run go on, however a built-in scheduler improves. */
class FormatTwoTest {
  private static final Path FOLDER = Path.of("traces/samples/release-2");

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "files-rlc",
        "moving-helpers",
        "clustered-arrays",
        "rayleigh-arrays",
        "subband-log",
        "channel-plugin",
        "path-loss-plugin"
      })
  void pluginGoesOnFromItsCheckpointToTheSameBytes(String name) throws IOException {
    Path stored = FOLDER.resolve(name);
    StoredRuns.assertAsUnbroken(stored, resumedFromItsCheckpoint(stored));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shortlist", "beams", "fixed-split"})
  void builtInSchedulerGoesOnFromItsCheckpointAndLosesNothing(String name) throws IOException {
    Path stored = FOLDER.resolve(name);
    Path run = resumedFromItsCheckpoint(stored);
    assertThat(StoredRuns.summary(run)).containsEntry("ttis", "200");
    StoredRuns.assertNothingLost(stored, run, stoppedAtTti(stored) / 1000.0);
    StoredRuns.assertBalancedAndAnalysed(run);
  }

  @Test
  void sweepGoesOnToTheSameResults() throws IOException {
    Path stored = FOLDER.resolve("sweep");
    Path copy = StoredRuns.copy(stored, temp);
    long stoppedAt = stoppedAtTti(stored.resolve("runs/point-0002/run-0001"));
    assertThat(Cli.run("resume", copy).err()).contains("Resuming at TTI " + stoppedAt + ".");
    StoredRuns.assertResults(copy, StoredRuns.unbroken(stored, ".csv"));
  }

  private Path resumedFromItsCheckpoint(Path stored) throws IOException {
    Path run = StoredRuns.copy(stored, temp);
    assertThat(StoredRuns.resume(run)).contains("Resuming at TTI " + stoppedAtTti(stored) + ".");
    return run;
  }

  private static long stoppedAtTti(Path stored) throws IOException {
    String status = Files.readString(stored.resolve("run.json"));
    assertThat(status).contains("\"interrupted\"");
    return Long.parseLong(status.replaceAll("(?s).*\"ttis_done\": (\\d+).*", "$1"));
  }
}
