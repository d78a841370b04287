package org.cnoma.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cnoma.campaign.Folders;
import org.cnoma.campaign.Run;
import org.cnoma.cli.Cli;
import org.cnoma.scenario.Scenario;
import org.cnoma.trace.Metric;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourcePluginTest {
  private static final Path ALPHA_FAIR = Plugins.EXAMPLES.resolve("AlphaFair.java");

  @TempDir private Path folder;
  private Plugins plugins;

  @BeforeEach
  void setUp() {
    plugins = new Plugins(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"HelpTheWeakest", "BestD2dPairing", "SteppedPower"})
  void theExamplesRunAndServePairs(String name) throws IOException {
    assertThat(plugins.grants(Plugins.EXAMPLES.resolve(name + ".java"), "out")).contains("weak");
  }

  @Test
  void theTemplateDecidesAsProportionalFairAndIsNeverOverwritten() throws IOException {
    Cli.succeed("new-scheduler", folder.resolve("My"));
    Path file = folder.resolve("My.java");
    assertThat(plugins.grants(file, "mine")).isEqualTo(plugins.grants("proportional-fair", "pf"));
    Files.writeString(file, "edited");
    assertThat(Cli.run("new-scheduler", file).exitCode()).isEqualTo(2);
    assertThat(file).hasContent("edited");
  }

  @ParameterizedTest
  @ValueSource(strings = {"my-scheduler", "class", "Scheduler", "2nd", ".java"})
  void aNameThatWouldNotCompileIsRefused(String name) {
    assertThat(Cli.run("new-scheduler", folder.resolve(name)).exitCode()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDeclaredSettingReachesThePlugin() throws IOException {
    assertThat(plugins.grants(ALPHA_FAIR, "zero", "scheduler.fairness=0"))
        .isEqualTo(plugins.grants("max-rate", "max"));
  }

  @Test
  void aDeclaredSettingIsCheckedAndListed() {
    assertThat(plugins.failure(2, ALPHA_FAIR, "scheduler.fairness=11")).contains("from 0 to 10");
    assertThat(plugins.failure(2, ALPHA_FAIR, "scheduler.fairnes=1"))
        .contains("did you mean scheduler.fairness?");
    assertThat(Cli.succeed("list", ALPHA_FAIR)).contains("scheduler.fairness", "0 is max-rate");
  }

  @Test
  void listShowsEveryBuiltInSchedulerWithItsSettings() {
    assertThat(Cli.succeed("list"))
        .contains("round-robin", "max-rate", "proportional-fair", "equal-throughput", "cnoma-pf")
        .contains("cnoma-qos", "scheduler.power_split", "scheduler.relay_control");
  }

  @Test
  void aMisspeltNameGetsTheNearestAndNoFurtherComplaints() {
    assertThat(plugins.failure(2, "round-robbin", "scheduler.own=1").strip())
        .contains("did you mean round-robin?")
        .hasLineCount(1);
  }

  @Test
  void aFileIsFoundBesideTheScenarioHoweverItWasSaved() throws IOException {
    String text = "\uFEFF" + Files.readString(ALPHA_FAIR).replace("\n", "\r\n");
    Files.writeString(folder.resolve("My Copy.java"), text, StandardCharsets.UTF_16LE);
    Path yaml = Files.writeString(folder.resolve("s.yaml"), "scheduler: {name: My Copy.java}");
    Scenario scenario = Scenario.load(yaml, List.of("duration=10ms"));
    assertThat(scenario.settings().files()).containsExactly(folder.resolve("My Copy.java"));
    assertThat(new Run().inMemory(scenario).summary().get(Metric.DELIVERED_BITS).orElseThrow())
        .isPositive();
  }

  @Test
  void aCompilerErrorShowsItsLineAndLeavesNoFolder() throws IOException {
    Path file = plugins.source("Bad", "class Bad {\n  int x = missing;\n}");
    assertThat(plugins.failure(2, file)).contains("Bad.java:2: error", "int x = missing;");
    assertThat(folder.resolve("failed")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | class P {} | no top-level class that implements
          2 | class P implements PowerRule { P(int x) {} public void propose(PairProblem p, Proposals o) {} } | constructor without arguments
          2 | class P implements PowerRule { static int x = 1 / "".length(); public void propose(PairProblem p, Proposals o) {} } | / by zero
          1 | class P implements PowerRule { public void propose(PairProblem p, Proposals o) { o.add(Mode.FD, 2, 0); } } | alpha of 2.0
          1 | class P implements PairingRule { public void pair(CellState c, Pairs p) { p.add(0, 1); p.add(1, 2); } } | paired user 1 twice
          1 | class P implements Scheduler { public void schedule(CellState c, Grants g) { g.serve(0).addRb(0); g.serve(1).addRb(0); } } | scheduler P.java, TTI 0, cell 0: RB 0 is granted twice
          """)
  void aFaultyPluginIsToldWhatIsWrong(int exitCode, String text, String message)
      throws IOException {
    assertThat(plugins.failure(exitCode, plugins.source("P", text))).contains(message);
  }

  @Test
  void aPowerRuleThatCallsTheEngineDecidesAsCnoma() throws IOException {
    Path rule =
        plugins.source(
            "Optimal",
            """
            class Optimal implements PowerRule {
              public void propose(PairProblem pair, Proposals out) {
                PairSolution best = new PairSolution();
                if (new PowerControl(Mode.FD, RelayControl.ADAPTIVE).solve(pair, best)) {
                  out.add(best.mode(), best.alpha(), best.relayPower());
                }
              }
            }
            """);
    String even = "radio.resource_blocks=30";
    // Pairings can tie in their sum, so the users' own bits may differ.
    assertThat(bits(plugins.run(rule, "rule", even)))
        .isCloseTo(bits(plugins.run("cnoma", "cnoma", even)), within(6.0));
  }

  private static double bits(Path run) throws IOException {
    return Folders.sum(Folders.rows(run, "users"), "delivered_bits");
  }

  @Test
  void aFileIsCompiledOnceButEachRunHasStaticFieldsOfItsOwn() throws IOException {
    Path file =
        plugins.source(
            "Counts",
            """
            class Counts implements Scheduler {
              static long calls;
              public void schedule(CellState cell, Grants grants) {
                if (calls++ != cell.tti()) throw new IllegalStateException("met another run");
                grants.serve(0).addRb(0);
              }
            }
            """);
    assertThat(SourcePlugin.of(file)).isSameAs(SourcePlugin.of(file));
    Scenario scenario = Scenario.parse("{duration: 5ms, scheduler: {name: '" + file + "'}}");
    for (int run = 0; run < 2; run++) {
      assertThat(new Run().inMemory(scenario).summary().get(Metric.TTIS)).hasValue(5);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRuleWithStateAndRandomnessResumesFromItsStateOrByReplay(boolean saves) throws IOException {
    String text =
        """
        class Walk implements PairingRule, Plugin %s {
          org.apache.commons.rng.UniformRandomProvider random;
          int at;
          public void start(Context context) { random = context.random(); }
          public void pair(CellState cell, Pairs pairs) {
            at = (at + random.nextInt(3)) %% 6;
            pairs.add(at, (at + 1) %% 6);
          }
          public void save(DataOutput out) throws IOException { out.writeInt(at); }
          public void restore(DataInput in) throws IOException { at = in.readInt(); }
        }
        """;
    Path file = plugins.source("Walk", text.formatted(saves ? ", org.cnoma.state.Stateful" : ""));
    assertThat(plugins.assertResumes(file).err().contains("replay")).isEqualTo(!saves);
  }
}
