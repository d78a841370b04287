package org.cnoma.network;

import java.util.List;
import java.util.stream.Stream;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.scenario.CellHelper;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Settings;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;

/** Builds cells with antenna arrays, and does plain complex algebra on their true channels. */
final class ArrayCells {
  private static final String CELL =
      """
      duration: 200ms
      radio: {resource_blocks: 10}
      users: {count: 8}
      arrays: {bs_ports: 4, ue_ports: 2}
      """;

  static final List<String> CLUSTERED =
      List.of(
          "channel.model=umi",
          "fading.model=clustered",
          "radio.bs_power=10dBm",
          "layout.radius=120m");

  private ArrayCells() {}

  /** A cell of eight users and 4 x 2 ports, with further settings. */
  static Scenario scenario(List<String> base, String... more) {
    return Scenario.read(
        Settings.parse(CELL).with(Stream.concat(base.stream(), Stream.of(more)).toList()));
  }

  /** A rayleigh cell whose entries have a mean gain of 1, unless the settings say otherwise. */
  static Network unitRayleigh(Scheduler scheduler, String... settings) {
    Stream<String> unit =
        Stream.of(
            "radio.bs_power=1W",
            "channel.mean_strong=0dB",
            "channel.mean_weak=0dB",
            "radio.resource_blocks=2");
    return of(scheduler, Stream.concat(unit, Stream.of(settings)).toArray(String[]::new));
  }

  static Network of(Scheduler scheduler, String... settings) {
    CellHelper helper = new CellHelper().scheduler(() -> scheduler).set("qos.min_rate", 0);
    for (String setting : settings) {
      helper.set(setting.split("=")[0], setting.split("=")[1]);
    }
    return helper.install(Cells.simulator());
  }

  /** The same scheduler, with grants that may share RBs. */
  static Scheduler sharing(Scheduler scheduler) {
    return new Scheduler() {
      @Override
      public void schedule(CellState cell, Grants grants) {
        scheduler.schedule(cell, grants);
      }

      @Override
      public boolean sharesRbs() {
        return true;
      }
    };
  }

  /** Gives each user all RBs. */
  static Scheduler everyUser(int layers) {
    return sharing(
        (cell, grants) -> {
          for (int user = 0; user < cell.users(); user++) {
            grants.serve(user).layers(layers).addRbs(0, cell.resourceBlocks());
          }
        });
  }

  static FieldMatrix<Complex> zeros(int rows, int columns) {
    return MatrixUtils.createFieldMatrix(ComplexField.getInstance(), rows, columns);
  }

  static FieldMatrix<Complex> identity(int size, double factor) {
    return MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), size)
        .scalarMultiply(new Complex(factor));
  }

  static FieldMatrix<Complex> channel(Network network, int userIndex, int link, int subband) {
    SubbandMatrices from = network.channel().spatial().orElseThrow().matrices(userIndex, link);
    FieldMatrix<Complex> matrix = zeros(from.rows(), from.columns());
    for (int row = 0; row < from.rows(); row++) {
      for (int column = 0; column < from.columns(); column++) {
        int at = from.start(row, column) + subband;
        matrix.setEntry(row, column, new Complex(from.real()[at], from.imaginary()[at]));
      }
    }
    return matrix;
  }

  static FieldMatrix<Complex> adjoint(FieldMatrix<Complex> matrix) {
    return matrix.transpose().map(Complex::conjugate);
  }

  static FieldMatrix<Complex> inverse(FieldMatrix<Complex> matrix) {
    return new FieldLUDecomposition<>(matrix).getSolver().getInverse();
  }

  /** The sum of the squared magnitudes of all entries. */
  static double power(FieldMatrix<Complex> matrix) {
    return adjoint(matrix).multiply(matrix).getTrace().getReal();
  }
}
