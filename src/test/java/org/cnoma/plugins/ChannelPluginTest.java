package org.cnoma.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.cnoma.campaign.Folders;
import org.cnoma.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelPluginTest {
  private static final String SURFACE =
      "channel: {model: '"
          + Models.EXAMPLES.resolve("ReflectingSurface.java").toAbsolutePath()
          + "'}\n";
  private static final String COME_AND_GO =
      "users: {count: 6, arrivals_per_second: 100, mean_stay: 60ms}\ntraces: {grants: true}\n";

  /** Its gains wander, and {@code channel.fault} picks a way to go wrong in TTI 3. */
  private static final String WANDERING =
      """
      public class Walk implements Channel, Plugin %s {
        static final Setting<String> FAULT = Setting.text("fault", "", "");
        String fault; long tti; double level = 10; UniformRandomProvider random; int[] ues = new int[99];
        boolean is(String name) { return fault.equals(name) && tti == 3; }
        public List<Setting<?>> settings() { return List.of(FAULT); }
        public void start(Context c) { fault = c.get(FAULT); random = c.random(); if (fault.equals("start")) throw new Error("no map"); }
        public int cells() { return fault.equals("cells") ? 0 : 2; }
        public int bands() { return fault.equals("bands") ? 7 : 1; }
        public void addUser(int user, int ue, int group) { ues[user] = ue; }
        public int servingCell(int user) { return is("cell") ? 2 : (int) (ues[user] + tti / 30) & 1; }
        public void advance(long now) { tti = now; level += random.nextDouble(); }
        public void snr(int user, double[] out) {
          if (!is("unset")) out[0] = is("nan") ? Double.NaN : is("zero") ? 0 : level * (1 + ues[user]); }
        public double selfInterference(int user) { return is("self") ? -1 : 1; }
        public double d2dGain(int from, int to) {
          if (is("throws")) throw new IllegalStateException("lost");
          return is("d2d") ? 1 / 0.0 : 20; }
        public void save(DataOutput out) throws IOException { out.writeDouble(level); for (int ue : ues) out.writeInt(ue); }
        public void restore(DataInput in) throws IOException { level = in.readDouble(); for (int i = 0; i < 99; i++) ues[i] = in.readInt(); }
      }
      """;

  @TempDir private Path folder;
  private Models models;

  @BeforeEach
  void makeModels() {
    models = new Models(folder);
  }

  @Test
  void aBareChannelGivesShannonsRate() throws IOException {
    models.source(
        "Flat",
        "class Flat implements Channel { public void advance(long t) {}"
            + " public void snr(int u, double[] out) { out[0] = 15; }"
            + " public double d2dGain(int a, int b) { return 1; }"
            + " public double selfInterference(int u) { return 1; } }");
    Path run =
        models.run(
            "users: {count: 1}\nradio: {resource_blocks: 10}\nchannel: {model: Flat.java}", "run");
    // log2(1 + 15) on 10 RBs of 180 kHz for 0.1 s.
    assertThat(Folders.sum(Folders.rows(run, "users"), "delivered_bits"))
        .isEqualTo(4 * 1.8e6 * 0.1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 16})
  void theReflectingSurfaceHasTheMeanSnrOfTheory(int n) throws IOException {
    Path run =
        models.run(
            SURFACE + "users: {count: 1}\nradio: {bs_power: 10W}\ntraces: {channel: true}",
            "run",
            "--set",
            "duration=10s",
            "--set",
            "channel.elements=" + n);
    double mean = 10 * 0.01 * (n + n * (n - 1) * Math.PI * Math.PI / 16);
    double[] gains = Models.gains(run, "bs");
    double variance =
        Arrays.stream(gains).map(g -> (g - mean) * (g - mean)).average().orElseThrow();
    assertThat(gains).hasSize(10_000);
    assertThat(Arrays.stream(gains).average().orElseThrow())
        .isCloseTo(mean, within(4 * Math.sqrt(variance / gains.length)));
  }

  @Test
  void gainsDependNeitherOnTheSchedulerNorOnTheTraces() throws IOException {
    String yaml = SURFACE + "users: {count: 4}\ntraces: {channel: true, grants: true}";
    Path paired = models.run(yaml, "paired");
    assertThat(paired.resolve("channel.csv"))
        .hasSameBinaryContentAs(
            models
                .run(yaml, "alone", "--set", "scheduler.name=round-robin")
                .resolve("channel.csv"));
    assertThat(paired.resolve("grants.csv"))
        .hasSameBinaryContentAs(
            models.run(yaml, "untraced", "--set", "traces.channel=false").resolve("grants.csv"));
    assertThat(Models.gains(paired, "d2d"))
        .isNotEqualTo(Models.gains(models.run(yaml, "next", "--set", "run=2"), "d2d"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ", Stateful | Resuming at TTI 100",
        "'' | Channel Walk.java does not save its state"
      })
  void aRunResumesToTheSameBytes(String stateful, String notice) throws IOException {
    models.source("Walk", WANDERING.formatted(stateful));
    assertThat(models.resume(COME_AND_GO + "channel: {model: Walk.java}")).contains(notice);
  }

  @Test
  void aRunWhoseUsersStayResumesToTheSameCheckpoint() throws IOException {
    models.source("Walk", WANDERING.formatted(", Stateful"));
    models.resume("users: {count: 10}\nchannel: {model: Walk.java}");
  }

  @Test
  void aChangedSourceIsNotResumed() throws IOException {
    models.source("Walk", WANDERING.formatted(", Stateful"));
    Path run = models.run("channel: {model: Walk.java}", "run");
    models.source("Walk", WANDERING.formatted(""));
    assertThat(Cli.run("resume", run, "--set", "duration=1s").err())
        .contains("Walk.java: has changed since the run began");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          start  | at its start: java.lang.Error: no map (at Walk.java:6)
          cells  | at its start: cells() gave 0
          bands  | at its start: bands() gave 7
          cell   | TTI 3, UE 0: servingCell gave 2, expected 0 to 1
          nan    | TTI 3, UE 0, band 0: snr gave NaN
          unset  | TTI 3, UE 0, band 0: snr wrote no value
          self   | TTI 3, UE 0: selfInterference gave -1.0
          d2d    | d2dGain gave Infinity
          throws | IllegalStateException: lost (at Walk.java:16)
          """)
  void aFaultEndsTheRunAndNamesThePlugin(String fault, String message) throws IOException {
    models.source("Walk", WANDERING.formatted(", Stateful"));
    assertThat(models.failure(1, "channel: {model: Walk.java, fault: " + fault + "}"))
        .contains("error: channel Walk.java, ", message);
  }

  @Test
  void aGainOfZeroIsAnOutage() throws IOException {
    models.source("Walk", WANDERING.formatted(", Stateful"));
    Path run =
        models.run("channel: {model: Walk.java, fault: zero}\ntraces: {interval: 1ms}", "run");
    List<CSVRecord> rows = Folders.rows(run, "throughput");
    assertThat(Folders.sum(rows.subList(3 * 20, 4 * 20), "bits")).isZero();
    assertThat(Folders.sum(rows.subList(4 * 20, 5 * 20), "bits")).isPositive();
    assertThat(run.resolve("summary.json")).content().doesNotContain("NaN");
  }

  @Test
  void settingsAreCheckedWithTheRest() throws IOException {
    assertThat(
            models.failure(
                2,
                SURFACE,
                "--set",
                "channel.elements=0",
                "--set",
                "channel.d2d_snrr=1dB",
                "--set",
                "fading.model=rayleigh"))
        .contains("from 1 to 4096", "did you mean channel.d2d_snr?", "fading.model: has no effect");
  }

  @Test
  void aFileThatCannotServeIsRefusedWithTheCause() throws IOException {
    Path aerial = Models.EXAMPLES.resolve("AerialBaseStation.java");
    assertThat(models.failure(2, "channel: {own: 1}", "--set", "channel.model=" + aerial))
        .contains("org.cnoma.channel.Channel; it is a plug-in for path_loss.model")
        .doesNotContain("channel.own");
    assertThat(models.failure(2, "channel: {model: Absent.java}")).contains("no such file");
    assertThat(models.failure(2, "channel: {model: agent.py}")).contains("such as My.java");
  }

  @Test
  void aSweepVariesItsSettings() throws IOException {
    Path out = folder.resolve("sweep");
    Cli.succeed(
        "sweep",
        models.scenario(SURFACE + "users: {count: 2}"),
        "--vary",
        "channel.elements=4,64",
        "--runs",
        2,
        "--out",
        out);
    List<CSVRecord> runs = Folders.rows(out, "results");
    assertThat(runs)
        .extracting(row -> row.get("channel.elements"))
        .containsExactly("4", "4", "64", "64");
    assertThat(Folders.sum(runs.subList(2, 4), "delivered_bits"))
        .isGreaterThan(Folders.sum(runs.subList(0, 2), "delivered_bits"));
  }

  @Test
  void listAndSchemaShowItsSettings() {
    Path surface = Models.EXAMPLES.resolve("ReflectingSurface.java");
    assertThat(Cli.succeed("list", surface)).contains("For channel.model", "channel.elements");
    assertThat(Cli.succeed("schema", surface)).contains("\"element_snr\"");
  }
}
