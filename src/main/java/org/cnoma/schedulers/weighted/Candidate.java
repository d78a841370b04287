package org.cnoma.schedulers.weighted;

import org.cnoma.engine.Mode;
import org.cnoma.engine.Rates;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.schedulers.allocation.OperatingPoint;
import org.cnoma.schedulers.allocation.PlannedGrant;
import org.cnoma.schedulers.allocation.RbList;
import org.jspecify.annotations.Nullable;

/**
 * A grant that may be made: its users, its powers, and its weighted rate on each RB at those
 * powers. It is reused from TTI to TTI.
 */
final class Candidate {
  static final int NOBODY = OperatingPoint.NOBODY;

  /** The lone or the weak user. */
  int first;

  /** A pair's strong user, or {@link #NOBODY}. */
  int strong;

  final OperatingPoint point = new OperatingPoint();

  /** By column of the {@link RbTable}: its weighted rate. A user alone shares the table's row. */
  double[] values = {};

  // By column: the rate of a long block whose RBs all have that column's SINR.
  private double[] firstRates = {};
  private double[] strongRates = {};
  private double[] ownValues = {};

  /** The number of RBs over which its relay's power was spread when it was evaluated. */
  int spreadRbs;

  /** The plan that it stands for, if it has been granted already. */
  @Nullable PlannedGrant plan;

  /** Whether its powers were solved for much the same RBs, and so need not be solved again. */
  boolean powersSolved;

  /** Whether it is among those that compete for the RBs. */
  boolean chosen;

  /** Whether its plan empties a queue, and so stays as it is. */
  boolean fixed;

  /** The RBs that it has won, and the grant that it would get on them. */
  final RbList rbs = new RbList();

  @Nullable Grant trial;

  // For CandidateChoice: the gain from choosing this candidate, the number of choices that had been
  // made when that gain was computed, and whether the candidate under test would displace this one.
  double gain;
  int gainVersion;
  boolean displaced;

  /** Makes a candidate with room for this many columns. It grows if it needs more. */
  Candidate(int columns) {
    makeRoom(columns);
  }

  private void makeRoom(int columns) {
    if (ownValues.length < columns) {
      ownValues = new double[columns];
      firstRates = new double[columns];
      strongRates = new double[columns];
    }
  }

  /** Makes this the candidate of a lone user without a helper. */
  void reset(int user, RbTable table) {
    values = table.valuesAlone(user);
    first = user;
    strong = NOBODY;
    point.setAlone();
    plan = null;
    powersSolved = false;
    chosen = false;
    fixed = false;
    displaced = false;
    trial = null;
    rbs.clear();
  }

  boolean paired() {
    return strong != NOBODY;
  }

  boolean alone() {
    return !paired() && point.helper == NOBODY;
  }

  /** The user that would relay, or {@link #NOBODY}. */
  int sender() {
    return point.helper != NOBODY ? point.helper : strong;
  }

  boolean has(int user) {
    return first == user || strong == user || point.helper == user;
  }

  /**
   * Whether the user relays in half duplex here, and so hears nothing in the second half of the
   * TTI.
   */
  boolean relaysInHalfDuplex(int user) {
    return point.mode == Mode.HD && sender() == user;
  }

  /** Works out {@link #values}, with the relay's power spread over this many RBs. */
  void evaluate(CellState cell, Allocation allocation, int spreadRbs) {
    this.spreadRbs = spreadRbs;
    RbTable table = allocation.table;
    int columns = table.columns();
    makeRoom(table.length());
    double watts = point.relayPowerWatts;
    double[] d2dGains = firstRates;
    if (watts > 0) {
      cell.d2dGains(sender(), first, spreadRbs, d2dGains);
    }
    double heard =
        watts > 0 && point.mode == Mode.FD ? watts * cell.selfInterference(sender(), spreadRbs) : 0;
    double alpha = paired() ? point.alpha : 1;
    double[] direct = table.snrs(cell, first);
    // The strong user and the relay must decode the block too, so the lowest SINR counts.
    double[] atSender = table.snrs(cell, sender());
    double[] atStrong = paired() ? table.snrs(cell, strong) : atSender;
    double senderShare = 1 / (1 + heard);
    double strongShare = point.helper == NOBODY ? senderShare : 1;

    double[] sinrs = firstRates;
    for (int rb = 0; rb < columns; rb++) {
      double worst = Math.min(atSender[rb] * senderShare, atStrong[rb] * strongShare);
      sinrs[rb] =
          Math.min(
              Rates.combinedSinr(direct[rb], alpha, watts * d2dGains[rb]),
              Rates.sicSinr(worst, alpha, 0));
    }
    cell.ratesAlone(first, sinrs, columns, firstRates);
    if (paired()) {
      sinrs = strongRates;
      double residual = cell.sicResidual();

      for (int rb = 0; rb < columns; rb++) {
        sinrs[rb] = Rates.strongSinr(atStrong[rb] * strongShare, alpha, 0, residual);
      }
      cell.ratesAlone(strong, sinrs, columns, strongRates);
    }
    double firstWeight = point.mode.timeShare() * allocation.weight(first);
    double strongWeight = paired() ? point.mode.timeShare() * allocation.weight(strong) : 0;
    values = ownValues;
    addWeighted(firstRates, firstWeight, strongRates, strongWeight, values, columns);
  }

  private static void addWeighted(
      double[] one, double oneWeight, double[] other, double otherWeight, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = oneWeight * one[i] + otherWeight * other[i];
    }
  }

  /** What the first user would get in a column, in bit/s/Hz. */
  double firstRate(Allocation allocation, int column) {
    return alone()
        ? values[column] / allocation.weight(first)
        : point.mode.timeShare() * firstRates[column];
  }

  /** What a pair's strong user would get in a column, in bit/s/Hz. */
  double strongRate(int column) {
    return point.mode.timeShare() * strongRates[column];
  }
}
