package org.cnoma.mac.user;

import org.cnoma.engine.RelayAbility;

/**
 * A user's QoS targets, and what its device can do.
 *
 * @param minRate in bit/s/Hz on its own RBs, whenever it is served
 * @param guaranteedBps over each window, for the time in which it has data waiting; 0 for none
 * @param delayBudgetNanos for each packet; {@link Long#MAX_VALUE} for none
 * @param relaysWhenIdle whether it is willing to relay while it has no data of its own
 */
public record UserProfile(
    double minRate,
    double guaranteedBps,
    long guaranteeWindowTtis,
    long delayBudgetNanos,
    double relayBudgetWatts,
    RelayAbility relayAbility,
    boolean relaysWhenIdle) {

  /** Whether a rate is enough. The optimum sits exactly on the minimum, so rounding is forgiven. */
  public boolean meetsMinimum(double rate) {
    return rate >= minRate * (1 - 1e-7);
  }

  /** Whether its device can relay at all. */
  public boolean ableToRelay() {
    return relayAbility != RelayAbility.NONE && relayBudgetWatts > 0;
  }

  /** The delay budget; infinite if there is none. */
  public double delayBudgetSeconds() {
    return delayBudgetNanos == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : delayBudgetNanos / 1e9;
  }
}
