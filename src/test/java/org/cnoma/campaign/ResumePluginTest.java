package org.cnoma.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cnoma.input.BadInputException;
import org.cnoma.mac.SchedulerException;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumePluginTest {
  /** Its state is its turn. Properties make it change its mind, or fail, from some TTI on. */
  private static final String SOURCE =
      """
      import java.io.*;
      import org.cnoma.mac.*;

      public class NAME implements Scheduler INTERFACES {
        private int turn;

        public void schedule(CellState cell, Grants grants) {
          if (cell.tti() >= Long.getLong("turns.fail", Long.MAX_VALUE)) {
            throw new IllegalStateException("out of ideas");
          }
          turn = (turn * 5 + 1) % 64;
          int user = cell.tti() >= Long.getLong("turns.change", Long.MAX_VALUE) ? 0 : turn;
          grants.serve(user % cell.users()).addRbs(0, cell.resourceBlocks());
        }

        public void save(DataOutput out) throws IOException {
          out.writeInt(turn);
        }

        public void restore(DataInput in) throws IOException {
          turn = in.readInt();
        }
      }
      """;

  @TempDir static Path shared;
  private static Path forgetful;
  private static Map<String, String> unbroken;

  @TempDir Path temp;
  private final List<String> notices = new ArrayList<>();
  private final Run run = new Run().notices(notices::add);

  @BeforeAll
  static void runUnbroken() throws IOException {
    forgetful = plugin("Forgetful", "");
    new Run().start(scenario(forgetful, 300), shared.resolve("unbroken"));
    unbroken = Folders.results(shared.resolve("unbroken"));
  }

  @AfterEach
  void clearProperties() {
    System.clearProperty("turns.fail");
    System.clearProperty("turns.change");
  }

  private static Path plugin(String name, String interfaces) throws IOException {
    return Files.writeString(
        shared.resolve(name + ".java"),
        SOURCE.replace("NAME", name).replace("INTERFACES", interfaces));
  }

  private static Scenario scenario(Path plugin, int ttis) {
    return Scenario.load(
        Folders.PAPER_CELL,
        List.of(
            "scheduler.name=" + plugin,
            "duration=" + ttis + "ms",
            "users.count=5",
            "traces.interval=20ms",
            "traces.users_compress=true"));
  }

  /** Leaves the traces of 160 TTIs and half a row, as a kill before any checkpoint does. */
  private void killEarly() throws IOException {
    run.withoutCheckpoints().start(scenario(forgetful, 160), temp);
    for (var end : TraceEnds.read(temp).orElseThrow().lengths().entrySet()) {
      try (var file = Files.newByteChannel(temp.resolve(end.getKey()), StandardOpenOption.WRITE)) {
        file.truncate(end.getValue() - (end.getKey().equals("throughput.csv") ? 30 : 0));
      }
    }
    Files.delete(temp.resolve(TraceEnds.FILE));
    Files.delete(temp.resolve("summary.json"));
  }

  private void assertRefusedUntouched(Scenario longer) throws IOException {
    Map<String, String> before = Folders.digests(temp);
    assertThatThrownBy(() -> run.resumeAs(longer, temp))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Forgetful.java now decides otherwise");
    assertThat(Folders.digests(temp)).isEqualTo(before);
  }

  @Test
  void schedulerThatSavesItsStateIsRestoredUntilItsFileChanges() throws IOException {
    Path saving = plugin("Saving", ", org.cnoma.state.Stateful");
    run.start(scenario(saving, 131), temp);
    run.resume(temp, List.of("duration=300ms"));

    assertThat(notices).containsExactly("Resuming at TTI 131.");
    assertThat(Folders.results(temp).get("throughput.csv"))
        .isEqualTo(unbroken.get("throughput.csv"));

    Files.writeString(saving, Files.readString(saving).replace("* 5", "* 9"));
    assertThatThrownBy(() -> run.resume(temp, List.of("duration=400ms")))
        .hasMessageContaining("Saving.java: has changed");
  }

  @Test
  void schedulerThatDoesNotIsReplayedWithNotice() throws IOException {
    run.start(scenario(forgetful, 131), temp);
    run.resume(temp, List.of("duration=300ms"));

    assertThat(notices).singleElement().asString().contains("Forgetful.java", "replayed");
    assertThat(Folders.results(temp)).isEqualTo(unbroken);
  }

  @Test
  void replayOfKilledRunIsCheckedAgainstItsTracesAlone() throws IOException {
    killEarly();
    Scenario longer = scenario(forgetful, 300);
    System.setProperty("turns.change", "150");
    assertRefusedUntouched(longer);

    System.clearProperty("turns.change");
    run.resumeAs(longer, temp);
    assertThat(Folders.results(temp)).isEqualTo(unbroken);
  }

  @Test
  void changeThatNoTraceShowsYetIsFoundInTheCheckpointsCounters() throws IOException {
    run.start(scenario(forgetful, 131), temp);
    System.setProperty("turns.change", "125");

    assertRefusedUntouched(scenario(forgetful, 300));
  }

  @Test
  void failureLeavesTracesUpToThatTtiFromWhichTheRunCanGoOn() throws IOException {
    Scenario scenario = scenario(forgetful, 300);
    System.setProperty("turns.fail", "47");

    assertThatThrownBy(() -> run.start(scenario, temp))
        .isInstanceOf(SchedulerException.class)
        .hasMessageContainingAll("TTI 47", "out of ideas");
    assertThat(Folders.sum(Folders.rows(temp, "throughput"), "served_ttis")).isEqualTo(47);
    assertThat(Folders.sum(Folders.rows(temp, "users"), "measured_ttis")).isEqualTo(5 * 47);
    assertThat(temp.resolve("summary.json")).doesNotExist();

    System.clearProperty("turns.fail");
    run.resumeAs(scenario, temp);
    assertThat(Folders.results(temp)).isEqualTo(unbroken);
  }
}
