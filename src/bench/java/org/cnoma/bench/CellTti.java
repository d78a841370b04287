package org.cnoma.bench;

import java.nio.file.Path;
import java.util.List;
import org.cnoma.network.Network;
import org.cnoma.scenario.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One TTI of the paper's cell, without traces. */
@State(Scope.Thread)
public class CellTti {
  private static final int TTIS_AT_ONCE = 100;

  /** Overrides as {@code --set} takes them, with blanks between. */
  @Param("seed=1")
  public String overrides;

  private Network network;

  /** Builds the cell. */
  @Setup
  public void build() {
    Path file = Path.of("examples", "paper-cell.yaml");
    network = Scenario.load(file, List.of(overrides.split(" "))).newNetwork();
  }

  /** Simulates the next TTIs. */
  @Benchmark
  @OperationsPerInvocation(TTIS_AT_ONCE)
  public void simulate() {
    network.runUntil(network.ttisDone() + TTIS_AT_ONCE);
  }
}
