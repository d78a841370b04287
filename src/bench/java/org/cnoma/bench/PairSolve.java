package org.cnoma.bench;

import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.engine.PairSolution;
import org.cnoma.engine.PowerControl;
import org.cnoma.engine.RelayControl;
import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One scalar solve of a pair, going through many pairs drawn as in the paper's figure 4. */
@State(Scope.Thread)
public class PairSolve {
  private static final int PAIRS = 8192;
  private static final double BS_POWER_WATTS = StrictMath.pow(10, 1.2);
  private static final double MEAN_D2D = StrictMath.pow(10, 0.6);

  @Param("FD")
  public Mode mode;

  /** The weak user's weight over the strong user's is log-uniform between these two. */
  @Param("1")
  public double lowestRatio;

  @Param("1")
  public double highestRatio;

  @Param("0")
  public double sicResidual;

  private final PairProblem[] pairs = new PairProblem[PAIRS];
  private final PairSolution solution = new PairSolution();
  private PowerControl control;
  private int next;

  /** Draws the pairs. */
  @Setup
  public void draw() {
    RandomStream random = Seed.of(1, 1).stream();
    for (int i = 0; i < PAIRS; i++) {
      double first = BS_POWER_WATTS * 10 * random.nextExponential();
      double second = BS_POWER_WATTS * random.nextExponential();
      double d2d = MEAN_D2D * random.nextExponential();
      pairs[i] =
          new PairProblem()
              .gains(
                  Math.max(first, second), Math.min(first, second), d2d, random.nextExponential())
              .relayBudget(1)
              .minRates(1, 1)
              .sicResidual(sicResidual)
              .weights(1, lowestRatio * Math.pow(highestRatio / lowestRatio, random.nextDouble()));
    }
    control = new PowerControl(mode, RelayControl.ADAPTIVE);
  }

  /** Solves the next pair. */
  @Benchmark
  public PairSolution solve() {
    control.solve(pairs[next++ & (PAIRS - 1)], solution);
    return solution;
  }
}
