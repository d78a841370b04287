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
 * One decision: describing the users, sorting, gathering the D2D gains, the matrix, the assignment
 * and the chosen pairs' power control. It goes through many cells drawn as numpy_cell.py draws
 * them, so that the branch predictor cannot learn one.
 */
@State(Scope.Thread)
public class Decision {
  private static final double BS_POWER_WATTS = StrictMath.pow(10, 1.2);
  private static final double MEAN_STRONG = 10;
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
  private final CellProblem cell = new CellProblem();
  private final Window window = new Window();
  private double[] snrs;
  private double[] selfInterference;
  private double[] d2d;
  private CellSolver solver;
  private int firstUser;

  /** Draws the cells. */
  @Setup
  public void draw() {
    ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
    d2d = exponential.samples(users * users + WINDOW_STARTS).map(x -> x * MEAN_D2D).toArray();
    selfInterference = exponential.samples(USERS_IN_ALL).toArray();
    snrs = exponential.samples(USERS_IN_ALL).toArray();
    for (int i = 0; i < snrs.length; i++) {
      snrs[i] *= BS_POWER_WATTS * (i % users < users / 2 ? MEAN_STRONG : 1);
    }
    cell.sicResidual(sicResidual).d2d(window);
    solver = new CellSolver(mode, RelayControl.ADAPTIVE, pairing);
  }

  /** Describes and solves the next cell. */
  @Benchmark
  public Matching decide() {
    firstUser = firstUser + 2 * users > USERS_IN_ALL ? 0 : firstUser + users;
    window.start = random.nextInt(WINDOW_STARTS);
    cell.reset(users);
    for (int user = 0; user < users; user++) {
      int draw = firstUser + user;
      cell.setUser(user, snrs[draw], selfInterference[draw], 1, RelayAbility.FD);
      cell.setMinRate(user, 1);
    }
    solver.solve(cell, random, matching);
    return matching;
  }

  /** A matrix within shared draws, so that it is in the cache, as one just drawn would be. */
  private final class Window implements D2dGains {
    private int start;

    @Override
    public double gain(int strong, int weak) {
      return d2d[start + strong * users + weak];
    }

    @Override
    public void gains(int strong, int[] weak, int count, double[] out, int offset) {
      int row = start + strong * users;
      for (int i = 0; i < count; i++) {
        out[offset + i] = d2d[row + weak[i]];
      }
    }
  }
}
