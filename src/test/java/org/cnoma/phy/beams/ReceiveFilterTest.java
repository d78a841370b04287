package org.cnoma.phy.beams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.network.Network;
import org.cnoma.phy.lanes.LaneMath;
import org.cnoma.scenario.CellHelper;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import umontreal.ssj.simevents.Simulator;

/**
 * The MMSE filter at very high powers. The layers and the interferer arrive along random orthogonal
 * vectors, so the filter nulls all others at no cost, and each layer's SINR is its SNR.
 */
class ReceiveFilterTest {
  private static final int DRAWS = 200;

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"2, 1, 80", "2, 2, 80", "2, 2, 110", "4, 1, 80", "4, 3, 110"})
  void layersOfItsOwnCellAreNulledAtAnyPower(int ports, int layers, double snrDb) {
    AntennaArrays arrays = arrays(ports);
    ReceiveFilter filter = ReceiveFilter.of(arrays);
    double snr = Math.pow(10, snrDb / 10);
    long others = (1L << ports) - (1L << layers);
    for (int draw = 0; draw < DRAWS; draw++) {
      SubbandMatrices arriving = orthogonalColumns(arrays, snr, snr);
      filter.tune(arriving, 0, 0, layers, others, arrays.newMatrices(ports, ports));
      filter.receive(1, false);
      for (int layer = 0; layer < layers; layer++) {
        assertThat(filter.sinrs[layer]).isCloseTo(snr, withinPercentage(0.1));
      }
    }
  }

  /** The rounding of the cell's own layers is no gain either, even beyond any real power. */
  @ParameterizedTest
  @CsvSource({"2, 2", "4, 1", "4, 3"})
  void noSinrExceedsItsSnr(int ports, int layers) {
    AntennaArrays arrays = arrays(ports);
    ReceiveFilter filter = ReceiveFilter.of(arrays);
    long others = 1L << (ports - 1);
    for (int draw = 0; draw < DRAWS; draw++) {
      SubbandMatrices arriving = orthogonalColumns(arrays, 1e6, 1e18);
      filter.tune(
          arriving, 0, 0, layers, layers < ports ? others : 0, arrays.newMatrices(ports, ports));
      filter.receive(1, false);
      assertThat(filter.sinrs[0]).isBetween(1.0, 1e6);
    }
  }

  /** Single precision cannot hold a null this deep, but its rounding must not pass for a gain. */
  @ParameterizedTest
  @CsvSource({"2, 1, 80", "3, 2, 75", "4, 1, 80", "4, 1, 100", "4, 2, 75", "4, 3, 100"})
  void anotherCellNeverRaisesAnSinr(int ports, int layers, double interfererDb) {
    AntennaArrays arrays = arrays(ports);
    ReceiveFilter filter = ReceiveFilter.of(arrays);
    double snr = 1e4;
    double interferer = Math.pow(10, interfererDb / 10);
    for (int draw = 0; draw < DRAWS; draw++) {
      SubbandMatrices arriving = orthogonalColumns(arrays, snr, interferer);
      SubbandMatrices outside = arrays.newMatrices(ports, ports);
      new LaneMath(1).addGram(arriving, ports, ports - 1, 1, outside);
      filter.tune(arriving, 0, 0, layers, 0, outside);
      filter.receive(1, false);
      for (int layer = 0; layer < layers; layer++) {
        // The null is at least 60 dB deep.
        assertThat(filter.sinrs[layer]).isBetween(snr / (1 + 1e-6 * interferer), snr);
      }
    }
  }

  private static AntennaArrays arrays(int uePorts) {
    Simulator simulator = new Simulator();
    simulator.init();
    Network network =
        new CellHelper()
            .set("arrays.bs_ports", 4)
            .set("arrays.ue_ports", uePorts)
            .install(simulator);
    MimoSettings settings =
        new MimoSettings(
            MimoSettings.Precoder.ZERO_FORCING, 1, MimoSettings.Filter.MMSE, 4, uePorts);
    return new AntennaArrays(network.channel(), settings, 1);
  }

  /** The columns of a DFT matrix whose rows have random phases. The last has a power of its own. */
  private SubbandMatrices orthogonalColumns(AntennaArrays arrays, double power, double lastPower) {
    int ports = arrays.uePorts();
    SubbandMatrices matrix = arrays.newMatrices(ports, ports);
    for (int row = 0; row < ports; row++) {
      double phase = random.nextDouble(2 * Math.PI);
      for (int column = 0; column < ports; column++) {
        double amplitude = Math.sqrt((column == ports - 1 ? lastPower : power) / ports);
        double angle = phase + 2 * Math.PI * row * column / ports;
        matrix.real()[matrix.start(row, column)] = (float) (amplitude * Math.cos(angle));
        matrix.imaginary()[matrix.start(row, column)] = (float) (amplitude * Math.sin(angle));
      }
    }
    return matrix;
  }
}
