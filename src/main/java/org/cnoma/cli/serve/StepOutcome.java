package org.cnoma.cli.serve;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.cnoma.campaign.Episode;
import org.cnoma.engine.Exp2;
import org.cnoma.engine.Log2;
import org.cnoma.network.Delivery;
import org.cnoma.network.User;
import org.cnoma.network.Violation;
import org.cnoma.plugins.agent.UserRows;
import org.cnoma.scenario.Scenario;

/** The outcome of one TTI in the agent's cell, from which the Python package computes rewards. */
final class StepOutcome {
  /** The number of totals for the whole cell, which precede the bits of each observation row. */
  private static final int TOTALS = 7;

  /** Added to each user's rate, so that the logarithm is finite for a starved user. */
  private static final double FLOOR_MBPS = 1e-3;

  private final Episode episode;
  private final int cell;
  private final UserRows rows;

  /** The share of an exponential average that remains after one TTI: 1 - 1 / window. */
  private final double decay;

  private final double mbpsPerBit;
  private final double[] bitsByRow;
  private long bits;
  private int minRateViolations;
  private int guaranteeViolations;
  private int delayViolations;
  private double joules;

  /**
   * The exponential average of each user's delivered rate, by its user index. It is NaN until the
   * user has had data.
   */
  private double[] averageMbps = {};

  StepOutcome(Episode episode, int cell, UserRows rows, Scenario scenario) {
    this.episode = episode;
    this.cell = cell;
    this.rows = rows;
    decay = 1 - 1 / scenario.averageWindowTtis();
    mbpsPerBit = 1e-6 / (scenario.averageWindowTtis() * scenario.carrier().ttiSeconds());
    bitsByRow = new double[rows.count()];
    episode.traces().joined().subscribe(this::join);
    episode.traces().deliveries().subscribe(this::deliver);
    episode.traces().violations().subscribe(this::violate);
  }

  private void join(User user) {
    if (user.index() >= averageMbps.length) {
      averageMbps = Arrays.copyOf(averageMbps, 2 * user.index() + 1);
    }
    averageMbps[user.index()] = Double.NaN;
  }

  private void deliver(Delivery grant) {
    deliver(grant.cell(), grant.strong());
    if (grant.paired()) {
      deliver(grant.cell(), grant.weak());
    }
    if (grant.cell() == cell) {
      joules += grant.baseStationJoules() + grant.relayJoules();
    }
  }

  /** Users of other cells are averaged too, since they may be handed over to the agent's cell. */
  private void deliver(int sender, Delivery.Block block) {
    User user = block.user();
    double before = averageMbps[user.index()];
    averageMbps[user.index()] =
        (Double.isNaN(before) ? 0 : before) + mbpsPerBit * (double) block.deliveredBits();
    if (sender == cell) {
      bits += block.deliveredBits();
      int row = rows.rowOfUe(user.ue(), user.index());
      if (row != UserRows.NONE) {
        bitsByRow[row] += (double) block.deliveredBits();
      }
    }
  }

  private void violate(Violation violation) {
    if (violation.user().cell() == cell) {
      switch (violation.kind()) {
        case MIN_RATE -> minRateViolations++;
        case GUARANTEED_RATE -> guaranteeViolations++;
        case DELAY -> delayViolations++;
      }
    }
  }

  int bytes() {
    return Double.BYTES * (TOTALS + bitsByRow.length);
  }

  /**
   * Writes the totals and each row's bits, and clears them for the next TTI. Call it between TTIs.
   */
  void writeAndClear(ByteBuffer out) {
    double queuedBits = 0;
    double logSum = 0;
    int counted = 0;
    List<User> users = episode.users();
    for (int i = 0; i < users.size(); i++) {
      User user = users.get(i);
      double average = averageMbps[user.index()];
      if (Double.isNaN(average) && (user.fullBuffer() || user.queuedBits() > 0)) {
        average = 0;
      }
      if (user.cell() == cell && !Double.isNaN(average)) {
        queuedBits += (double) user.queuedBits();
        logSum += Log2.of(FLOOR_MBPS + average);
        counted++;
      }
      // Further decay would reach subnormal numbers, which are very slow.
      averageMbps[user.index()] = average < 1e-30 ? 0 : decay * average;
    }
    out.putDouble((double) bits).putDouble(minRateViolations);
    out.putDouble(guaranteeViolations).putDouble(delayViolations);
    out.putDouble(joules).putDouble(queuedBits);
    out.putDouble(counted == 0 ? 0 : Exp2.LN_2 * logSum / counted);
    for (double ofRow : bitsByRow) {
      out.putDouble(ofRow);
    }
    Arrays.fill(bitsByRow, 0);
    bits = 0;
    minRateViolations = 0;
    guaranteeViolations = 0;
    delayViolations = 0;
    joules = 0;
  }
}
