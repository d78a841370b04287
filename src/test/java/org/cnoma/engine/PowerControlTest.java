package org.cnoma.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.cnoma.engine.RandomCells.level;
import static org.cnoma.engine.RandomCells.oneOf;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PowerControlTest {
  private final Random random = new Random(1);

  private static PairSolution solve(Mode mode, RelayControl control, PairProblem pair) {
    PairSolution solution = new PairSolution();
    new PowerControl(mode, control).solve(pair, solution);
    return solution;
  }

  private static PairProblem pair(double a, double b, double d, double s) {
    return new PairProblem().gains(a, b, d, s).relayBudget(1).minRates(1, 1);
  }

  private PairProblem draw(double topDb, double topTargetDb) {
    double a = level(random, 0, topDb);
    double strong = level(random, -10, topTargetDb);
    double weak = level(random, -10, topTargetDb);
    return new PairProblem()
        .gains(a, a * level(random, -topDb, 5), level(random, -15, topDb), level(random, -20, 25))
        .relayBudget(level(random, -10, 15))
        .sinrTargets(strong, weak, strong * (2 + strong), weak * (2 + weak))
        .sicResidual(random.nextInt(3) == 0 ? level(random, -40, 0) : 0);
  }

  @Test
  void noGridPointBeatsTheClosedForm() {
    int feasible = 0;
    for (int i = 0; i < 3000; i++) {
      PairProblem pair = draw(40, 5);
      Mode mode = oneOf(random, Mode.FD, Mode.FD, Mode.HD, Mode.NOMA);
      RelayControl control = oneOf(random, RelayControl.ADAPTIVE, RelayControl.FIXED);
      PairSolution solution = solve(mode, control, pair);
      double searched = new PairSearch(pair, mode).best(control);
      if (searched != PairSearch.INFEASIBLE) {
        feasible++;
        assertThat(solution.feasible()).as("pair %d", i).isTrue();
        assertThat(solution.sumRate()).as("pair %d", i).isGreaterThan(searched - 1e-9);
      }
    }
    assertThat(feasible).isBetween(1000, 2500);
  }

  @Test
  void returnedPointMeetsBothTargetsUpToHugeSnrs() {
    for (int i = 0; i < 60_000; i++) {
      PairProblem pair = draw(120, oneOf(random, 5.0, 90.0));
      RelayControl control = oneOf(random, RelayControl.values());
      PairSolution solution = solve(oneOf(random, Mode.values()), control, pair);
      if (solution.feasible()) {
        Mode mode = solution.mode();
        PairSearch equations = new PairSearch(pair, mode);
        double alpha = solution.alpha();
        double power = solution.relayPower();
        assertThat(alpha).isBetween(0.0, 1.0);
        assertThat(power).isBetween(0.0, mode == Mode.NOMA ? 0 : pair.relayBudget());
        assertThat(equations.strongSinr(alpha, power))
            .isGreaterThanOrEqualTo(pair.strongTarget(mode) * (1 - 1e-11));
        assertThat(equations.weakSinr(alpha, power))
            .isGreaterThanOrEqualTo(pair.weakTarget(mode) * (1 - 1e-11));
        assertThat(solution.sumRate()).isCloseTo(equations.objective(alpha, power), within(1e-11));
      }
    }
  }

  @Test
  void weakUserGetsExactlyTheMinimumRate() {
    PairSolution solution = solve(Mode.NOMA, RelayControl.ADAPTIVE, pair(100, 5, 0, 0));
    // beta = (b - t) / (b (1 + t)) = 0.4
    assertThat(solution.alpha()).isCloseTo(0.6, within(1e-14));
    assertThat(solution.sinrStrong()).isCloseTo(40, within(1e-12));
    assertThat(solution.rateWeak()).isCloseTo(1, within(1e-14));
  }

  @Test
  void silentRelayBeatsThePapersRuleUnderHeavySelfInterference() {
    PairProblem pair = pair(100, 5, 4, 20);
    PairSolution adaptive = solve(Mode.FD, RelayControl.ADAPTIVE, pair);
    PairSolution always = solve(Mode.FD, RelayControl.ALWAYS_RELAY, pair);
    // The smaller root of 400 p^2 - 2980 p + 190.
    double crossing = (2980 - Math.sqrt(2980 * 2980 - 4 * 400 * 190)) / 800;
    assertThat(always.relayPower()).isCloseTo(crossing, within(1e-12));
    assertThat(adaptive.relayPower()).isZero();
    assertThat(adaptive.sumRate()).isGreaterThan(always.sumRate() + 0.5);
  }

  @Test
  void weakUserWithoutDirectLinkIsServedByTheRelayAlone() {
    for (int i = 0; i < 1000; i++) {
      double d = 1 + 10 * random.nextDouble();
      PairSolution solution = solve(Mode.FD, RelayControl.ADAPTIVE, pair(100, 0, d, 1));
      assertThat(solution.relayPower()).isCloseTo(1 / d, within(1e-14));
    }
  }

  @Test
  void pairOnTheEdgeOfFeasibilityIsServed() {
    assertThat(solve(Mode.NOMA, RelayControl.ADAPTIVE, pair(3, 3, 0, 0)).feasible()).isTrue();
    assertThat(solve(Mode.NOMA, RelayControl.ADAPTIVE, pair(3 - 1e-9, 3, 0, 0)).feasible())
        .isFalse();
  }

  @Test
  void deadChannelIsFeasibleOnlyWithoutMinimumRates() {
    for (Mode mode : Mode.values()) {
      for (RelayControl control : RelayControl.values()) {
        assertThat(solve(mode, control, pair(0, 0, 0, 0).minRates(0, 0)).feasible()).isTrue();
        assertThat(solve(mode, control, pair(0, 5, 5, 0).minRates(0, 1)).feasible()).isFalse();
        assertThat(solve(mode, control, pair(0, 5, 5, 0).minRates(1, 0)).feasible()).isFalse();
      }
    }
  }

  @Test
  void relayFallsBackToWhatItCanDo() {
    PairProblem near = pair(100, 5, 4, 0).relayAbility(RelayAbility.HD);
    PairProblem far = pair(100, 0.5, 4, 0).relayAbility(RelayAbility.HD);
    assertThat(solve(Mode.FD, RelayControl.FIXED, near).mode()).isEqualTo(Mode.NOMA);
    assertThat(solve(Mode.HYBRID, RelayControl.FIXED, near).mode()).isEqualTo(Mode.NOMA);
    assertThat(solve(Mode.HYBRID, RelayControl.FIXED, far).mode()).isEqualTo(Mode.HD);
    near.relayAbility(RelayAbility.NONE);
    assertThat(solve(Mode.HD, RelayControl.FIXED, near).mode()).isEqualTo(Mode.NOMA);
  }

  @Test
  void nonsenseIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> pair(Double.NaN, 1, 1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> pair(1, 1, -1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> pair(1, 1, 1, 1).sicResidual(2));
  }
}
