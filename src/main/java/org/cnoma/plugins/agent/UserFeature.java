package org.cnoma.plugins.agent;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cnoma.engine.Log2;
import org.cnoma.engine.RelayAbility;
import org.cnoma.input.Words;
import org.cnoma.mac.CellState;
import org.cnoma.schedulers.allocation.Demand;

/** What an agent can see of a user. docs/python.md gives the meanings. */
public enum UserFeature {
  MASK(0, 1, (cell, user) -> user < cell.users() ? 1 : 0),
  SNR(0, 1e30, (cell, user) -> cell.snr(user)),
  SNR_DB(-100, 300, UserFeature::snrDb),
  RATE(0, 100, UserFeature::rate),
  AVERAGE_MBPS(0, 1e9, (cell, user) -> cell.averageBps(user) / 1e6),
  BACKLOG(0, 1, UserFeature::backlog),
  DELAY_SHARE(0, 100, (cell, user) -> cell.headOfLineSeconds(user) / cell.delayBudgetSeconds(user)),
  GUARANTEE_LAG_S(0, 1e7, UserFeature::guaranteeLagSeconds),
  QUEUED_BITS(0, 1e15, (cell, user) -> (double) cell.queuedBits(user)),
  HEAD_OF_LINE_S(0, 1e7, CellState::headOfLineSeconds),
  WAITED_TTIS(0, 1e15, (cell, user) -> (double) (cell.tti() - cell.lastServedTti(user))),
  LAST_DELIVERED_BITS(0, 1e15, (cell, user) -> (double) cell.lastDeliveredBits(user)),
  LAST_BLOCK_LOST(0, 1, (cell, user) -> cell.lastBlockLost(user) ? 1 : 0),
  MIN_RATE(0, 100, CellState::minRate),
  GUARANTEED_BPS(0, 1e12, CellState::guaranteedBps),
  MAX_GRANTS(0, 1e6, CellState::maxGrants),
  MAY_RELAY_HD(0, 1, (cell, user) -> cell.mayRelayInHalfDuplex(user) ? 1 : 0),
  MAY_RELAY_FD(0, 1, (cell, user) -> cell.relayAbility(user) == RelayAbility.FD ? 1 : 0),
  RELAY_BUDGET_W(0, 1e7, CellState::relayBudgetWatts),
  SELF_INTERFERENCE(0, 1e30, (cell, user) -> cell.selfInterference(user, 1)),

  /** It has a column for each row of the observation, which {@link Observer} fills. */
  D2D_GAIN(0, 1e30, (cell, user) -> 0),

  /** It has a column for each RB of the carrier, which {@link Observer} fills. */
  SNR_PER_RB(0, 1e30, (cell, user) -> 0);

  /** 10 log10(2). */
  private static final double DECIBELS_PER_DOUBLING = 3.010299956639812;

  private final double low;
  private final double high;

  @SuppressWarnings("ImmutableEnumChecker") // The readers above hold no state.
  private final Reader reader;

  @FunctionalInterface
  private interface Reader {
    double read(CellState cell, int user);
  }

  UserFeature(double low, double high, Reader reader) {
    this.low = low;
    this.high = high;
    this.reader = reader;
  }

  static UserFeature named(String key) {
    List<String> keys = Arrays.stream(values()).map(UserFeature::key).toList();
    return values()[keys.indexOf(Words.oneOf(keys, key, "features"))];
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  double low() {
    return low;
  }

  double high() {
    return high;
  }

  /** The value for a listed user, held within the bounds. */
  double of(CellState cell, int user) {
    return clip(reader.read(cell, user));
  }

  double clip(double value) {
    return value < low ? low : value > high ? high : value;
  }

  private static double snrDb(CellState cell, int user) {
    return DECIBELS_PER_DOUBLING * Log2.of(Math.max(cell.snr(user), Double.MIN_NORMAL));
  }

  private static double rate(CellState cell, int user) {
    return cell.rateAlone(user, cell.snr(user), cell.resourceBlocks());
  }

  /** The share of the free RBs that the user's queue would fill. */
  private static double backlog(CellState cell, int user) {
    double load = Demand.load(cell, user);
    return load == 0 || Double.isInfinite(load)
        ? load
        : load / (rate(cell, user) * cell.resourceBlocks());
  }

  private static double guaranteeLagSeconds(CellState cell, int user) {
    double guaranteed = cell.guaranteedBps(user);
    return guaranteed > 0 ? cell.guaranteeDeficitBits(user) / guaranteed : 0;
  }
}
