package org.cnoma.schedulers.equalshare;

import java.util.Arrays;
import org.cnoma.engine.Matching;
import org.cnoma.engine.PairProblem;
import org.cnoma.mac.CellState;
import org.cnoma.schedulers.PairingRule;
import org.cnoma.schedulers.allocation.PlannedGrant;
import org.cnoma.schedulers.allocation.PlannedGrants;

/**
 * Takes and checks the pairs that a {@link PairingRule} names. Every other user is served alone.
 */
final class RulePairer implements Pairer {
  private final PairingRule rule;
  private final PairPower power;
  private final PairingRule.Pairs pairs = this::add;
  private final PairProblem problem = new PairProblem();
  private PlannedGrants plans = new PlannedGrants();
  private boolean[] paired = {};
  private int users;

  RulePairer(PairingRule rule, PairPower power) {
    this.rule = rule;
    this.power = power;
  }

  @Override
  public void pair(CellState cell, PlannedGrants out) {
    plans = out;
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
      PlannedGrant plan = out.get(k);
      cell.describePair(plan.strong, plan.weak, rbs, problem);
      power.solve(problem, plan.point);
      plan.solvedFor = rbs;
    }
  }

  private void add(int strong, int weak) {
    claim(strong);
    claim(weak);
    plans.add(strong, weak);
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
