package org.cnoma.analysis.stats;

import java.util.Comparator;
import java.util.List;

/**
 * One user's figures after the warm-up. NaN is unavailable.
 *
 * @param cell the cell that served it last
 * @param hadData if not, the statistics of the users' throughputs leave it out
 * @param violations of the minimum rate, in TTIs
 * @param violationsByCause the same violations by cause, in the order of {@link QosKind#counters}
 * @param uptBps its user perceived throughput
 */
public record UserStats(
    int ue,
    int cell,
    String group,
    long bits,
    double throughputBps,
    boolean hadData,
    double servedShare,
    double violations,
    double violationShare,
    List<Double> violationsByCause,
    double longestBurstTtis,
    double guaranteedRateViolations,
    double delayViolations,
    double delayMeanSeconds,
    double relayShare,
    double relayEnergyJoules,
    double uptBps,
    double packetsDropped) {
  /**
   * Orders users from the slowest, by perceived throughput if they have one and otherwise by
   * throughput. Users without data come last.
   */
  public static final Comparator<UserStats> SLOWEST_FIRST =
      Comparator.comparing((UserStats user) -> !user.hadData)
          .thenComparingDouble(
              user -> Double.isNaN(user.uptBps) ? user.throughputBps : user.uptBps);
}
