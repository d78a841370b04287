package org.cnoma.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class WeightedPowerControlTest {
  private final PairSolution solution = new PairSolution();

  private static double decades(Random random, double low, double high) {
    return Math.pow(10, random.nextDouble(low, high));
  }

  private static double sometimesZero(Random random, double value) {
    return random.nextInt(12) == 0 ? 0 : value;
  }

  /** Half the pairs have everyday SNRs and half reach 1e9. One weak user in eight is stronger. */
  static PairProblem anyPair(Random random) {
    double reach = random.nextBoolean() ? 3.5 : 9;
    double a = decades(random, -1, reach);
    double b = Math.min(1e9, a * decades(random, -0.7 * reach, 0.1 * reach));
    return new PairProblem()
        .gains(
            sometimesZero(random, a),
            sometimesZero(random, b),
            sometimesZero(random, decades(random, -2, reach)),
            sometimesZero(random, decades(random, -3, 0.6 * reach)))
        .relayBudget(sometimesZero(random, decades(random, -2, 1.5)))
        .minRates(0.5 * random.nextInt(4), 0.5 * random.nextInt(4))
        .sicResidual(random.nextBoolean() ? 0 : decades(random, -reach, 0))
        .weights(
            sometimesZero(random, 1),
            random.nextBoolean() ? decades(random, -2, 2) : 0.5 * random.nextInt(1, 7));
  }

  private static double objective(PairProblem pair, PairSolution solution) {
    return pair.weightStrong() * solution.rateStrong() + pair.weightWeak() * solution.rateWeak();
  }

  private void assertServesBothUsers(PairProblem pair, RelayControl control) {
    Mode used = solution.mode();
    PairSearch search = new PairSearch(pair, used);
    double budget = used == Mode.NOMA ? 0 : pair.relayBudget();
    assertThat(solution.alpha()).isBetween(0.0, 1.0);
    assertThat(solution.relayPower()).isBetween(control == RelayControl.FIXED ? budget : 0, budget);
    assertThat(search.strongSinr(solution.alpha(), solution.relayPower()))
        .isGreaterThanOrEqualTo(pair.strongTarget(used) * (1 - 1e-11));
    assertThat(search.weakSinr(solution.alpha(), solution.relayPower()))
        .isGreaterThanOrEqualTo(pair.weakTarget(used) * (1 - 1e-11));
    assertThat(objective(pair, solution))
        .isCloseTo(search.objective(solution.alpha(), solution.relayPower()), within(1e-10));
  }

  @Property(tries = 4000, shrinking = ShrinkingMode.OFF)
  void noGridPointIsBetter(@ForAll Random random) {
    PairProblem pair = anyPair(random);
    Mode mode = random.nextBoolean() ? Mode.FD : Mode.values()[random.nextInt(4)];
    RelayControl control = random.nextInt(4) == 0 ? RelayControl.FIXED : RelayControl.ADAPTIVE;
    double searched = new PairSearch(pair, mode == Mode.HYBRID ? Mode.FD : mode).best(control);
    if (mode == Mode.HYBRID) {
      searched = Math.max(searched, new PairSearch(pair, Mode.HD).best(control));
    }

    if (new PowerControl(mode, control).solve(pair, solution)) {
      assertServesBothUsers(pair, control);
      assertThat(objective(pair, solution)).isGreaterThan(searched * (1 - 1e-7) - 1e-12);
    } else {
      assertThat(searched).isEqualTo(PairSearch.INFEASIBLE);
    }
  }

  /** Random weights seldom put the optimum inside the crossing, so these are chosen to. */
  @Property(tries = 1500, shrinking = ShrinkingMode.OFF)
  void noPointOfTheCrossingIsBetterWhenTheWeightsMakeItFlat(@ForAll Random random) {
    PairProblem pair = anyPair(random);
    double a = pair.snrStrong();
    Assume.that(a > pair.snrWeak() && pair.d2dGain() > 0);
    PairSearch search = new PairSearch(pair, Mode.FD);
    DoubleUnaryOperator power =
        alpha -> {
          double ceiling = search.sicSinr(alpha, 0) / pair.d2dGain();
          return PairSearch.edge(
              p -> search.combinedSinr(alpha, p) <= search.sicSinr(alpha, p), 0, ceiling);
        };
    DoubleUnaryOperator strong = alpha -> search.strongSinr(alpha, power.applyAsDouble(alpha));
    DoubleUnaryOperator weak = alpha -> search.weakSinr(alpha, power.applyAsDouble(alpha));
    double betaAtStart = Math.pow(2 + a, -random.nextDouble());
    double least = 1 - betaAtStart;
    double most = 1 - betaAtStart * Math.exp(-decades(random, -1.5, 0.7));
    double strongAtEnd = strong.applyAsDouble(most);
    double weakAtStart = weak.applyAsDouble(least);
    pair.relayBudget(2 * power.applyAsDouble(most))
        .sinrTargets(strongAtEnd, weakAtStart, 0, 0)
        .weights(
            Math.log1p(weak.applyAsDouble(most)) - Math.log1p(weakAtStart),
            Math.log1p(strong.applyAsDouble(least)) - Math.log1p(strongAtEnd));
    double searched =
        search.along(alpha -> search.objective(alpha, power.applyAsDouble(alpha)), least, most, 40);

    new WeightedPowerControl(Mode.FD, RelayControl.ADAPTIVE).solve(pair, solution);

    assertServesBothUsers(pair, RelayControl.ADAPTIVE);
    assertThat(objective(pair, solution)).isGreaterThan(searched * (1 - 1e-7) - 1e-12);
  }

  @Property(tries = 4000, shrinking = ShrinkingMode.OFF)
  void equalWeightsGiveTheSumRateOptimumForEveryRelayAbility(@ForAll Random random) {
    double weight = sometimesZero(random, decades(random, -300, 300));
    PairProblem pair =
        anyPair(random)
            .weights(weight, weight)
            .sicResidual(0)
            .relayAbility(RelayAbility.values()[random.nextInt(3)]);
    Mode mode = Mode.values()[random.nextInt(4)];
    RelayControl control = random.nextBoolean() ? RelayControl.FIXED : RelayControl.ADAPTIVE;
    PairSolution expected = new PairSolution();
    new PowerControl(mode, control).solve(pair, expected);

    new WeightedPowerControl(mode, control).solve(pair, solution);

    assertThat(solution.feasible()).isEqualTo(expected.feasible());
    assertThat(solution.sumRate()).isCloseTo(expected.sumRate(), within(1e-9));
  }

  @Test
  void withoutRelayingTheSplitBalancesTheWeightedSlopes() {
    // a / (1 + beta a) = 2 b / (1 + beta b) gives beta = (a - 2 b) / (a b) = 0.08.
    PairProblem pair = new PairProblem().gains(100, 10, 0, 0).weights(1, 2);

    new WeightedPowerControl(Mode.NOMA, RelayControl.ADAPTIVE).solve(pair, solution);

    assertThat(solution.alpha()).isCloseTo(0.92, within(1e-12));
  }

  @Test
  void weightlessStrongUserGetsExactlyItsMinimumAtTheLeastUsefulPower() {
    // Beta is 3 / 63, so SIC gives 60 / 4 = 15, and the relay alone needs 15 / 2 W to match it.
    PairProblem pair =
        new PairProblem().gains(63, 0, 2, 9).relayBudget(50).minRates(1, 1).weights(0, 1);

    new WeightedPowerControl(Mode.HD, RelayControl.ADAPTIVE).solve(pair, solution);

    assertThat(solution.rateStrong()).isCloseTo(1, within(1e-12));
    assertThat(solution.rateWeak()).isCloseTo(2, within(1e-12));
    assertThat(solution.relayPower()).isCloseTo(7.5, within(1e-12));
  }

  @Test
  void infiniteTargetRulesOutThatKindOfTransmission() {
    PairProblem pair = new PairProblem().gains(100, 1, 5, 0).relayBudget(1).weights(1, 3);
    pair.sinrTargets(1, Double.POSITIVE_INFINITY, 3, 3);

    assertThat(new WeightedPowerControl(Mode.HYBRID, RelayControl.ADAPTIVE).solve(pair, solution))
        .isTrue();
    assertThat(solution.mode()).isEqualTo(Mode.HD);
  }

  @Test
  void alwaysRelayRefusesUnequalWeights() {
    PowerControl control = new PowerControl(Mode.FD, RelayControl.ALWAYS_RELAY);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> control.solve(new PairProblem().weights(1, 2), solution));
  }
}
