package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.CellHelper;
import org.junit.jupiter.api.Test;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

class EmbeddingTest {
  private static void at(Simulator simulator, double delay, Runnable action) {
    new Event(simulator) {
      @Override
      public void actions() {
        action.run();
      }
    }.schedule(delay);
  }

  @Test
  void cellStartsAtTheCallersTimeAndLeavesNoEventWhenClosed() {
    Simulator simulator = Cells.simulator();
    List<Double> ends = new ArrayList<>();
    at(
        simulator,
        100,
        () -> {
          Network cell = new CellHelper().set("traffic.model", "poisson").install(simulator);
          cell.traces().ttiEnded().subscribe(tti -> ends.add(simulator.time()));
          at(simulator, 0.0025, () -> assertDoesNotThrow(cell::close));
        });
    at(simulator, 101, simulator::stop);
    simulator.start();
    assertThat(ends).containsExactly(100.001, 100.002);
    assertThat(simulator.getEventList().isEmpty()).isTrue();
  }

  @Test
  void injectedPacketWaitsForTheNextTtiAndIsSegmented() {
    Simulator simulator = Cells.simulator();
    Network cell =
        new CellHelper()
            .set("users.count", 1)
            .set("traffic.model", "none")
            .channel(ScriptedChannel.pair(3, 3, 0, 0))
            .install(simulator);
    List<Long> delays = new ArrayList<>();
    cell.traces().packets().subscribe(p -> delays.add(p.endNanos() - p.arrivalNanos()));
    // A TTI carries 2 x 50 x 180 = 18,000 bits.
    at(simulator, 0.00025, () -> cell.send(0, 36_001));
    at(simulator, 0.01, () -> cell.send(0, 18_000));
    cell.runUntil(20);
    assertThat(delays).containsExactly(3_750_000L, 1_000_000L);
  }

  @Test
  void misspeltSettingOfTheHelperIsRefused() {
    assertThatThrownBy(() -> new CellHelper().set("users.cont", 4).install(Cells.simulator()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("users.count");
  }

  @Test
  void exampleIsShortAndDeliversItsPackets() throws IOException, InterruptedException {
    Path example = Path.of("examples/embedding/Embedded.java");
    assertThat(Files.readAllLines(example)).hasSizeLessThanOrEqualTo(40);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), example.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output.lines()).hasSize(8).allMatch(line -> line.contains("DELIVERED after"));
  }
}
