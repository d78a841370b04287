package org.cnoma.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
  private enum Model {
    FULL_BUFFER,
    POISSON,
    REPLAY
  }

  private static final Setting<Integer> COUNT = Setting.integer("users.count", 20, 1, 100, "");
  private static final Setting<List<double[]>> POSITIONS =
      Setting.tuples("users.positions", 2, 3, "");
  private static final Setting<Model> MODEL =
      Setting.choice("traffic.model", Model.FULL_BUFFER, "");
  private static final Setting<Double> RATE =
      Setting.quantity("traffic.rate", Unit.BIT_RATE, "1Mbps", "1bps", "1Gbps", "");
  private static final Setting<Path> FILE = Setting.file("traffic.file", "");
  private static final Setting<String> SCHEDULER = Setting.text("scheduler.name", "cnoma", "");
  private static final Setting<Boolean> RELAY = Setting.flag("scheduler.relay", true, "");
  private static final List<Setting<?>> CATALOG =
      List.of(COUNT, POSITIONS, MODEL, RATE, FILE, SCHEDULER, RELAY);

  @TempDir Path folder;

  @Test
  void allFaultsAreReportedAtOnceInTheOrderOfTheFile() {
    assertThat(
            faults(
                """
        users:
          cuont: 3
          count: 1000
        scheduler: {relay: maybe}
        traffic: {rate: 2Mbps}
        users: {}
        """))
        .containsExactly(
            "scenario:6: 'users' is given twice, first at scenario:1",
            "scenario:2: users.cuont: unknown setting; did you mean users.count?",
            "scenario:3: users.count: found '1000', expected a whole number from 1 to 100",
            "scenario:4: scheduler.relay: found 'maybe', expected true or false",
            "scenario:5: traffic.rate: has no effect here, with the models and options chosen; remove it");
  }

  @Test
  void aMisspeltModelDoesNotMakeItsSettingsFaultsToo() {
    assertThat(faults("traffic: {model: poison, rate: 2Mbps}"))
        .singleElement()
        .asString()
        .endsWith("did you mean poisson?");
  }

  @Test
  void slipsOfFormAreNamed() {
    assertThat(faults("users: 20"))
        .singleElement()
        .asString()
        .contains("expected a section", "count");
    assertThat(faults("count: 20"))
        .singleElement()
        .asString()
        .contains("did you mean users.count?");
    assertThat(faults("users.count: 20"))
        .singleElement()
        .asString()
        .contains("a section of its own");
    assertThat(faults("users: {count: }")).singleElement().asString().contains("found nothing");
    assertThat(faults("users: {count: 1,5}")).singleElement().asString().contains("decimal comma");
    assertThat(faults("arrays: {bs_shape: (8,8,2), ue_shape: (1,1,2)}"))
        .singleElement()
        .asString()
        .contains("scenario:1: found '(8'", "in quotes");
    assertThat(faults("traffic: {model: replay}"))
        .singleElement()
        .asString()
        .contains("traffic.file: is required");
    assertThat(faults("users:\n\tcount: 2"))
        .singleElement()
        .asString()
        .startsWith("scenario:2: not valid YAML");
    assertThat(faults("- a")).singleElement().asString().contains("'key: value' lines");
    assertThat(faults("users: {}\n---\nusers: {}"))
        .singleElement()
        .asString()
        .contains("second YAML document");
    assertThat(faults("traffic: {model: poisson, rate: 5}"))
        .singleElement()
        .asString()
        .endsWith("add the unit");
    assertThat(faults("format: 2")).singleElement().asString().contains("needs a newer cnoma");
  }

  @Test
  void aBadItemOfALongListIsNamedWithItsOwnLine() {
    assertThat(faults("users:\n  positions:\n  - [1, 2]\n  - [3, .nan]\n"))
        .singleElement()
        .asString()
        .startsWith("scenario:4: users.positions: found '[3, .nan]'");
  }

  @Test
  void groupsKeepTheirOrderAndInheritFromTheTop() {
    Settings settings =
        Settings.parse(
                """
        traffic: {model: poisson, rate: 2Mbps}
        groups:
          z: {traffic: {rate: 3Mbps}}
          "</script><b>":
          v1.2: {traffic: {rate: 4Mbps}}
        """)
            .with(List.of("groups.v1.2.traffic.rate=5Mbps"));
    assertThat(read(settings)).containsSubsequence("z", 3e6, "</script><b>", 2e6, "v1.2", 5e6);
  }

  @Test
  void unreadKeysInsideGroupsAreFaults() {
    assertThat(faults("groups: {a: {traffic: {rate: 1Mbps, modle: x}}}"))
        .satisfiesExactly(
            fault -> assertThat(fault).contains("groups.a.traffic.rate: has no effect"),
            fault -> assertThat(fault).contains("did you mean groups.a.traffic.model?"));
  }

  @Test
  void overridesReplaceAddAndTakeAwayWithoutTouchingTheOriginal() {
    Settings base = Settings.parse("traffic: {model: poisson, rate: 2Mbps}");
    assertThat(
            read(
                base.with(
                    List.of("users.count=4", "traffic.model=full-buffer", "traffic.rate=null"))))
        .contains(4, Model.FULL_BUFFER);
    assertThat(read(base.with(List.of("users.positions=[[1, 2.5]]")))).contains("[1.0, 2.5]");
    assertThat(read(base)).contains(20, Model.POISSON, 2e6);
    assertThatThrownBy(() -> read(base.with(List.of("users.count=4", "users.count=5", "seed"))))
        .hasMessageContainingAll(
            "users.count is given twice", "found 'seed', expected key.path=value");
  }

  @Test
  void replacingTheSchedulerDropsItsOldSettingsWithANotice() {
    Settings base = Settings.parse("scheduler: {name: cnoma, relay: no}");
    Settings replaced = base.with(List.of("scheduler.name=round-robin"));
    read(replaced);
    assertThat(replaced.warnings())
        .singleElement()
        .asString()
        .contains("scheduler.relay is dropped");
    assertThatThrownBy(
            () -> read(base.with(List.of("scheduler.name=round-robin", "scheduler.relay=no"))))
        .hasMessageContaining("has no effect");
    assertThat(faults("scheduler: {name: round-robin, relay: no}"))
        .singleElement()
        .asString()
        .contains("has no effect");
  }

  @Test
  void filesAreFoundBesideTheScenarioAndCanBeRelocated() throws IOException {
    Path trace = Files.writeString(folder.resolve("a trace.csv"), "");
    Path scenario =
        Files.writeString(folder.resolve("s.yaml"), "traffic: {model: replay, file: a trace.csv}");
    Settings settings = Settings.load(scenario, List.of());
    assertThat(read(settings)).contains(trace);
    assertThat(settings.files()).containsExactly(trace);
    assertThat(read(settings.withFiles(file -> scenario))).contains(scenario);
    assertThatThrownBy(() -> read(settings.with(List.of("traffic.file=a trace.csv"))))
        .hasMessageContaining("no such file");
  }

  @Test
  void theResolvedScenarioHoldsTheDefaultsAndReadsBackTheSame() {
    Settings settings =
        Settings.parse(
            """
        users: {positions: [[0, -1e2], [1, 2, 3]]}
        traffic: {model: Poisson}
        groups: {"a'b: \\"\\U0001F4F6\\n": , "null": {traffic: {rate: 2 Mbit/s}}, "<<": }
        """);
    List<Object> values = read(settings);
    assertThat(settings.resolvedYaml()).contains("format: 1\n", "  count: 20\n", "rate: 1Mbps");
    Settings again = Settings.parse(settings.resolvedYaml());
    assertThat(read(again)).isEqualTo(values);
    assertThat(again.resolvedYaml()).isEqualTo(settings.resolvedYaml());
  }

  @Test
  void noBreakSpacesFromAWebPageIndentLikePlainOnes() {
    assertThat(read(Settings.parse("users:\n\u00a0 count:\u00a04"))).startsWith(4);
  }

  @Test
  void anEmptyFileIsNotAScenarioOfDefaults() throws IOException {
    Path file = Files.writeString(folder.resolve("s.yaml"), "# nothing yet\n\n");
    assertThatThrownBy(() -> Settings.load(file, List.of())).hasMessageContaining("is empty");
  }

  @Test
  void aliasesAndMergeKeysShareSettings() {
    assertThat(
            read(
                Settings.parse(
                    "groups: {a: {traffic: &t {model: poisson, rate: 2Mbps}}, b: {traffic: {<<: *t, rate: 3Mbps}}}")))
        .containsSubsequence("a", Model.POISSON, 2e6, "b", Model.POISSON, 3e6);
  }

  @Test
  void aliasBombsAndDeepNestingAreRefused() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 12; i++) {
      bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
    }
    assertThat(faults(bomb.toString()))
        .singleElement()
        .asString()
        .contains("limit of 500000 values");
    assertThat(faults("a: " + "[".repeat(100_000)))
        .singleElement()
        .asString()
        .contains("limit of 20 levels");
    assertThat(faults("a: &a [*a]")).singleElement().asString().contains("no complete anchor");
  }

  @Test
  void aDamagedScenarioIsRefusedOrResolvesToTheSameValues() throws IOException {
    String valid =
        """
        format: 1
        users: {count: 4, positions: [[0, 1], [2, 3.5, 4]]}
        traffic: &t {model: poisson, rate: 2 Mbit/s}
        groups:
          "a b": {traffic: {<<: *t, rate: "3Mbps"}}
          c:
        """;
    Fuzzer.run(
        folder.resolve("s.yaml"),
        valid,
        1000,
        file -> {
          Settings settings = Settings.load(file, List.of());
          List<Object> values = read(settings);
          assertThat(faults(settings.resolvedYaml())).isEmpty();
          assertThat(read(Settings.parse(settings.resolvedYaml()))).isEqualTo(values);
        });
  }

  private static List<String> faults(String yaml) {
    try {
      read(Settings.parse(yaml));
      return List.of();
    } catch (BadInputException e) {
      return e.getMessage().lines().toList();
    }
  }

  /** Reads as a small simulator would, and gives every value that it got. */
  private static List<Object> read(Settings settings) {
    List<Object> values = new ArrayList<>(List.of(settings.get(COUNT)));
    settings.find(POSITIONS).ifPresent(all -> all.forEach(one -> values.add(Arrays.toString(one))));
    if (settings.get(SCHEDULER).equals("cnoma")) {
      values.add(settings.get(RELAY));
    }
    List<Settings> groups = settings.sections("groups");
    for (Settings group : groups.isEmpty() ? List.of(settings) : groups) {
      Settings view = group.orElse(settings);
      values.addAll(List.of(group.name(), view.get(MODEL)));
      if (view.get(MODEL) != Model.FULL_BUFFER) {
        values.add(view.get(MODEL) == Model.POISSON ? view.get(RATE) : view.get(FILE));
      }
    }
    settings.finish(CATALOG);
    return values;
  }
}
