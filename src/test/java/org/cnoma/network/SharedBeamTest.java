package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.engine.PairSolution;
import org.cnoma.engine.PowerControl;
import org.cnoma.engine.RelayAbility;
import org.cnoma.engine.RelayControl;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.beams.BeamState;
import org.cnoma.mac.beams.Streams;
import org.cnoma.scenario.Scenario;
import org.cnoma.schedulers.allocation.RbList;
import org.cnoma.schedulers.beams.FairScheduler;
import org.cnoma.schedulers.weighted.Cooperation;
import org.cnoma.settings.Settings;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What schedulers are told of two users on one beam, and what they make of it. */
class SharedBeamTest {
  /** The gain |w s^H|² / |s|² of the channel w, on the beam that is aimed at the channel s. */
  private static double sharedGain(Network network, int strong, int weak, int subband) {
    FieldMatrix<Complex> aim = ArrayCells.channel(network, strong, 0, subband);
    FieldMatrix<Complex> other = ArrayCells.channel(network, weak, 0, subband);
    return ArrayCells.power(other.multiply(ArrayCells.adjoint(aim))) / ArrayCells.power(aim);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pairsProblemHasTheWeakUserOnTheStrongUsersBeam(boolean sharesRbs) {
    PairProblem problem = new PairProblem();
    Scheduler asks = (cell, grants) -> cell.describePair(0, 1, 2, problem);
    Network network =
        ArrayCells.unitRayleigh(
            sharesRbs ? ArrayCells.sharing(asks) : asks, "users.count=2", "arrays.bs_ports=8");
    network.runUntil(1);
    assertThat(problem.snrWeak()).isCloseTo(sharedGain(network, 0, 1, 0), withinPercentage(0.1));
  }

  @Test
  void pairsProblemOnSomeRbsHasTheBeamOfThoseRbs() {
    PairProblem problem = new PairProblem();
    RbList rbs = new RbList();
    rbs.add(3);
    Network network =
        ArrayCells.of(
            (cell, grants) -> rbs.describePair(cell, 0, 1, problem),
            "users.count=2",
            "radio.resource_blocks=4",
            "channel.model=umi",
            "fading.model=clustered",
            "fading.subband_rbs=2",
            "arrays.bs_ports=8");
    network.runUntil(1);
    assertThat(problem.snrWeak()).isCloseTo(sharedGain(network, 0, 1, 1), withinPercentage(0.1));
  }

  @Test
  void papersSchedulerReachesTheOptimumOfTheSharedBeam() throws IOException {
    String cell =
        """
        radio: {resource_blocks: 2, bs_power: 1W, relay_budget: 1W}
        users: {count: 2}
        channel: {mean_strong: 20dB, mean_weak: 0dB, mean_d2d: 10dB, mean_si: 0dB}
        arrays: {bs_ports: 8}
        scheduler: {name: cnoma, mode: fd}
        """;
    try (Network network = Scenario.read(Settings.parse(cell)).newNetwork()) {
      List<Double> ratios = new ArrayList<>();
      network
          .traces()
          .deliveries()
          .subscribe(
              grant -> {
                if (grant.paired()) {
                  ratios.add(
                      (grant.strong().rate() + grant.weak().rate()) / optimum(network, grant));
                }
              });
      network.runUntil(50);
      assertThat(ratios)
          .hasSizeGreaterThan(40)
          .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(1e-4)));
    }
  }

  /** The engine's sum rate on the true channel, with minimum rates of 1 bit/s/Hz. */
  private static double optimum(Network network, Delivery grant) {
    int strong = grant.strong().user().index();
    int weak = grant.weak().user().index();
    double[] d2dGain = new double[1];
    network.channel().d2dGainOnBands(strong, weak, new int[1], 1, d2dGain);
    PairProblem problem =
        new PairProblem()
            .gains(
                sharedGain(network, strong, strong, 0),
                sharedGain(network, strong, weak, 0),
                d2dGain[0],
                network.channel().selfInterference(strong))
            .relayBudget(1)
            .relayAbility(RelayAbility.FD)
            .sinrTargets(1, 1, 3, 3);
    PairSolution solution = new PairSolution();
    new PowerControl(Mode.FD, RelayControl.ADAPTIVE).solve(problem, solution);
    return solution.rateStrong() + solution.rateWeak();
  }

  /** A resumed run asks for its users in another order than the unbroken run once did. */
  @Test
  void correlationsDoNotDependOnTheOrderInWhichUsersCame() {
    assertThat(correlations(new int[] {0, 1, 2, 3}))
        .isEqualTo(correlations(new int[] {3, 2, 1, 0}));
  }

  private static List<Float> correlations(int[] earlierOrder) {
    List<Float> values = new ArrayList<>();
    Scheduler asks =
        (cell, grants) -> {
          BeamState beams = (BeamState) cell.antennas().orElseThrow();
          beams.streams(earlierOrder, 4);
          Streams streams = beams.streams(new int[] {0, 1, 2, 3}, 4);
          for (int pair = 0; pair < 16; pair++) {
            int row = streams.rowStart(streams.firstStream(pair / 4));
            values.add(streams.correlations(0)[row + 2 * streams.firstStream(pair % 4) + 1]);
          }
        };
    ArrayCells.unitRayleigh(asks, "users.count=4", "arrays.bs_ports=8").runUntil(3);
    return values;
  }

  @Test
  void userBelowItsMinimumIsStillServedAsWithOneAntenna() {
    Network network =
        ArrayCells.unitRayleigh(
            new FairScheduler(Cooperation.NONE),
            "users.count=1",
            "arrays.bs_ports=2",
            "qos.min_rate=20");
    Log log = Log.of(network, 50);
    assertThat(log.blocks).hasSize(50);
    assertThat(log.breaches)
        .hasSize(50)
        .allMatch(breach -> breach.cause() == Violation.Cause.LOW_RATE);
  }
}
