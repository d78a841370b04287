package org.cnoma.bench;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cnoma.engine.CellProblem;
import org.cnoma.engine.CellSolver;
import org.cnoma.engine.D2dGains;
import org.cnoma.engine.Matching;
import org.cnoma.engine.Mode;
import org.cnoma.engine.Pairing;
import org.cnoma.engine.RelayAbility;
import org.cnoma.engine.RelayControl;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One decision: sorting, gathering the D2D gains, the matrix, the assignment and the chosen pairs'
 * power control. It goes through many cells drawn as numpy_cell.py draws them, so that the branch
 * predictor cannot learn one.
 */
@State(Scope.Thread)
public class Decision {
  private static final double BS_POWER_WATTS = StrictMath.pow(10, 1.2);
  private static final double MEAN_D2D = StrictMath.pow(10, 0.6);
  private static final int USERS_IN_ALL = 100_000;
  private static final int WINDOW_STARTS = 4096;

  @Param("100")
  public int users;

  @Param("FD")
  public Mode mode;

  @Param("MEDIAN")
  public Pairing pairing;

  @Param("0")
  public double sicResidual;

  private final UniformRandomProvider random = new SplitMix64(1L);
  private final Matching matching = new Matching();
  private CellProblem[] cells;
  private CellSolver solver;
  private int next;

  /** Draws the cells. */
  @Setup
  public void draw() {
    ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
    double[] d2d = exponential.samples(users * users + WINDOW_STARTS).toArray();
    for (int i = 0; i < d2d.length; i++) {
      d2d[i] *= MEAN_D2D;
    }
    cells = new CellProblem[USERS_IN_ALL / users];
    for (int i = 0; i < cells.length; i++) {
      CellProblem cell = new CellProblem().reset(users).sicResidual(sicResidual);
      for (int user = 0; user < users; user++) {
        double snr = BS_POWER_WATTS * (user < users / 2 ? 10 : 1) * exponential.sample();
        cell.setUser(user, snr, exponential.sample(), 1, RelayAbility.FD).setMinRate(user, 1);
      }
      cells[i] = cell.d2d(new Window(d2d, random.nextInt(WINDOW_STARTS), users));
    }
    solver = new CellSolver(mode, RelayControl.ADAPTIVE, pairing);
  }

  /** Solves the next cell. */
  @Benchmark
  public Matching decide() {
    solver.solve(cells[next], random, matching);
    next = next + 1 == cells.length ? 0 : next + 1;
    return matching;
  }

  /** A matrix within shared draws, so that it is in the cache, as one just drawn would be. */
  private record Window(double[] draws, int start, int users) implements D2dGains {
    @Override
    public double gain(int strong, int weak) {
      return draws[start + strong * users + weak];
    }
  }
}
