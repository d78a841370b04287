package org.cnoma.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.cnoma.campaign.formatone.FormatOneTraces;
import org.cnoma.cli.Cli;
import org.cnoma.trace.output.DamagedTraceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code resume} does with damaged traces and side files, in both formats. */
class DamagedFolderTest {
  private static final String[] LONGER = {"--duration", "200ms"};

  @TempDir Path temp;

  private Path finishedRun(String name, String duration, String checkpoints) {
    Path run = temp.resolve(name);
    Cli.succeed(
        "run",
        Folders.BUSY,
        "--set",
        "duration=" + duration,
        "--checkpoint-every",
        checkpoints,
        "--out",
        run);
    return run;
  }

  private static void change(Path file, int position, IntUnaryOperator change) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[position] = (byte) change.applyAsInt(bytes[position]);
    Files.write(file, bytes);
  }

  /** Changes the first digit of a field in the second line. */
  private static void changeDigit(Path trace, int field) throws IOException {
    String text = Files.readString(trace);
    int position = text.indexOf('\n') + 1;
    for (int i = 0; i < field; i++) {
      position = text.indexOf(',', position) + 1;
    }
    change(trace, position, digit -> digit == '1' ? '2' : '1');
  }

  private static void assertRefused(Path run, String fault, String... options) throws IOException {
    Files.write(run.resolve(FolderLock.FILE), new byte[0]);
    Map<String, String> before = Folders.digests(run);
    Cli result = Cli.run(Stream.concat(Stream.of("resume", run), Stream.of(options)).toArray());

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(fault, "--allow-restart").doesNotContain("decides otherwise");
    assertThat(Folders.digests(run)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"manifest.json", "fingerprints.json", "trace-ends.json", "summary.json"})
  void emptySideFileIsWrittenAnewFromTheCheckpoint(String name) throws IOException {
    Path run = finishedRun("run", "150ms", "30s");
    Files.writeString(run.resolve(name), "");

    Cli result = Cli.run("resume", run, "--duration", "200ms");

    assertThat(result.err()).contains(name, "written anew", "Resuming at TTI 150.");
    assertThat(Folders.results(run))
        .isEqualTo(Folders.results(finishedRun("unbroken", "200ms", "30s")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"umi-handover", "no-state"})
  void runOfReleaseOneGoesOnWithEmptySideFiles(String name) throws IOException {
    Path run = StoredRuns.copy(name, temp);
    for (String file : List.of("manifest.json", "fingerprints.json", "trace-ends.json")) {
      Files.writeString(run.resolve(file), "");
    }

    assertThat(Cli.run("resume", run).err()).doesNotContain("Starting again", "error");
    StoredRuns.assertTracesAsUnbroken(StoredRuns.FOLDER.resolve(name), run);
  }

  @ParameterizedTest
  @ValueSource(strings = {"manifest.json", "fingerprints.json", "trace-ends.json"})
  void emptySideFileWithoutACheckpointNeedsARestart(String name) throws IOException {
    Path run = finishedRun("run", "150ms", "off");
    Files.writeString(run.resolve(name), "");

    assertRefused(run, name, LONGER);
    Cli.succeed("resume", run, "--duration", "200ms", "--allow-restart");
    assertThat(Folders.results(run))
        .isEqualTo(Folders.results(finishedRun("unbroken", "200ms", "30s")));
  }

  @Test
  void emptyScenarioGetsAdvice() throws IOException {
    Path run = finishedRun("run", "150ms", "30s");
    Files.writeString(run.resolve("scenario.yaml"), "");

    assertThat(Cli.run("resume", run).err())
        .contains("scenario.yaml: is empty", "Put the file back");
  }

  @ParameterizedTest
  @CsvSource({"grants.csv, Starting again", "cells.csv, Resuming at TTI 150"})
  void damageInAFinishedRunIsNamedAndMendedOnRequest(String trace, String how) throws IOException {
    Path run = finishedRun("run", "150ms", "30s");
    Map<String, String> sound = Folders.results(run);
    changeDigit(run.resolve(trace), 1);

    assertThat(Cli.run("resume", run).err())
        .contains("finished already", trace + " has been changed", "--allow-restart");
    assertThat(Cli.run("resume", run, "--allow-restart").err()).contains(how);
    assertThat(Folders.results(run)).isEqualTo(sound);
  }

  @Test
  void changedCounterOfReleaseOneIsFoundByItsSum() throws IOException {
    Path run = StoredRuns.copy("umi-handover", temp);
    changeDigit(run.resolve("throughput.csv"), 3);

    assertRefused(run, "throughput.csv has been changed: its counters no longer add up");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, ',', '"', '\n', 'X'})
  void brokenRowOfReleaseOneIsFoundByItsForm(int garbage) throws IOException {
    Path run = StoredRuns.copy("umi-handover", temp);
    Path trace = run.resolve("grants.csv");
    change(trace, Files.readString(trace).indexOf('\n') + 1, sound -> garbage);

    assertRefused(run, "grants.csv has been damaged in line 2");
  }

  @Test
  void damageInTheMiddleOfACompressedTraceIsFoundByItsOwnChecksums() throws IOException {
    Path run = temp.resolve("run");
    Cli.succeed(
        "run",
        Folders.BUSY,
        "--set",
        "duration=600ms",
        "--set",
        "traces.compress=true",
        "--out",
        run);
    Path trace = run.resolve("grants.csv.gz");
    byte[] sound = Files.readAllBytes(trace);
    FormatOneTraces.checkForm(trace, List.of(), () -> false);

    // The header is a member by itself, so this finds the second member's first byte.
    int secondMember = new String(sound, StandardCharsets.ISO_8859_1).indexOf("\037\213\010", 1);
    for (int position : new int[] {secondMember, sound.length / 2}) {
      Files.write(trace, sound);
      change(trace, position, value -> value ^ 4);
      assertThatThrownBy(() -> FormatOneTraces.checkForm(trace, List.of(), () -> false))
          .isInstanceOf(DamagedTraceException.class);
    }
  }

  @Test
  void replayBlamesADamagedTraceAndNotTheScheduler() throws IOException {
    Path run = StoredRuns.copy("no-state-killed", temp);
    changeDigit(run.resolve("throughput.csv"), 3);

    assertRefused(run, "throughput.csv has been changed");
    Cli.succeed("resume", run, "--allow-restart");
    StoredRuns.assertTracesAsUnbroken(StoredRuns.FOLDER.resolve("no-state-killed"), run);
  }

  @Test
  void finishedRunOfReleaseOneIsFoundSound() throws IOException {
    Path run = Folders.copy(Path.of("traces/samples/format-1"), temp);

    assertThat(Cli.run("resume", run).err()).contains("finished already").doesNotContain(".csv");
  }
}
