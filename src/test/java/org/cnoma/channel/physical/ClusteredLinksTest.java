package org.cnoma.channel.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.cnoma.channel.Airtime;
import org.cnoma.channel.Pearson;
import org.cnoma.channel.SpatialChannel;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.state.ParallelLoop;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClusteredLinksTest {
  private static final String MOVING =
      """
      layout: {sites: 7, sectors: 3}
      arrays: {bs_ports: 4, ue_ports: 2}
      fading: {model: clustered}
      ue: {indoor_share: 0.3}
      mobility: {model: random-waypoint, speed: 200m/s, update_period: 10ms}
      """;

  private static Complex entry(Rig rig, int userIndex, int link, int row, int subband) {
    SubbandMatrices matrices = rig.channel.spatial().orElseThrow().matrices(userIndex, link);
    int at = matrices.start(row, 0) + subband;
    return new Complex(matrices.real()[at], matrices.imaginary()[at]);
  }

  private static double power(Complex value) {
    return value.norm() * value.norm();
  }

  private static double meanSnr(Rig rig, int userIndex) {
    return Math.pow(10, -rig.place(userIndex).couplingLossDb() / 10) / Rig.NOISE_WATTS;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uma | {}
          umi | {bs_ports: 4, ue_ports: 2}
          rma | {bs_ports: 2, ue_downtilt: 40deg}
          inh | {ue_ports: 3, ue_slant: 30deg, bs_downtilt: 20deg}
          """)
  void meanSnrIsThatOfTheCouplingLoss(String model, String arrays) {
    int users = 60;
    Rig rig =
        new Rig(
            model,
            "layout: {sectors: 3}\nfading: {model: clustered, min_speed: 1500km/h}\ninterference: {faded_cells: 0}\narrays: "
                + arrays,
            users);
    double sum = 0;
    for (int tti = 0; tti < 100; tti++) {
      rig.advance(1);
      for (int user = 0; user < users; user++) {
        sum += Arrays.stream(rig.snr(user)).average().orElseThrow() / meanSnr(rig, user);
      }
    }

    assertThat(sum / (100 * users)).isCloseTo(1, within(0.05));
  }

  /** Clarke's rays arrive along the horizon, from all sides. Some indoor users' together do so. */
  @Test
  void correlationOverTimeIsThatOfClarke() {
    int users = 1500;
    String yaml =
        """
        radio: {frequency: 2997.92458MHz}
        arrays: {ue_ports: 2}
        ue: {indoor_share: 1}
        channel: {shadowing: per-user}
        fading: {model: clustered, min_speed: 10m/s, subband_rbs: 10}
        """;
    Rig rig = new Rig("uma", yaml, users).advance(1);
    Complex[] first = new Complex[5 * users];
    Arrays.setAll(
        first, i -> entry(rig, i / 5, 0, 0, i % 5).conjugate().divide(meanSnr(rig, i / 5)));
    for (int user = 0; user < users; user++) {
      if (rig.channel.spreads(user).orElseThrow().zsaDegrees() > 10) {
        Arrays.fill(first, 5 * user, 5 * user + 5, Complex.ZERO);
      }
    }
    double[] correlations = new double[7];
    for (int tti = 0; tti < correlations.length; tti++) {
      for (int i = 0; i < first.length; i++) {
        correlations[tti] += first[i].multiply(entry(rig, i / 5, 0, 0, i % 5)).getReal();
      }
      rig.advance(1);
    }

    for (int tti = 1; tti < correlations.length; tti++) {
      assertThat(correlations[tti] / correlations[0])
          .isCloseTo(BesselJ.value(0, 2 * Math.PI * 0.1 * tti), within(0.06));
    }
  }

  @ParameterizedTest
  @CsvSource({"180deg, 1", "0deg, -1", "90deg, 0"})
  void directRayGainsInFrequencyAsTheUserNearsTheSite(String direction, int sign) {
    int users = 200;
    String yaml =
        """
        radio: {frequency: 2997.92458MHz}
        arrays: {ue_ports: 2}
        channel: {los: always, shadowing: per-user}
        fading: {model: clustered}
        mobility: {model: constant-velocity, speed: 10m/s, direction: %s}
        """;
    Rig rig =
        new Rig("uma", yaml.formatted(direction) + Rig.positions(users, i -> "800, 0"), users)
            .advance(1);
    Complex[] before = new Complex[users];
    Arrays.setAll(before, user -> entry(rig, user, 0, 0, 0));
    rig.advance(1);
    double[] turns = new double[users];
    Arrays.setAll(
        turns,
        user -> entry(rig, user, 0, 0, 0).divide(before[user]).getArgument() / (2 * Math.PI));
    Arrays.sort(turns);

    assertThat(turns[users / 2]).isCloseTo(0.1 * sign, within(0.015));
  }

  /** For a small step df and an RMS delay spread s, 1 - |correlation|^2 is (2 pi s df)^2. */
  @Test
  void correlationOfNeighbouringRbsFollowsTheDelaySpread() {
    int users = 40;
    Rig rig =
        new Rig(
            "inh",
            "arrays: {bs_ports: 3}\nchannel: {los: never}\nfading: {model: clustered, min_speed: 1500km/h, subband_rbs: 1}",
            users);
    Complex[] products = new Complex[users];
    Arrays.fill(products, Complex.ZERO);
    double[][] powers = new double[2][users];
    for (int tti = 0; tti < 300; tti++) {
      rig.advance(1);
      for (int user = 0; user < users; user++) {
        Complex low = entry(rig, user, 0, 0, 20);
        Complex high = entry(rig, user, 0, 0, 21);
        products[user] = products[user].add(high.multiply(low.conjugate()));
        powers[0][user] += power(low);
        powers[1][user] += power(high);
      }
    }
    double ratios = 0;
    for (int user = 0; user < users; user++) {
      double lost = 1 - power(products[user]) / (powers[0][user] * powers[1][user]);
      double spread = rig.channel.spreads(user).orElseThrow().delayNanos() * 1e-9;
      ratios += lost / Math.pow(2 * Math.PI * spread * 180e3, 2);
      assertThat(products[user].getArgument()).as("a delay turns higher RBs back").isNegative();
    }

    assertThat(ratios / users).isCloseTo(1, within(0.05));
  }

  /** The table has -0.7 between shadowing as a gain and the delay spread. Clusters add noise. */
  @ParameterizedTest
  @ValueSource(strings = {"spatial", "per-user"})
  void shadowedUsersHaveLongerDelays(String shadowing) {
    int users = 1000;
    String yaml =
        ("fading: {model: clustered}\nchannel: {los: never, shadowing: " + shadowing + "}\n")
            + Rig.positions(users, i -> 2000 * Math.cos(i) + ", " + 2000 * Math.sin(i));
    Rig rig = new Rig("umi", yaml, users);
    double[] losses = new double[users];
    double[] delays = new double[users];
    Arrays.setAll(losses, user -> rig.place(user).couplingLossDb());
    Arrays.setAll(delays, user -> Math.log(rig.channel.spreads(user).orElseThrow().delayNanos()));

    assertThat(Pearson.of(losses, delays)).isBetween(0.55, 0.75);
  }

  @Test
  void noiseRiseLeavesOutTheCellsThatHaveMatrices() {
    String network =
        "layout: {sites: 7, sectors: 3}\nfading: {model: clustered}\narrays: {bs_ports: 2}\n";
    Rig rig = new Rig("uma", network + "interference: {faded_cells: 2}", 5).advance(1);
    Rig meansOnly = new Rig("uma", network + "interference: {faded_cells: 0}", 5).advance(1);
    SpatialChannel spatial = rig.channel.spatial().orElseThrow();
    assertThat(spatial.links()).isEqualTo(3);
    for (int user = 0; user < 5; user++) {
      Airtime others = rig.fullLoad();
      others.silence(spatial.cell(user, 1));
      others.silence(spatial.cell(user, 2));

      assertThat(spatial.cell(user, 0)).isEqualTo(rig.channel.servingCell(user));
      assertThat(rig.noiseRise(rig.fullLoad(), user)[7])
          .isCloseTo(meansOnly.noiseRise(others, user)[7], withinPercentage(0.001))
          .isLessThan(meansOnly.noiseRise(rig.fullLoad(), user)[7]);
    }
  }

  @Test
  void onePortHasTheGainsOfAnArraysPortZeroAndItsOtherCellsFade() {
    String network =
        "layout: {sectors: 3}\nfading: {model: clustered, subband_rbs: 1, update_period: 5ms}\n";
    Rig single = new Rig("uma", network, 3).advance(9);
    Rig array = new Rig("uma", network + "arrays: {bs_ports: 3}", 3).advance(9);
    assertThat(single.channel.spatial()).isEmpty();
    for (int rb = 0; rb < Rig.RBS; rb += 7) {
      assertThat(single.snr(2)[rb])
          .isCloseTo(power(entry(array, 2, 0, 0, rb)), withinPercentage(0.01));
      assertThat(single.noiseRise(single.fullLoad(), 2)[rb])
          .isCloseTo(
              1 + power(entry(array, 2, 1, 0, rb)) + power(entry(array, 2, 2, 0, rb)),
              withinPercentage(0.01));
    }
  }

  @Test
  void linksBetweenUsersAreThoseOfRayleighFading() {
    Rig clustered =
        new Rig("uma", "fading: {model: clustered}\narrays: {bs_ports: 4}", 2).advance(5);
    Rig rayleigh = new Rig("uma", "fading: {model: rayleigh}", 2).advance(5);
    assertThat(clustered.d2dGains(0, 1)).isEqualTo(rayleigh.d2dGains(0, 1));
  }

  /** At 3 km/h and 2 GHz a user moves 1/32 of a wavelength in 5.6 ms. */
  @ParameterizedTest
  @CsvSource({
    "min_speed: 3km/h, 12",
    "min_speed: 30km/h, 60",
    "update_period: 20ms, 3",
    "min_speed: 0km/h, 0"
  })
  void matricesChangeOnceInAnUpdatePeriod(String fading, int changes) {
    Rig rig =
        new Rig("uma", "arrays: {bs_ports: 2}\nfading: {model: clustered, " + fading + "}", 1)
            .advance(1);
    int seen = 0;
    for (int tti = 1; tti <= 60; tti++) {
      Complex before = entry(rig, 0, 0, 0, 0);
      boolean changed = !entry(rig.advance(1), 0, 0, 0, 0).equals(before);
      assertThat(rig.channel.spatial().orElseThrow().changedAt(0) == tti).isEqualTo(changed);
      seen += changed ? 1 : 0;
    }
    assertThat(seen).isEqualTo(changes);
  }

  /** At 3 km/h and 2 GHz a user moves 1/8 of a wavelength in 22.5 ms. */
  @ParameterizedTest
  @CsvSource({"min_speed: 3km/h, 5", "update_period: 10ms, 11"})
  void linksFromOtherCellsHoldLongerUnlessAPeriodIsGiven(String fading, int changes) {
    String yaml =
        "layout: {sectors: 3}\nradio: {frequency: 2GHz}\narrays: {bs_ports: 2}\nfading: {model: clustered, %s}";
    Rig rig = new Rig("uma", yaml.formatted(fading), 1).advance(1);
    int seen = 0;
    for (int tti = 1; tti <= 110; tti++) {
      Complex before = entry(rig, 0, 1, 0, 0);
      seen += entry(rig.advance(1), 0, 1, 0, 0).equals(before) ? 0 : 1;
    }
    assertThat(seen).isEqualTo(changes);
  }

  @Test
  void userWhoCirclesTheSiteIsServedByTheSectorThatFacesIt() {
    String yaml =
        """
        layout: {sectors: 3}
        users: {positions: [[260, 150]]}
        channel: {los: always, shadowing: none}
        fading: {model: clustered}
        mobility: {model: constant-velocity, speed: 500m/s, direction: 180deg, update_period: 4ms}
        """;
    Rig rig = new Rig("uma", yaml, 1).advance(1);
    assertThat(rig.channel.servingCell(0)).isZero();
    assertThat(rig.advance(1040).channel.servingCell(0)).isOne();
  }

  @Test
  void restoredChannelGoesOnAlikeWhateverItsThreadsAndUserIndexes() throws IOException {
    int users = 40;
    Rig rig = new Rig("umi", MOVING, users).advance(20);
    rig.channel.removeUser(3);
    rig.channel.addUser(3, users, 0);
    rig.advance(25);
    Rig resumed = rig.resumedAs(new Rig("umi", MOVING, 0));
    try (ParallelLoop threads = new ParallelLoop(3)) {
      resumed.channel.useThreads(threads);
      for (int tti = 0; tti < 30; tti++) {
        SpatialChannel expected = rig.advance(1).channel.spatial().orElseThrow();
        SpatialChannel actual = resumed.advance(1).channel.spatial().orElseThrow();
        for (int user = 0; user < users; user++) {
          int link = (user + tti) % expected.links();
          assertThat(actual.cell(user, link)).isEqualTo(expected.cell(user, link));
          assertThat(actual.matrices(user, link).real())
              .isEqualTo(expected.matrices(user, link).real());
          assertThat(resumed.snr(user)).isEqualTo(rig.snr(user));
        }
      }
    }
  }

  /** Whether vector kernels allocate is up to the JIT, and this little work never gets to them. */
  @Test
  void movingUsersAllocateNothing() {
    Rig rig = new Rig("umi", MOVING, 5).advance(100);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    rig.advance(200);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(200);
  }
}
