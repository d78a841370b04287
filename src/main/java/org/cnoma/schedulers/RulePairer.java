package org.cnoma.schedulers;

import java.util.Arrays;
import org.cnoma.engine.Matching;
import org.cnoma.engine.PairProblem;
import org.cnoma.mac.CellState;

/** The pairs that a {@link PairingRule} names, checked, and every other user alone. */
final class RulePairer implements Pairer {
  private final PairingRule rule;
  private final PairPower power;
  private final PairingRule.Pairs pairs = this::add;
  private final PairProblem problem = new PairProblem();
  private Shares shares = new Shares();
  private boolean[] paired = {};
  private int users;

  RulePairer(PairingRule rule, PairPower power) {
    this.rule = rule;
    this.power = power;
  }

  @Override
  public void pair(CellState cell, Shares out) {
    shares = out;
    users = cell.users();
    if (paired.length < users) {
      paired = new boolean[2 * users];
    }
    Arrays.fill(paired, false);
    rule.pair(cell, pairs);
    int named = out.size();
    for (int user = 0; user < users; user++) {
      if (!paired[user]) {
        out.add(user, Matching.ALONE);
      }
    }
    int rbs = Pairer.rbsEach(cell, out.size());
    for (int k = 0; k < named; k++) {
      Share share = out.get(k);
      cell.describePair(share.strong, share.weak, rbs, problem);
      power.solve(problem, share.point);
      share.solvedFor = rbs;
    }
  }

  private void add(int strong, int weak) {
    claim(strong);
    claim(weak);
    shares.add(strong, weak);
  }

  private void claim(int user) {
    if (user < 0 || user >= users) {
      throw new IllegalArgumentException(
          "paired user " + user + ", but the users are 0 to " + (users - 1));
    }
    if (paired[user]) {
      throw new IllegalArgumentException(
          "paired user " + user + " twice; a user is in at most one pair");
    }
    paired[user] = true;
  }
}
