package org.cnoma.campaign.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.cnoma.campaign.Folders;
import org.cnoma.campaign.StoredRuns;
import org.cnoma.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sweeps that release 1 stored, also after time and people have been at them. */
class StoredSweepTest {
  private static final Path FINISHED = Path.of("traces/samples/format-1-sweep");
  private static final String FIRST = "runs/point-0001/run-0001";
  private static final String SECOND = "runs/point-0002/run-0001";

  @TempDir Path temp;

  /** Its first run is finished, its second was stopped, and two more have not begun. */
  private Path copyOfSample() throws IOException {
    return StoredRuns.copy("sweep", temp);
  }

  private static void assertAsUnbroken(Path sweep) throws IOException {
    StoredRuns.assertResults(sweep, StoredRuns.UNBROKEN.resolve("sweep.csv"));
    cutToFirstRunsColumns(sweep);
    StoredRuns.assertTracesAsUnbroken(StoredRuns.FOLDER.resolve("sweep"), sweep);
  }

  /** A run that had not begun has today's columns, of which the newer ones come last. */
  private static void cutToFirstRunsColumns(Path sweep) throws IOException {
    try (Stream<Path> files = Files.walk(sweep.resolve("runs"))) {
      for (Path trace : files.filter(file -> file.toString().endsWith(".csv")).toList()) {
        String header =
            Files.readAllLines(sweep.resolve(FIRST).resolve(trace.getFileName())).get(0);
        String kept = "(?m)^((?:[^,\\n]*,){" + (header.split(",").length - 1) + "}[^,\\n]*),.*$";
        if (!Files.readString(trace.resolveSibling("manifest.json")).contains("\"format\": 1")) {
          Files.writeString(trace, Files.readString(trace).replaceAll(kept, "$1"));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sweep", "comparison"})
  void stoppedCampaignOpensWithItsFinishedRun(String name) throws IOException {
    Path copy = StoredRuns.copy(name, temp);

    assertThat(Cli.succeed("query", copy, "SELECT sum(bits) AS bits FROM throughput").lines())
        .containsExactly("bits", StoredRuns.summary(copy.resolve(FIRST)).get("delivered_bits"));
    Cli.succeed("report", copy);
    assertThat(copy.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void sweepOfAPluginGoesOnToTheSameBytes() throws IOException {
    Path copy = copyOfSample();

    assertThat(Cli.run("resume", copy).err()).contains(SECOND + ": Resuming at TTI 63.");
    assertAsUnbroken(copy);
  }

  @Test
  void comparisonOfBuiltInSchedulersGoesOnAndLosesNothing() throws IOException {
    Path stored = StoredRuns.FOLDER.resolve("comparison");
    Path copy = StoredRuns.copy("comparison", temp);

    assertThat(Cli.run("resume", copy).err()).contains(SECOND + ": Resuming at TTI 63.");
    assertThat(Folders.digests(copy.resolve(FIRST)))
        .isEqualTo(Folders.digests(stored.resolve(FIRST)));
    StoredRuns.assertNothingLost(stored.resolve(SECOND), copy.resolve(SECOND), 0.063);
    StoredRuns.assertBitsBalance(copy.resolve(SECOND));
    List<CSVRecord> results = Folders.rows(copy, "results");
    assertThat(results).hasSize(4).allMatch(row -> row.get("ttis").equals("200"));
    assertThat(results.get(0).toMap())
        .containsAllEntriesOf(Folders.rows(stored, "results").get(0).toMap());
  }

  @Test
  void lostSummaryOfAFinishedSweepComesBackFromItsCheckpoint() throws IOException {
    Path copy = StoredRuns.copyTree(FINISHED, temp.resolve("copy"));
    Files.delete(copy.resolve("results.csv"));
    Files.delete(copy.resolve(FIRST).resolve("summary.json"));

    assertThat(Cli.run("resume", copy).err()).contains("Resuming at TTI 20.");
    StoredRuns.assertResults(copy, FINISHED.resolve("results.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{}"})
  void emptiedRunFolderAndDamagedSummaryAreMadeAnew(String summary) throws IOException {
    Path copy = copyOfSample();
    for (String file : Folders.digests(copy.resolve(SECOND)).keySet()) {
      Files.delete(copy.resolve(SECOND).resolve(file));
    }
    Files.writeString(copy.resolve(FIRST).resolve("summary.json"), summary);
    Cli.succeed("resume", copy);
    assertAsUnbroken(copy);
  }

  @Test
  void commandThatBeganASweepOfReleaseOneAddsRunsUnderItsDefaults() throws IOException {
    Path cell =
        Files.writeString(
            temp.resolve("cell.yaml"),
            "{duration: 5ms, report: false, users: {count: 2}, channel: {model: uma}}");
    Path out = temp.resolve("out");
    Cli.succeed("sweep", cell, "--set", "ue.wall_model=low-high", "--runs", 1, "--out", out);
    assertThat(Cli.run("sweep", cell, "--runs", 2, "--out", out).err())
        .contains("was run with other settings");

    // In a sweep of release 1, that wall was the default, and the plan names no release.
    Path plan = out.resolve("plan.json");
    Files.writeString(plan, Files.readString(plan).replace("\"defaults_of_release\": 2,", ""));
    Cli.succeed("sweep", cell, "--runs", 2, "--out", out);
    Cli.succeed("sweep", cell, "--runs", 3, "--out", out);
    assertThat(out.resolve("runs/point-0001/run-0003/scenario.yaml"))
        .content()
        .contains("wall_model: low-high");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "campaign.json"})
  void emptyPlanGetsAdvice(String file) throws IOException {
    Path copy = copyOfSample();
    Files.writeString(copy.resolve(file), "");

    assertThat(Cli.run("resume", copy).err()).contains(file, "Put it back from a copy");
    Cli.succeed("resume", copy.resolve(SECOND));
  }

  @Test
  void editedPointIsRefused() throws IOException {
    Path copy = copyOfSample();
    Path point = copy.resolve(FIRST).resolveSibling("scenario.yaml");
    Files.writeString(point, Files.readString(point).replace("seed: 1", "seed: 2"));
    assertThat(Cli.run("resume", copy).err()).contains(point + ": has changed");
  }

  @Test
  void runOfAnotherPointIsRefused() throws IOException {
    Path copy = copyOfSample();
    Files.move(copy.resolve(FIRST), temp.resolve("away"));
    Files.move(copy.resolve(SECOND), copy.resolve(FIRST));
    assertThat(Cli.run("resume", copy).err()).contains("holds a run with other settings");
  }

  @Test
  void tablesAreWrittenWhileRunsGoOn() throws IOException {
    Path copy = copyOfSample();
    Files.delete(copy.resolve("results.csv"));
    Files.move(copy.resolve(SECOND), temp.resolve("away"));
    List<Boolean> seen = new ArrayList<>();
    try (Campaign campaign = Campaign.resume(copy)) {
      new Sweep(
              campaign,
              (done, all) -> seen.add(Files.exists(copy.resolve("results.csv"))),
              () -> false,
              notice -> {})
          .run(Workers.threads(1));
    }
    assertThat(seen).startsWith(false).endsWith(true);
  }

  @Test
  void sweepMovedWithItsInputsGoesOn() throws IOException {
    Path before = Files.createDirectory(temp.resolve("before"));
    Files.writeString(before.resolve("snr.csv"), "time_s,ue,snr_db\n0,0,20\n0,1,3\n");
    Files.writeString(
        before.resolve("cell.yaml"),
        "{duration: 20ms, report: false, channel: {model: replay, file: snr.csv}}");
    Cli.succeed("sweep", before.resolve("cell.yaml"), "--runs", 2, "--out", before.resolve("out"));
    String results = Files.readString(before.resolve("out/results.csv"));
    Path after = Files.move(before, temp.resolve("after"));
    Files.delete(after.resolve("out").resolve(FIRST).resolve("summary.json"));

    Cli.succeed("resume", after.resolve("out"));
    assertThat(after.resolve("out/results.csv")).hasContent(results);
    Cli.succeed("sweep", after.resolve("cell.yaml"), "--runs", 3, "--out", after.resolve("out"));
    assertThat(after.resolve("out/results.csv")).content().startsWith(results).hasLineCount(4);
  }
}
