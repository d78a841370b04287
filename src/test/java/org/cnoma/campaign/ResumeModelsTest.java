package org.cnoma.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cnoma.scenario.RandomScenarios;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model's state survives a checkpoint. */
class ResumeModelsTest {
  private static final Path MODELS = Folders.BUSY.resolveSibling("models");

  @TempDir Path temp;

  private static List<Path> scenariosIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  static List<Path> models() throws IOException {
    return scenariosIn(MODELS);
  }

  static List<Path> examples() throws IOException {
    return scenariosIn(Path.of("examples"));
  }

  @ParameterizedTest
  @MethodSource("models")
  void modelsResumeToTheSameBytes(Path file) throws IOException {
    assertResumesToTheSameBytes(file, 240);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("examples")
  void examplesResumeToTheSameBytes(Path file) throws IOException {
    assertResumesToTheSameBytes(
        file, (int) Math.min(150, Scenario.load(file, List.of()).runSettings().ttis()));
  }

  static LongStream seeds() {
    return LongStream.rangeClosed(1, 20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomScenariosResumeToTheSameBytes(long seed) throws IOException {
    Scenario scenario = new RandomScenarios().draw(seed, Map.of("duration", "120ms"));
    Run run = new Run().notices(notice -> {});
    Path broken = temp.resolve("broken");
    int stopMillis = new SplittableRandom(seed).nextInt(20, 110);

    run.start(scenario, temp.resolve("unbroken"));
    run.start(Scenario.read(scenario.settings().with(lasting(stopMillis * 1_000_000L))), broken);
    run.resume(broken, List.of("duration=120ms"));

    assertThat(Folders.results(broken))
        .as(scenario.settings().givenYaml())
        .isEqualTo(Folders.results(temp.resolve("unbroken")));
  }

  private void assertResumesToTheSameBytes(Path file, int ttis) throws IOException {
    long ttiNanos = Scenario.load(file, List.of()).carrier().ttiNanos();
    Settings settings =
        Settings.load(
            file,
            List.of(
                "warm_up=0s",
                "traces.sinr=true",
                "traces.sinr_compress=true",
                "traces.grants=true"));
    List<String> notices = new ArrayList<>();
    Run run = new Run().notices(notices::add);
    Path broken = temp.resolve("broken");
    int[] stops =
        new SplittableRandom(file.getFileName().toString().hashCode())
            .ints(2, 1, ttis + 1)
            .sorted()
            .toArray();

    run.start(Scenario.read(settings.with(lasting(ttis * ttiNanos))), temp.resolve("unbroken"));
    run.start(Scenario.read(settings.with(lasting(stops[0] * ttiNanos))), broken);
    run.resume(broken, lasting(stops[1] * ttiNanos));
    run.resume(broken, lasting(ttis * ttiNanos));
    // A run that is killed after its last checkpoint closes its traces without another TTI.
    Files.delete(broken.resolve("summary.json"));
    run.resume(broken);

    assertThat(notices).hasSize(3).allMatch(notice -> notice.startsWith("Resuming at TTI"));
    assertThat(Folders.results(broken)).isEqualTo(Folders.results(temp.resolve("unbroken")));
  }

  private static List<String> lasting(long nanos) {
    return List.of("duration=" + nanos + "ns");
  }
}
