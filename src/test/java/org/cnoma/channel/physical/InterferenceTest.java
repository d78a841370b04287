package org.cnoma.channel.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cnoma.channel.Airtime;
import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterferenceTest {
  /** Seven cells in a row, 300 m apart, with users 40 m and 100 m along from each. */
  private static final String STREET =
      "layout: {height: 1.5m, positions: "
          + IntStream.range(0, 7).mapToObj(site -> List.of(300 * site, 0)).toList()
          + "}\n"
          + Rig.positions(14, ue -> x(ue) + ", 0");

  @Test
  void everyOtherBaseStationAndRelayCountsOnTheRbsItUses() {
    Rig rig = new Rig("free-space", STREET, 14).advance(1);
    Airtime airtime = mixedLoad();
    for (int userIndex = 0; userIndex < 14; userIndex++) {
      double[] rise = rig.noiseRise(airtime, userIndex);
      for (int rb = 0; rb < Rig.RBS; rb++) {
        assertThat(rise[rb])
            .isCloseTo(expectedRise(airtime, userIndex, rb), withinPercentage(1e-3));
      }
    }
    assertThat(rig.noiseRise(new Airtime(7, Rig.RBS), 3)).containsOnly(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"model: exact", "faded_cells: 2", "faded_cells: 0, faded_relays_above: 100dB"})
  void noApproximationChangesTheMeanInterference(String option) {
    Rig rig =
        new Rig(
            "free-space",
            STREET
                + "fading: {model: rayleigh, min_speed: 300km/h}\ninterference: {"
                + option
                + "}",
            14);
    Airtime airtime = mixedLoad();
    double share = 0;
    int ttis = 1500;
    for (int tti = 0; tti < ttis; tti++) {
      double[] rise = rig.advance(1).noiseRise(airtime, 5);
      for (int rb = 0; rb < Rig.RBS; rb++) {
        share += rise[rb] / expectedRise(airtime, 5, rb) / Rig.RBS / ttis;
      }
    }
    assertThat(share).isCloseTo(1, within(0.03));
  }

  @Test
  void aStrongRelayInterferesThroughItsFadedD2dLink() {
    Rig rig = new Rig("free-space", STREET + "fading: {model: rayleigh}", 14).advance(5);
    Airtime airtime = new Airtime(7, Rig.RBS);
    Arrays.fill(airtime.relayIndexes(0), 1);
    Arrays.fill(airtime.relayWatts(0), 0.5);
    double[] expected = Arrays.stream(rig.d2dGains(1, 2)).map(gain -> 1 + 0.5 * gain).toArray();
    assertThat(rig.noiseRise(airtime, 2)).containsExactly(expected, within(1e-5 * expected[0]));
    assertThat(expected[0]).isNotCloseTo(expected[40], withinPercentage(1));
    assertThat(rig.noiseRise(airtime, 0)).as("its own cell").containsOnly(1);
  }

  @Test
  void relaysOfSeveralBeamsOnOneRbAllInterfere() {
    Rig rig = new Rig("free-space", STREET + "fading: {model: rayleigh}", 14).advance(5);
    Airtime airtime = new Airtime(7, Rig.RBS);
    airtime.addRelay(0, 40, 1, 0.25);
    airtime.addRelay(0, 40, 0, 0.75);
    airtime.addRelay(0, 40, 1, 0.25);
    double[] rise = rig.noiseRise(airtime, 2);
    assertThat(rise[40])
        .isCloseTo(
            1 + 0.5 * rig.d2dGains(1, 2)[40] + 0.75 * rig.d2dGains(0, 2)[40],
            withinPercentage(1e-3));
    assertThat(rise[39]).isEqualTo(1);
  }

  @Test
  void theDefaultApproximationIsWithinHalfADecibelOfTheExactInterference() {
    String city = "layout: {sites: 19, sectors: 3}\nfading: {model: rayleigh}\n";
    Rig approximate = new Rig("uma", city, 100).advance(1);
    Rig exact = new Rig("uma", city + "interference: {model: exact}", 100).advance(1);
    double squares = 0;
    for (int userIndex = 0; userIndex < 100; userIndex++) {
      double[] one = approximate.noiseRise(approximate.fullLoad(), userIndex);
      double[] other = exact.noiseRise(exact.fullLoad(), userIndex);
      squares +=
          IntStream.range(0, Rig.RBS)
              .mapToDouble(rb -> Math.pow(10 * Math.log10(one[rb] / other[rb]), 2))
              .sum();
    }
    assertThat(Math.sqrt(squares / 100 / Rig.RBS)).isBetween(1e-3, 0.5);
  }

  private static int x(int ue) {
    return 300 * (ue / 2) + (ue % 2 == 0 ? 40 : 100);
  }

  /**
   * All base stations on the first ten RBs, and then runs of base stations, relays, both or none.
   */
  private static Airtime mixedLoad() {
    RandomStream random = new Seed(1).stream();
    Airtime airtime = new Airtime(7, Rig.RBS);
    for (int cell = 0; cell < 7; cell++) {
      for (int rb = 0; rb < Rig.RBS; rb += 5) {
        Arrays.fill(airtime.baseStation(cell), rb, rb + 5, rb < 10 || random.nextBoolean() ? 1 : 0);
        if (random.nextBoolean()) {
          Arrays.fill(airtime.relayIndexes(cell), rb, rb + 5, 2 * cell + random.nextInt(2));
          Arrays.fill(airtime.relayWatts(cell), rb, rb + 5, random.nextDouble());
        }
      }
    }
    return airtime;
  }

  private static double expectedRise(Airtime airtime, int userIndex, int rb) {
    double watts = 0;
    for (int cell = 0; cell < 7; cell++) {
      if (cell != userIndex / 2) {
        watts += airtime.baseStation(cell)[rb] * friis(x(userIndex) - 300 * cell);
        int relay = airtime.relayIndexes(cell)[rb];
        watts +=
            relay == Airtime.NO_RELAY
                ? 0
                : airtime.relayWatts(cell)[rb] * friis(x(userIndex) - x(relay));
      }
    }
    return 1 + watts / Rig.NOISE_WATTS;
  }

  private static double friis(double metres) {
    return Math.pow(0.15 / (4 * Math.PI * metres), 2);
  }
}
