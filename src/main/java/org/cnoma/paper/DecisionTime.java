package org.cnoma.paper;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cnoma.engine.CellProblem;
import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;

/** The CPU time that the closed form and a baseline take to pair and solve one cell. */
record DecisionTime(int users, double closedFormSeconds, double baselineSeconds) {
  private static final long WARM_UP_NANOS = 150_000_000;
  private static final long MEASURE_NANOS = 50_000_000;

  /**
   * The number of different cells that are timed, which is too many for the branch predictor to
   * learn.
   */
  private static final int CELLS = 256;

  /**
   * Times the closed form and a baseline at each setup. Only the closed form needs a warm-up,
   * because the baseline's experiments have just run.
   */
  static List<DecisionTime> measure(Figure.Curve baseline, Seed seed) {
    // All timings use one solver, since a new solver starts with the slower scalar kernels.
    CellPolicy engine = CellPolicy.of(Scheme.OPTIMUM);
    CellPolicy slow = CellPolicy.of(baseline.scheme());
    for (Setup setup : baseline.setups()) {
      seconds(engine, CELLS, setup, seed, WARM_UP_NANOS);
    }
    List<DecisionTime> times = new ArrayList<>();
    for (Setup setup : baseline.setups()) {
      double baselineSeconds = seconds(slow, 1, setup, seed, MEASURE_NANOS);
      double engineSeconds = seconds(engine, CELLS, setup, seed, MEASURE_NANOS);
      times.add(new DecisionTime(setup.users(), engineSeconds, baselineSeconds));
    }
    return times;
  }

  /**
   * The mean CPU time of a decision. The clock is read once for each batch, because reading it
   * takes about as long as the closed form does on a small cell.
   */
  private static double seconds(
      CellPolicy policy, int batch, Setup setup, Seed seed, long leastNanos) {
    RandomStream random = seed.stream();
    List<CellProblem> cells =
        Stream.generate(() -> new RayleighCell(setup).draw(random)).limit(CELLS).toList();
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    long elapsed = 0;
    int decisions = 0;
    while (elapsed < leastNanos) {
      for (int i = 0; i < batch; i++) {
        policy.serve(cells.get(decisions++ % CELLS), random);
      }
      elapsed = clock.getCurrentThreadCpuTime() - start;
    }
    return 1e-9 * elapsed / decisions;
  }
}
