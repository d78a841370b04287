package org.cnoma.schedulers.weighted;

import org.cnoma.mac.CellState;
import org.cnoma.schedulers.allocation.RbList;

/**
 * The proportionally fair weight, times 2^(20 u) for an urgency u from 0 to 1.
 *
 * <p>For a delay budget, u is the share of it that the oldest packet has used. For a guaranteed
 * rate, u rises from 0 to 1 as the average falls from 1.2 to 0.8 times the guarantee, so that the
 * user stays ahead of its guarantee. It is at least 3/4 while the user is behind in the present
 * window.
 */
public final class QosWeight implements UserWeight {
  private static final double DOUBLINGS = 20;
  private static final double HEADROOM = 0.2;
  private static final double URGENCY_WHEN_BEHIND = 0.75;

  @Override
  public double weight(CellState cell, int user) {
    double urgency = cell.headOfLineSeconds(user) / cell.delayBudgetSeconds(user);
    double guaranteed = cell.guaranteedBps(user);
    if (guaranteed > 0) {
      double shortfall = (1 + HEADROOM - cell.averageBps(user) / guaranteed) / (2 * HEADROOM);
      double floor = cell.guaranteeDeficitBits(user) > 0 ? URGENCY_WHEN_BEHIND : 0;
      urgency = Math.max(urgency, Math.max(shortfall, floor));
    }
    double fair = PROPORTIONAL.weight(cell, user);
    return urgency > 0 ? fair * (1 + RbList.snrFor(DOUBLINGS * Math.min(urgency, 1))) : fair;
  }
}
