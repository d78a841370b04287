package org.cnoma.phy.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cnoma.Shared;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NrTablesTest {
  private static List<double[]> rows(String name) throws IOException {
    return Files.readAllLines(Shared.file(name)).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  @Test
  void blockSizesEqualTheReferenceVectors() throws IOException {
    List<double[]> rows = rows("reference/tbs-vectors.csv");
    assertThat(rows).hasSize(256);
    for (double[] row : rows) {
      int perRb = TransportBlockSizes.dataElementsPerRb((int) row[0], (int) (row[1] + row[2]));
      double codeRate = row[4] / 1024;
      double bits = row[6] * perRb * row[7] * codeRate * row[3] * row[5];
      assertThat(TransportBlockSizes.size(bits, codeRate))
          .as(Arrays.toString(row))
          .isEqualTo((int) row[8]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    // N = 10 is below the table's first entry.
    "10, 0.2, 24, 1",
    // Steps of 8 give 1000, and the table's next entry is 1032.
    "1003, 0.5, 1032, 1",
    // 4976 / 128 rounds to 39, so N' = 4992. Graph 2 needs two blocks, and 5016 rounds up to 5024.
    "5000, 0.25, 5000, 2",
    "5000, 0.5, 4992, 1",
    // 19976 / 512 rounds to 39, so N' = 19968, in three blocks.
    "20000, 0.9, 19968, 3"
  })
  void sizesFollowTheStandardsSteps(double bits, double codeRate, int size, int codeBlocks) {
    assertThat(TransportBlockSizes.size(bits, codeRate)).isEqualTo(size);
    assertThat(TransportBlockSizes.codeBlocks(size, codeRate)).isEqualTo(codeBlocks);
  }

  @Test
  void mcsTablesEqualTheStandards() throws IOException {
    List<double[]> rows = rows("3gpp/mcs-tables.csv");
    assertThat(rows).hasSize(Mcs.table(1).size() + Mcs.table(2).size());
    for (double[] row : rows) {
      assertThat(Mcs.table((int) row[0]).get((int) row[1]))
          .isEqualTo(new Mcs((int) row[1], (int) row[2], row[3] / 1024));
    }
  }

  @Test
  void tenPercentThresholdsMatchTheLdpcCurves() throws IOException {
    List<double[]> rows = rows("reference/bler-pdsch-awgn.csv");
    List<Double> errorsDb = new ArrayList<>();
    for (int i = 1; i < rows.size(); i++) {
      double[] above = rows.get(i - 1);
      double[] below = rows.get(i);
      boolean sameCurve = Arrays.equals(above, 0, 3, below, 0, 3);
      if (sameCurve && above[2] >= 500 && above[4] > 0.1 && below[4] <= 0.1) {
        // Errors fall exponentially. The curves count in 1/3000, so a zero stands for half of that.
        double share =
            Math.log(above[4] / 0.1) / Math.log(above[4] / Math.max(below[4], 0.5 / 3000));
        Mcs mcs = Mcs.table((int) above[0]).get((int) above[1]);
        double symbols = above[2] / (mcs.modulationOrder() * mcs.codeRate());
        double ours = new ErrorCurve(mcs.modulationOrder(), 0, above[2], symbols, 1).threshold(0.1);
        errorsDb.add(10 * Math.log10(ours) - (above[3] + share * (below[3] - above[3])));
      }
    }
    assertThat(errorsDb).hasSizeGreaterThanOrEqualTo(153).allMatch(db -> Math.abs(db) <= 0.6);
  }

  @Test
  void errorsFollowTheFormulaAndCompoundOverCodeBlocks() {
    // 16-QAM has a gap of 1.10 dB, and 2 dB of margin come on top. 1000 bits go in 500 symbols.
    double g = 3.3;
    double z = (Math.log(1 + g) - 2 * Math.log(2)) / Math.sqrt((1 - Math.pow(1 + g, -2)) / 500);
    double codeBlockError = Erf.erfc(z / Math.sqrt(2)) / 2;
    assertThat(new ErrorCurve(4, 2, 1000, 500, 3).errorProbability(g * Math.pow(10, 0.31)))
        .isCloseTo(1 - Math.pow(1 - codeBlockError, 3), within(1e-7));
  }

  @Test
  void gaussianTailKeepsItsStatedAccuracy() {
    for (double z = -9; z < 8; z += 0.0137) {
      assertThat(GaussianTail.of(z) / (Erf.erfc(z / Math.sqrt(2)) / 2)).isCloseTo(1, within(2e-5));
    }
  }
}
