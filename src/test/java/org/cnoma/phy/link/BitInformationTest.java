package org.cnoma.phy.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnoma.DecodedBlock;
import org.cnoma.Shared;
import org.cnoma.channel.Carrier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BitInformationTest {
  private static RbSinrs sinrs(double... values) {
    RbSinrs sinrs = new RbSinrs(values.length);
    System.arraycopy(values, 0, sinrs.resize(values.length), 0, values.length);
    return sinrs;
  }

  @Test
  void qpskCarriesOneBitAtTheBinaryLimitOfRateOneHalf() {
    // A code of rate 1/2 on a binary Gaussian channel needs Eb/N0 = 0.187 dB.
    assertThat(QamInformation.missingBits(2, Math.pow(10, 0.0187))).isCloseTo(1, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"4, 8", "6, 14", "8, 20"})
  void informationAgreesWithRandomSymbolsInTheComplexPlane(int order, double db) {
    int side = 1 << (order / 2);
    double half = Math.sqrt(1.5 * Math.pow(10, db / 10) / (side * side - 1));
    Random random = new Random(order);
    int symbols = 20_000;
    double missing = 0;
    for (int n = 0; n < symbols; n++) {
      int sent = random.nextInt(side * side);
      double x = 2 * half * (sent % side) + random.nextGaussian() / Math.sqrt(2);
      double y = 2 * half * (sent / side) + random.nextGaussian() / Math.sqrt(2);
      double all = 0;
      double[] right = new double[order];
      for (int point = 0; point < side * side; point++) {
        double dx = x - 2 * half * (point % side);
        double dy = y - 2 * half * (point / side);
        double likelihood = Math.exp(-dx * dx - dy * dy);
        all += likelihood;
        int differing = label(point, side) ^ label(sent, side);
        for (int bit = 0; bit < order; bit++) {
          right[bit] += (differing >> bit & 1) == 0 ? likelihood : 0;
        }
      }
      for (double sum : right) {
        missing += Math.log(all / sum) / Math.log(2) / symbols;
      }
    }
    // The standard error of the mean is about 0.01.
    assertThat(QamInformation.missingBits(order, Math.pow(10, db / 10)))
        .isCloseTo(missing, within(0.04));
  }

  private static int label(int point, int side) {
    int column = point % side;
    int row = point / side;
    return (column ^ column >> 1) * side + (row ^ row >> 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 8})
  void equalRbsHaveTheirOwnSinr(int order) {
    for (double sinr = 1e-6; sinr < 1e9; sinr *= 1.013) {
      assertThat(BitInformation.of(order).effectiveSinr(sinrs(sinr, sinr, sinr)) / sinr)
          .isCloseTo(1, within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 8})
  void fittedBetaReachesTheTargetAndOnePercentLessOfTheSignalWouldNot(int order) {
    BitInformation mapping = BitInformation.of(order);
    Random random = new Random(order);
    int fitted = 0;
    for (int trial = 0; trial < 2000; trial++) {
      SuperposedSignal signal = new SuperposedSignal(8);
      double mean = Math.pow(10, random.nextDouble(-1, 4));
      double help = random.nextBoolean() ? 0 : random.nextDouble();
      for (int rb = random.nextInt(8); rb < 8; rb++) {
        signal.add(mean * random.nextExponential(), help * random.nextExponential());
      }
      double target = Math.pow(10, random.nextDouble(-0.7, 0.3 * order));
      double beta = mapping.largestBeta(signal, target, random.nextDouble(), 1);
      double[] at =
          IntStream.range(0, signal.count)
              .mapToDouble(
                  i -> {
                    double b = Math.max(0, beta);
                    return signal.relayed[i]
                        + (1 - b) * signal.heard[i] / (1 + b * signal.heard[i]);
                  })
              .toArray();
      double reached = mapping.effectiveSinr(sinrs(at));
      assertThat(reached >= target).isEqualTo(beta >= 0);
      if (beta > 0 && beta < 1) {
        assertThat(reached).isLessThan(1.01 * target);
        fitted++;
      }
    }
    assertThat(fitted).isGreaterThan(1000);
  }

  /** 64-QAM and 256-QAM have no fitted shift, so their mapping is the information itself. */
  @ParameterizedTest
  @ValueSource(ints = {6, 8})
  void effectiveSinrIsWhereBisectionFindsTheMeanInformation(int order) {
    for (double low = 0.01; low < 100; low *= 2.3) {
      double high = 7 * low;
      double mean =
          (QamInformation.missingBits(order, low) + QamInformation.missingBits(order, high)) / 2;
      double below = low;
      double above = high;
      while (above > 1.0001 * below) {
        double middle = Math.sqrt(below * above);
        boolean tooLow = QamInformation.missingBits(order, middle) > mean;
        below = tooLow ? middle : below;
        above = tooLow ? above : middle;
      }
      // Straight lines between 16 knots an octave are within 0.01 dB.
      assertThat(BitInformation.of(order).effectiveSinr(sinrs(low, high)) / below)
          .isCloseTo(1, within(0.0023));
    }
  }

  @Test
  void thresholdsAgreeWithAllDecodedLdpcBlocks() throws IOException {
    List<Double> errorsDb =
        DecodedBlock.reference().stream().map(BitInformationTest::thresholdDb).toList();
    assertThat(errorsDb).hasSize(145);
    DecodedBlock.assertAgreement(errorsDb);
  }

  private static double thresholdDb(DecodedBlock row) {
    NrLink link =
        new NrLink(
            new NrProfile(row.table(), 12, 12, 0, 0.1, true),
            row.kind().equals("incremental") ? HarqCombining.INCREMENTAL : HarqCombining.CHASE,
            new Carrier(1_000_000, row.rbs(), 180e3, 1));
    BlockFormat block = new BlockFormat();
    block.set(1, 1, row.bits(), row.mcs(), row.rbs(), false);
    double offsetDb = 0;
    for (double step = 4; step > 1e-3; step /= 2) {
      SoftBuffer buffer = new SoftBuffer(0);
      double error = link.receive(block, underAlpha(row.db(), offsetDb, row.alpha()), buffer);
      if (row.again().length > 0) {
        error = link.receive(block, underAlpha(row.again(), offsetDb, row.alpha()), buffer);
      }
      offsetDb += error > 0.1 ? step : -step;
    }
    return offsetDb;
  }

  private static RbSinrs underAlpha(double[] snrsDb, double offsetDb, double alpha) {
    return sinrs(
        Arrays.stream(snrsDb)
            .map(db -> Math.pow(10, (db + offsetDb) / 10))
            .map(snr -> alpha * snr / ((1 - alpha) * snr + 1))
            .toArray());
  }

  @Test
  void cqiTablesEqualTheStandards() throws IOException {
    List<String> lines = Files.readAllLines(Shared.file("3gpp/cqi-tables.csv"));
    assertThat(lines).hasSize(31);
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      assertThat(Mcs.cqiTable((int) row[0]).get((int) row[1] - 1))
          .isEqualTo(new Mcs((int) row[1] - 1, (int) row[2], row[3] / 1024));
    }
  }
}
