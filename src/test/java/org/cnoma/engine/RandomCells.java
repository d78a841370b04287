package org.cnoma.engine;

import java.util.Random;

/** Seeded problems that are rich in what breaks solvers: zeros, ties, extremes and mixed users. */
final class RandomCells {
  private RandomCells() {}

  @SafeVarargs
  static <T> T oneOf(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Zero one time in twelve, and otherwise even in dB. */
  static double level(Random random, double lowDb, double highDb) {
    double db = lowDb + (highDb - lowDb) * random.nextDouble();
    return random.nextInt(12) == 0 ? 0 : StrictMath.pow(10, db / 10);
  }

  static CellProblem draw(Random random, int users) {
    // Few distinct values give tied pairings, and pairs that are only just feasible.
    boolean coarse = random.nextInt(3) == 0;
    boolean mixed = random.nextBoolean();
    double topDb = oneOf(random, 15.0, 30.0, 90.0);
    double[][] d2d = new double[users][users];
    CellProblem cell = new CellProblem().reset(users).d2d((strong, weak) -> d2d[strong][weak]);
    for (int user = 0; user < users; user++) {
      cell.setUser(
          user,
          coarse ? oneOf(random, 0, 1, 3, 7, 15) : level(random, -10, topDb),
          coarse ? random.nextInt(2) : level(random, -20, 20),
          coarse || !mixed ? 1 : level(random, -10, 10),
          mixed ? oneOf(random, RelayAbility.values()) : RelayAbility.FD);
      cell.setMinRate(user, mixed ? oneOf(random, 0.0, 0.5, 1.0, 2.0) : 1);
      if (mixed && random.nextInt(8) == 0) {
        cell.setSinrTargets(user, target(random), target(random), target(random), target(random));
      }
      for (int other = 0; other < users; other++) {
        d2d[user][other] = coarse ? random.nextInt(4) : level(random, -15, topDb);
      }
    }
    return cell;
  }

  private static double target(Random random) {
    return random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : level(random, -10, 10);
  }

  static Matching solve(CellSolver solver, CellProblem cell, Random random) {
    Matching matching = new Matching();
    solver.solve(cell, random::nextLong, matching);
    return matching;
  }

  /** Every number of a matching, for exact comparison. */
  static String describe(Matching matching) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < matching.size(); i++) {
      text.append(matching.strong(i)).append('+').append(matching.weak(i)).append(' ');
    }
    return text.append(Double.toHexString(matching.sumRate())).toString();
  }
}
