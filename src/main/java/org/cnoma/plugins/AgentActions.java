package org.cnoma.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Scheduler;
import org.cnoma.plugins.agent.AgentRequest;
import org.cnoma.plugins.agent.Frame;
import org.cnoma.plugins.agent.UserRows;
import org.cnoma.schedulers.PairingRule;
import org.cnoma.schedulers.guided.Guidance;
import org.cnoma.schedulers.guided.GuidedCell;

/** Turns the actions of an agent of the Python package, which name rows, into decisions. */
public final class AgentActions {
  private final AgentRequest.Level level;
  private final UserRows rows;
  private final GuidedCell guided;

  /** By a user's index, its weight. */
  private final double[] weights;

  /** By row, the row of its weak partner, or the row itself if it has none. */
  private final int[] partners;

  private final PairingRule pairing = this::pair;

  /** Makes the actions of one cell for one run. */
  public AgentActions(AgentRequest.Level level, UserRows rows, Guidance guidance) {
    this.level = level;
    this.rows = rows;
    guided = new GuidedCell(guidance);
    weights = new double[rows.count()];
    partners = new int[rows.count()];
  }

  /**
   * The scheduler that carries out an action on the latest observation.
   *
   * @throws IllegalArgumentException if a weight or a pair is illegal. Grants are checked when they
   *     are made.
   */
  public Scheduler decision(Frame action) {
    return switch (level) {
      case WEIGHTS -> byWeights(action.body());
      case PAIRS -> byPairs(action.body());
      case GRANTS -> byGrants(action.bodyAsText());
    };
  }

  private Scheduler byWeights(ByteBuffer action) {
    for (int row = 0; row < rows.count(); row++) {
      double weight = action.getDouble();
      if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "the weight of row " + row + " is " + weight + "; a weight is finite, and 0 or more");
      }
      if (rows.hasData(row)) {
        weights[rows.userIn(row)] = weight;
      }
    }
    return guided.byWeights(weights);
  }

  private Scheduler byPairs(ByteBuffer action) {
    for (int row = 0; row < rows.count(); row++) {
      double partner = action.getDouble();
      if (!(partner >= 0 && partner < rows.count() && partner == Math.rint(partner))) {
        throw new IllegalArgumentException(
            ("the partner of row " + row + " is " + partner)
                + (", which is not one of the rows 0 to " + (rows.count() - 1)));
      }
      partners[row] = (int) partner;
    }
    BitSet taken = new BitSet();
    for (int row = 0; row < rows.count(); row++) {
      int weak = partners[row];
      if (weak != row && (taken.get(weak) || partners[weak] != weak)) {
        throw new IllegalArgumentException(
            "row " + weak + " is in two pairs; a user is in at most one");
      }
      taken.set(weak, weak != row || taken.get(weak));
    }
    return guided.byPairs(pairing);
  }

  /** A user whose partner cannot be served in this TTI is served alone. */
  private void pair(CellState cell, PairingRule.Pairs pairs) {
    for (int strong = 0; strong < cell.users(); strong++) {
      int row = rows.rowOf(strong);
      if (partners[row] != row && rows.hasData(partners[row])) {
        pairs.add(strong, rows.userIn(partners[row]));
      }
    }
  }

  private Scheduler byGrants(String answer) {
    return (cell, grants) -> {
      try {
        Answer.apply(answer, 0, grants, this::userIn);
      } catch (IOException e) {
        throw new UncheckedIOException(String.valueOf(e.getMessage()), e);
      }
    };
  }

  private int userIn(int row) {
    if (row < 0 || row >= rows.count()) {
      throw new IllegalArgumentException(
          "row " + row + " is not one of 0 to " + (rows.count() - 1));
    }
    if (rows.userIn(row) == UserRows.NONE) {
      throw new IllegalArgumentException("row " + row + " has no user in this TTI; see the mask");
    }
    return rows.userIn(row);
  }
}
