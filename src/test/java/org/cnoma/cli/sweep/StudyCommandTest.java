package org.cnoma.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.cnoma.campaign.Folders;
import org.cnoma.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  private static final Path EXAMPLE = Path.of("examples/studies/power.yaml");

  @TempDir Path temp;

  private Cli study(Path file, Object... more) {
    List<Object> args = new ArrayList<>(List.of("study", file, "--out", temp.resolve("out")));
    args.addAll(List.of("--set", "duration=40ms"));
    args.addAll(List.of(more));
    return Cli.run(args.toArray());
  }

  private Path write(String lines) throws IOException {
    Files.writeString(
        temp.resolve("cell.yaml"), "{report: false, users: {count: 4, arrivals_per_second: 0}}");
    return Files.writeString(temp.resolve("study.yaml"), "scenario: cell.yaml\n" + lines);
  }

  @Test
  void exampleGivesItsFiguresWithTheNumbersOfItsTables() throws IOException {
    Cli result = study(EXAMPLE, "--runs", 2);
    Path figures = temp.resolve("out/figures");

    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(figures.toFile().list())
        .containsExactlyInAnyOrder(
            "throughput.svg",
            "throughput.csv",
            "edge-gain.svg",
            "edge-gain.csv",
            "users.svg",
            "users.csv");
    assertThat(figures.resolve("throughput.svg"))
        .content()
        .contains("Cell throughput (Mbit/s)", "Transmit power P", "(dBm)", "C-NOMA, half duplex")
        .doesNotContain("bs_power", "mode=");
    CSVRecord drawn = Folders.rows(figures, "edge-gain").get(9);
    CSVRecord stored =
        Folders.rows(temp.resolve("out"), "comparison").stream()
            .filter(row -> row.get("metric").equals("fifth_percentile_bps"))
            .toList()
            .get(14);
    assertThat(drawn.toList()).startsWith("C-NOMA, full duplex", "46");
    assertThat(stored.toList()).startsWith("46dBm", "cnoma-pf:mode=fd");
    assertThat(Double.parseDouble(drawn.get(2)))
        .isCloseTo(Double.parseDouble(stored.get("gain_percent")), within(1e-6));
    // Three schedulers, with 20 users in each of two runs.
    assertThat(Folders.rows(figures, "users")).hasSize(120);
    assertThat(temp.resolve("out/report.html")).content().contains("C-NOMA, half duplex");
  }

  @Test
  void studyGrowsAndItsFolderResumesWithoutTheFile() throws IOException {
    String rest = "runs: 1\nfigures: {mine: {y: median_bps}}\n";
    study(write("vary: {radio.bs_power: [30dBm, 1W]}\n" + rest));
    Path file =
        write("vary: {radio.bs_power: [30dBm, 1W, 2W]}\nlabels: {median_bps: Middle}\n" + rest);
    assertThat(study(file).err()).contains("Kept 2 runs");

    Path svg = temp.resolve("out/figures/mine.svg");
    String drawn = Files.readString(svg);
    for (Path gone : List.of(file, svg, svg.resolveSibling("mine.csv"))) {
      Files.delete(gone);
    }
    Cli.succeed("resume", temp.resolve("out"));
    assertThat(svg).hasContent(drawn).content().contains("Middle (Mbit/s)", ">2 W<");
  }

  @Test
  void pathsStartAtTheStudyAndASectionOfSetKeepsTheKeysBesideIt() throws IOException {
    Files.copy(Path.of("examples/schedulers/AlphaFair.java"), temp.resolve("AlphaFair.java"));
    Path file =
        write(
            "set: {users: {arrivals_per_second: null}}\nschedulers: [max-rate, AlphaFair.java]\nruns: 1\n");
    Cli result = study(file);

    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(Folders.rows(temp.resolve("out"), "results"))
        .extracting(row -> row.get("users"))
        .containsExactly("4", "4");
    assertThat(temp.resolve("out/figures/throughput_bps-gain.svg"))
        .content()
        .contains(">AlphaFair<");
  }

  private Path folderOfTwoStudies(String second) throws IOException {
    write("");
    Path folder = Files.createDirectory(temp.resolve("studies"));
    String shared = "scenario: ../cell.yaml\nruns: 1\nfigures: {mine: {y: median_bps}}\n";
    Files.writeString(folder.resolve("a.yaml"), shared + "vary: {seed: [1, 2]}");
    Files.writeString(folder.resolve("b.yml"), shared + second);
    Files.writeString(folder.resolve(".a.yaml"), "An editor's copy.");
    Files.writeString(folder.resolve("notes.txt"), "No study.");
    return folder;
  }

  @Test
  void eachStudyOfAFolderGetsAFolderOfItsOwn() throws IOException {
    Path folder = folderOfTwoStudies("vary: {seed: [3, 4, 5]}");
    Cli result = study(folder);

    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(temp.resolve("out").toFile().list()).containsExactlyInAnyOrder("a", "b");
    assertThat(Folders.rows(temp.resolve("out/b"), "results"))
        .extracting(row -> row.get("seed"))
        .containsExactly("3", "4", "5");
    assertThat(temp.resolve("out/a/figures/mine.svg")).exists();
    assertThat(study(folder.resolve("b.yml"), folder.resolve("a.yaml")).err())
        .containsSubsequence("Kept 3 runs", "Kept 2 runs");
  }

  @Test
  void faultInTheLastStudyIsFoundBeforeTheFirstRuns() throws IOException {
    Cli result = study(folderOfTwoStudies("vary: {users.count: [2, -1]}"));

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("b.yml", "users.count");
    assertThat(temp.resolve("out")).doesNotExist();
  }

  @Test
  void studiesOfOneNameAndAFolderWithoutStudiesAreRefused() throws IOException {
    Path file = write("");

    assertThat(study(file, file).err()).contains("would both write to");
    assertThat(study(Files.createDirectory(temp.resolve("empty"))).err())
        .contains("holds no study file");
  }

  @Test
  void faultsAreReportedTogetherWithTheirLines() throws IOException {
    Cli result = study(write("run: 3\nvary:\n  users: {count: [2, 4]}\n  seed: 5:1:1\n"));

    assertThat(result.err())
        .contains(
            "study.yaml:2", "did you mean runs?", "study.yaml:4", "'users.count:'", "study.yaml:5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "figures: {a: {y: througput_bps}} | did you mean throughput_bps?",
        "figures: {a: {gain: throughput_bps}} | needs a comparison",
        "figures: {a: {y: median_bps, x: sead}} | did you mean seed?",
        "figures: {a: {y: median_bps, where: {seed: 3}}} | its values are 1, 2",
        "figures: {a: {x: seed}} | exactly one of y, gain and cdf",
        "figures: {../a: {y: median_bps}} | a figure's name",
        "labels: {sead: Seed} | did you mean seed?",
        "together: [seed, users.count] | found 'users.count'",
        "set: {seed: 4} | given twice",
        "set: {radio.bs_pwer: 1W} | study.yaml: radio.bs_pwer"
      })
  void faultIsFoundBeforeAnythingRuns(String line, String advice) throws IOException {
    Cli result = study(write("vary: {seed: [1, 2]}\n" + line));

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(advice);
    assertThat(temp.resolve("out")).doesNotExist();
  }
}
