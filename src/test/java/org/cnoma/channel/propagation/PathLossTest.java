package org.cnoma.channel.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cnoma.Shared;
import org.cnoma.channel.physical.Rig;
import org.cnoma.state.Seed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathLossTest {
  @Test
  void lossesMatchTheVectorsOfNs3() throws IOException {
    List<String> rows = Files.readAllLines(Shared.file("reference/ns3-pathloss-vectors.csv"));
    assertThat(rows).hasSizeGreaterThan(40);
    for (String row : rows.subList(1, rows.size())) {
      String[] f = row.split(",", -1);
      double[] n = Arrays.stream(f, 2, 7).mapToDouble(Double::parseDouble).toArray();
      boolean los = f[1].equals("LOS");
      double loss =
          f[0].startsWith("V2V")
              ? d2dLoss(f[0], los, n[0], n[1])
              : siteLoss(f[0], los, n[0], n[1], n[2], n[3]);
      assertThat(loss).as(row).isCloseTo(n[4], within(0.01));
    }
  }

  /** The expected values are the tables' formulas, worked out in Python. */
  @ParameterizedTest
  @CsvSource({
    "uma, 200, 2, 25, 7.5, 84.680, 105.950",
    "uma, 900, 2, 25, 1.5, 107.082, 135.018",
    "umi, 60, 3.5, 10, 16.5, 80.676, 92.347",
    "umi, 700, 3.5, 10, 1.5, 112.958, 134.422",
    "rma, 500, 0.8, 35, 1.5, 85.792, 106.003",
    "rma, 4000, 0.8, 50, 3, 111.020, 134.048",
    "inh, 30, 28, 3, 1, 86.914, 109.945"
  })
  void siteLossesFollowTr38901(
      String model,
      double metres,
      double gigahertz,
      double hB,
      double hU,
      double los,
      double nlos) {
    assertThat(siteLoss(model, true, metres, gigahertz, hB, hU)).isCloseTo(los, within(0.001));
    assertThat(siteLoss(model, false, metres, gigahertz, hB, hU)).isCloseTo(nlos, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({
    "10, 2.4, 60.025, 66.898",
    "200, 2.4, 103.981, 123.814",
    "200, 0.7, 102.536, 108.967",
    "80, 1.8, 87.726, 102.987"
  })
  void outdoorD2dLossesFollowTr36843(double metres, double gigahertz, double los, double nlos) {
    assertThat(d2dLoss("tr36843", true, metres, gigahertz)).isCloseTo(los, within(0.001));
    assertThat(d2dLoss("tr36843", false, metres, gigahertz)).isCloseTo(nlos, within(0.001));
  }

  @Test
  void wallsAddToTheD2dLoss() {
    ProximityLoss law = new ProximityLoss(2, /* allIndoors= */ false, 50, 40);
    Terminal out = new Terminal(1.5, false, 0, 0, false);
    Terminal in = new Terminal(1.5, true, 8, 0, false);
    assertThat(law.lossDb(true, 100, in, out, 0) - law.lossDb(true, 100, out, out, 0))
        .isCloseTo(20 + 4, within(1e-9));
    assertThat(law.lossDb(false, 100, out, in, 0) - law.lossDb(false, 100, out, out, 0))
        .isCloseTo(10 + 20 + 4 - 1.2, within(1e-9));
    assertThat(law.lossDb(true, 10, in, in, 0)).isCloseTo(89.5 - 2 * 16.9, within(1e-9));
    assertThat(law.lossDb(false, 100, in, in, 0)).isCloseTo(147.4 - 43.3 + 40, within(1e-9));
  }

  @Test
  void aBlockingVehicleCostsNineDecibelsOnAverage() {
    VehicleLoss law = new VehicleLoss(5.9, /* highway= */ true, /* buildings= */ false, 1.6);
    Terminal low = new Terminal(0.75, false, 0, 0, false);
    Terminal high = new Terminal(3, false, 0, 0, false);
    double clear = law.lossDb(true, 100, low, low, 0);
    double mean =
        IntStream.range(0, 20_000)
            .mapToDouble(i -> law.lossDb(false, 100, low, low, Seed.mix(1, i)))
            .average()
            .orElseThrow();
    assertThat(mean - clear).isCloseTo(9.04, within(0.1)); // The mean of max(0, N(9, 4.5)).
    assertThat(law.lossDb(false, 100, high, high, 1)).isEqualTo(clear);
  }

  @Test
  void freeSpaceIsFriisAndLogDistanceStartsFromIt() {
    String link =
        "layout: {height: 1.5m}\nusers: {positions: [[1000, 0], [900, 0]]}\nradio: {frequency: 3GHz}\n";
    double atOneMetre = 20 * Math.log10(4 * Math.PI / 0.1);
    assertThat(new Rig("free-space", link, 1).place(0).couplingLossDb())
        .isCloseTo(atOneMetre + 60, within(1e-9));
    Rig rig =
        new Rig("log-distance", link + "channel: {exponent: 3.5}\nd2d: {reference_loss: 30dB}", 2);
    assertThat(rig.place(0).couplingLossDb()).isCloseTo(atOneMetre + 105, within(1e-9));
    assertThat(rig.d2dLossDb(0, 1)).isCloseTo(30 + 70, within(1e-5));
  }

  @Test
  void decibelsAgreeWithTheJdk() {
    for (double db = -300; db < 300; db += 0.37) {
      assertThat(Decibels.toRatio(db)).isCloseTo(Math.pow(10, db / 10), withinPercentage(1e-10));
      assertThat(Decibels.of(Math.pow(10, db / 10))).isCloseTo(db, within(1e-12));
    }
  }

  private static double siteLoss(
      String model, boolean los, double metres, double gigahertz, double hB, double hU) {
    String yaml =
        """
        radio: {frequency: %sGHz}
        layout: {height: %sm}
        users: {positions: [[%s, 0, %s]]}
        channel: {los: %s, shadowing: none}
        """
            .formatted(gigahertz, hB, metres, hU, los ? "always" : "never");
    return new Rig(model, yaml, 1).place(0).couplingLossDb();
  }

  private static double d2dLoss(String model, boolean los, double metres, double gigahertz) {
    String yaml =
        """
        radio: {frequency: %sGHz}
        users: {positions: [[0, 50], [%s, 50]]}
        d2d: {model: %s, los: %s, shadowing: false}
        """
            .formatted(gigahertz, metres, model, los ? "always" : "never");
    return new Rig("uma", yaml, 2).d2dLossDb(0, 1);
  }
}
