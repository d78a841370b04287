package org.cnoma.analysis.stats;

/**
 * A run's bits and violations over time, including the warm-up.
 *
 * @param network one row, whose quantities are {@link #BITS} and {@link #OFFERED_BITS}
 * @param users a quantity for each {@link QosKind}'s violations, and then {@link #USER_TTIS}
 */
public record TimeSeries(UserTimeGrid network, UserTimeGrid users) {
  public static final int BITS = 0;
  public static final int OFFERED_BITS = 1;
  public static final int USER_TTIS = QosKind.values().length;

  static TimeSeries empty() {
    return new TimeSeries(
        new UserTimeGrid(1, 600, OFFERED_BITS + 1), new UserTimeGrid(100, 120, USER_TTIS + 1));
  }
}
