package org.cnoma.campaign.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cnoma.campaign.Folders;
import org.cnoma.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sweep's folder after time and people have been at it. */
class StoredSweepTest {
  private static final Path SAMPLE = Path.of("traces/samples/format-1-sweep");
  private static final String FIRST = "runs/point-0001/run-0001";
  private static final String SECOND = "runs/point-0002/run-0001";

  @TempDir Path temp;

  private Path copyOfSample() throws IOException {
    Path copy = temp.resolve("copy");
    try (Stream<Path> files = Files.walk(SAMPLE)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(SAMPLE.relativize(file)));
      }
    }
    return copy;
  }

  private static void assertResumesToTheSample(Path folder) {
    Cli.succeed("resume", folder);
    assertThat(folder.resolve("results.csv")).hasSameBinaryContentAs(SAMPLE.resolve("results.csv"));
  }

  @Test
  void sweepOfFormatOneGoesOnFromItsCheckpoints() throws IOException {
    Path copy = copyOfSample();
    Files.delete(copy.resolve("results.csv"));
    Files.delete(copy.resolve(FIRST).resolve("summary.json"));
    assertThat(Cli.run("resume", copy).err()).contains("Resuming at TTI 20.");
    assertResumesToTheSample(copy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{}"})
  void emptiedRunFolderAndDamagedSummaryAreMadeAnew(String summary) throws IOException {
    Path copy = copyOfSample();
    for (String file : Folders.digests(copy.resolve(FIRST)).keySet()) {
      Files.delete(copy.resolve(FIRST).resolve(file));
    }
    Files.writeString(copy.resolve(SECOND).resolve("summary.json"), summary);
    assertResumesToTheSample(copy);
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
    Files.delete(copy.resolve(FIRST).resolve("summary.json"));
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
