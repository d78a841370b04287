package org.cnoma.trace;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cnoma.campaign.Folders;
import org.cnoma.network.Network;
import org.cnoma.scenario.Scenario;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.TraceFiles;
import org.cnoma.trace.recording.Recorder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AllocationTest {
  private static final int TTIS = 4000;

  @Test
  @Tag("slow")
  void steadyTtisOfTheCityAllocateNothing() throws IOException {
    assertSteadyTtisAllocateNothing(List.of(), 2500);
  }

  @Test
  void steadyTtisWithArraysAllocateNothing() throws IOException {
    assertSteadyTtisAllocateNothing(
        List.of(
            "layout.sites=1",
            "users.count=15",
            "radio.resource_blocks=8",
            "fading.model=clustered",
            "arrays={bs_ports: 4, ue_ports: 2}"),
        1500);
  }

  /**
   * A pool that reaches a new high may still allocate in a TTI now and then. Whether vector kernels
   * allocate is up to the JIT, so their scalar twins stand in.
   */
  private static void assertSteadyTtisAllocateNothing(List<String> ofCity, int firstTti)
      throws IOException {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    System.setProperty("cnoma.vector", "off");
    try (Network network = Scenario.load(Path.of("examples/city.yaml"), ofCity).newNetwork()) {
      network.runUntil(firstTti);
      int allocating = 0;
      for (int tti = 0; tti < 400; tti++) {
        long before = thread.getCurrentThreadAllocatedBytes();
        network.runUntil(network.ttisDone() + 1);
        allocating += thread.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
      }
      // Even a report that allocated, once in 20 TTIs, would make 20.
      assertThat(allocating).isLessThan(20);
    } finally {
      System.clearProperty("cnoma.vector");
    }
  }

  @Test
  void steadyTtisWithTracesOnDiskAllocateLessThanAnObjectAnInterval(@TempDir Path folder)
      throws IOException {
    Scenario scenario =
        Scenario.load(
            Folders.PAPER_CELL,
            List.of(
                "users.count=6", "qos.min_rate=3", "traces.interval=2ms", "traces.grants=true"));
    Manifest manifest =
        new Manifest("", "", 1, 1, scenario.carrier(), 1, 0, Set.of(), scenario.traceSettings());
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Network network = scenario.newNetwork();
        TraceFiles files = TraceFiles.open(folder, manifest)) {
      Recorder recorder = new Recorder(network, manifest, files);
      network.runUntil(3 * TTIS);
      long before = thread.getCurrentThreadAllocatedBytes();
      network.runUntil(4 * TTIS);
      long bytes = thread.getCurrentThreadAllocatedBytes() - before;
      recorder.close(4 * TTIS);

      // The smallest object has 16 bytes, and there are TTIS / 2 intervals.
      assertThat(bytes).isLessThan(TTIS);
      assertThat(recorder.statistics().summary().get(Metric.QOS_VIOLATIONS).orElseThrow())
          .isGreaterThan(TTIS);
    }
  }
}
