package org.cnoma.schedulers.allocation;

import org.cnoma.engine.Mode;
import org.cnoma.engine.PairSolution;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;

/** One way to serve a pair, with its Shannon rates. The rates are 0 unless it is feasible. */
public final class OperatingPoint {
  /** Stands for a user that a grant does not have. */
  public static final int NOBODY = -1;

  /** The user that relays in place of the strong one, or {@link #NOBODY}. */
  public int helper = NOBODY;

  public boolean feasible;
  public Mode mode = Mode.NOMA;
  public double alpha;
  public double relayPowerWatts;
  public double strongRate;
  public double weakRate;

  public void set(
      Mode mode, double alpha, double relayPowerWatts, double strongRate, double weakRate) {
    this.feasible = true;
    this.helper = NOBODY;
    this.mode = mode;
    this.alpha = alpha;
    this.relayPowerWatts = relayPowerWatts;
    this.strongRate = strongRate;
    this.weakRate = weakRate;
  }

  public void set(PairSolution solution) {
    set(
        solution.mode(),
        solution.alpha(),
        solution.relayPower(),
        solution.rateStrong(),
        solution.rateWeak());
    feasible = solution.feasible();
  }

  public void setInfeasible() {
    feasible = false;
    strongRate = 0;
    weakRate = 0;
  }

  public double sumRate() {
    return strongRate + weakRate;
  }

  /** Becomes the point of a lone user without a helper. */
  public void setAlone() {
    set(Mode.NOMA, 0, 0, 0, 0);
  }

  public void copy(OperatingPoint other) {
    set(other.mode, other.alpha, other.relayPowerWatts, other.strongRate, other.weakRate);
    feasible = other.feasible;
    helper = other.helper;
  }

  /** Grants a pair at this point. */
  public Grant grant(int strong, int weak, RbList rbs, Grants grants) {
    Grant grant =
        helper == NOBODY
            ? grants.pair(strong, weak, mode, alpha, relayPowerWatts)
            : grants.pair(strong, weak, Mode.NOMA, alpha, 0).relayBy(helper, mode, relayPowerWatts);
    return rbs.addTo(grant, 0);
  }

  /** Sets a pair's grant to this point's relay, mode and relay power, but to another alpha. */
  public Grant withAlpha(Grant grant, double otherAlpha) {
    return helper == NOBODY
        ? grant.power(mode, otherAlpha, relayPowerWatts)
        : grant.power(Mode.NOMA, otherAlpha, 0).relayBy(helper, mode, relayPowerWatts);
  }
}
