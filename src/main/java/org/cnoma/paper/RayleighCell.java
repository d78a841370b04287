package org.cnoma.paper;

import java.util.Arrays;
import org.cnoma.engine.CellProblem;
import org.cnoma.engine.D2dGains;
import org.cnoma.engine.RelayAbility;
import org.cnoma.settings.Levels;
import org.cnoma.state.RandomStream;

/**
 * Draws one trial's cell of K pairs. K exponential gains have the strong users' mean and K have the
 * weak users', and all are then sorted together. Users are numbered by falling gain, and D2D links
 * run from the stronger half to the weaker.
 */
final class RayleighCell implements D2dGains {
  private final int pairs;
  private final double meanStrongSnr;
  private final double meanWeakSnr;
  private final double meanD2d;
  private final double meanSelfInterference;
  private final double relayBudgetWatts;
  private final double[] snr;
  private final double[] d2d;
  private final CellProblem problem = new CellProblem();

  /** The noise is 1 W, so 30 dBm over a gain of 0 dB is an SNR of 1. */
  RayleighCell(Setup setup) {
    pairs = setup.pairs();
    meanStrongSnr = Levels.ratio(setup.bsPowerDbm() - 30 + setup.meanStrongDb());
    meanWeakSnr = Levels.ratio(setup.bsPowerDbm() - 30 + setup.meanWeakDb());
    meanD2d = Levels.ratio(setup.meanD2dDb());
    meanSelfInterference = Levels.ratio(setup.meanSiDb());
    relayBudgetWatts = Levels.ratio(setup.relayBudgetDbm() - 30);
    snr = new double[setup.users()];
    d2d = new double[pairs * pairs];
    problem.reset(setup.users());
    for (int user = 0; user < setup.users(); user++) {
      problem.setMinRate(user, Setup.MIN_RATE);
    }
  }

  /** Draws new gains. The problem that it returns holds them until the next call. */
  CellProblem draw(RandomStream random) {
    for (int i = 0; i < snr.length; i++) {
      snr[i] = (i < pairs ? meanStrongSnr : meanWeakSnr) * random.nextExponential();
    }
    Arrays.sort(snr);
    for (int user = 0; user < snr.length; user++) {
      double selfInterference = user < pairs ? meanSelfInterference * random.nextExponential() : 0;
      problem.setUser(
          user, snr[snr.length - 1 - user], selfInterference, relayBudgetWatts, RelayAbility.FD);
    }
    for (int i = 0; i < d2d.length; i++) {
      d2d[i] = meanD2d * random.nextExponential();
    }
    return problem.d2d(this);
  }

  @Override
  public double gain(int strong, int weak) {
    return d2d[strong * pairs + weak - pairs];
  }
}
