package org.cnoma.channel.clustered;

import static org.assertj.core.api.Assertions.assertThat;

import org.cnoma.channel.Carrier;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.channel.geometry.Deployment;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.settings.Settings;
import org.cnoma.state.Seed;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the factored sums to equations 7.5-22 and 7.5-29 of TR 38.901, summed ray by ray. */
class MatrixSynthesisTest {
  private static final int RBS = 19;
  private static final double CELL_BEARING = 30;
  private static final double UE_BEARING = 200;
  private static final double HEADING = 75;
  private static final double WAVELENGTHS = 1234.25;

  /** Two panels above each other and two side by side, and a UE of four ports, both tilted. */
  private static final String TILTED =
      """
      antenna: {spacing: 0.8}
      arrays:
        bs_shape: "(2,2,2,2,2)"
        bs_panel_row_spacing: 2.1
        bs_panel_column_spacing: 1.7
        bs_downtilt: 14deg
        ue_shape: "(2,1,2)"
        ue_slant: 10deg
        ue_downtilt: 50deg
      """;

  private final Rays rays = new Rays();

  private ClusteredModel prepare(String yaml, boolean inSight) {
    Carrier carrier = new Carrier(1_000_000, RBS, 360e3, 1);
    ClusteredModel model =
        new ClusteredModel(
            Settings.parse(yaml), Deployment.UMA, carrier, 3.5, 3, /* moves= */ false);
    ClusterLaw law = model.law(/* indoor= */ false, inSight);
    DirectPath path = new DirectPath();
    path.set(new GroundPoint().set(90, 80), 25, 1.5);
    LargeScale link = new LargeScale();
    law.largeScale().apply(new double[LargeScaleLaw.VARIABLES], path, link);
    rays.draw(law, link, path, 1);
    return model;
  }

  private SubbandMatrices synthesise(ClusteredModel model, RaySums sums) {
    RayCoupling coupling = new RayCoupling(model);
    SubbandMatrices matrices = model.newMatrices();
    LinkTerms terms = coupling.newTerms(Rays.MAX_TAPS, matrices.stride());
    coupling.write(rays, CELL_BEARING, UE_BEARING, HEADING, terms);
    new MatrixSynthesis(model).write(terms, MatrixSynthesis.steps(WAVELENGTHS), 1, sums, matrices);
    return matrices;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void matricesAreTheSumsOfTheRays(boolean inSight) {
    SubbandMatrices matrices = synthesise(prepare(TILTED, inSight), new ScalarRaySums());
    for (int u = 0; u < 4; u++) {
      for (int b = u; b < 32; b += 3) {
        // The sub-bands have two RBs, and the last has one.
        for (int subband : new int[] {0, 9}) {
          Complex expected = sumOfRays(u, b, 360e3 * (subband == 0 ? -8.5 : 9));
          int at = matrices.start(u, b) + subband;
          Complex actual = new Complex(matrices.real()[at], matrices.imaginary()[at]);
          // Doppler shifts are rounded to 2^-20, which has turned a ray by up to 0.004 here.
          assertThat(actual.subtract(expected).norm()).as("%d, %d", u, b).isLessThan(0.01);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "arrays: {bs_ports: 3, ue_ports: 3}",
        "arrays: {bs_ports: 8, ue_ports: 2}",
        TILTED
      })
  void vectorAndScalarMatricesHaveTheSameBits(String yaml) {
    ClusteredModel model = prepare(yaml, true);
    SubbandMatrices scalar = synthesise(model, new ScalarRaySums());
    SubbandMatrices vector = synthesise(model, new VectorRaySums());

    assertThat(scalar.real()[scalar.real().length - scalar.stride()]).isNotZero();
    assertThat(vector.real()).isEqualTo(scalar.real());
    assertThat(vector.imaginary()).isEqualTo(scalar.imaginary());
  }

  private Complex sumOfRays(int u, int b, double offsetHz) {
    int row = b % 16 / 4;
    int column = b % 4;
    int panelRow = row / 2;
    int panelColumn = column / 2;
    RealVector cellPlace =
        vector(0, 0.5 * (column % 2) + 1.7 * panelColumn, 0.8 * (row % 2) + 2.1 * panelRow);
    RealMatrix cell = rotation(CELL_BEARING, 14);
    RealMatrix ue = rotation(UE_BEARING, 50);
    Complex sum = Complex.ZERO;
    for (int tap = 0; tap < rays.taps; tap++) {
      for (int ray = rays.firstRays[tap]; ray < rays.firstRays[tap + 1]; ray++) {
        RealMatrix out = axes(rays.departureZeniths[ray], rays.departureAzimuths[ray]);
        RealMatrix in = axes(rays.arrivalZeniths[ray], rays.arrivalAzimuths[ray]);
        double[] sent = field(cell, out, b < 16 ? 45 : -45, true);
        double[] received = field(ue, in, u < 2 ? 10 : -80, false);
        double turns =
            out.getRowVector(0).dotProduct(cell.operate(cellPlace))
                + in.getRowVector(0).dotProduct(ue.operate(vector(0, 0, 0.5 * (u % 2))))
                + in.getRowVector(0).dotProduct(axes(90, HEADING).getRowVector(0)) * WAVELENGTHS
                - offsetHz * rays.delaySeconds[tap];
        for (int i = 0; i < 4; i++) {
          double size = Math.sqrt(rays.powers[ray]) * received[i / 2] * sent[i % 2];
          sum = sum.add(coupling(ray, i).multiply(phasor(turns)).multiply(size));
        }
      }
    }
    return sum;
  }

  /** An entry of the ray's polarisation matrix, row by row. */
  private Complex coupling(int ray, int entry) {
    long bits = Seed.mix(rays.phaseKey, ray);
    if (rays.isDirect(ray)) {
      return phasor((short) bits / 65536.0).multiply(new int[] {1, 0, 0, -1}[entry]);
    }
    double size = entry == 0 || entry == 3 ? 1 : Math.sqrt(rays.crossPolar[ray]);
    return phasor((short) (bits >>> (16 * entry)) / 65536.0).multiply(size);
  }

  /** A port's field along the zenith and azimuth axes of a direction. */
  private static double[] field(
      RealMatrix rotation, RealMatrix axes, double slant, boolean sector) {
    RealVector local = rotation.transpose().operate(axes.getRowVector(0));
    double zenith = Math.toDegrees(Math.acos(local.getEntry(2)));
    double azimuth = Math.toDegrees(Math.atan2(local.getEntry(1), local.getEntry(0)));
    double db =
        8 - Math.min(30, 12 * Math.pow((zenith - 90) / 65, 2) + 12 * Math.pow(azimuth / 65, 2));
    RealVector own = vector(0, Math.cos(Math.toRadians(slant)), Math.sin(Math.toRadians(slant)));
    RealVector global = rotation.operate(axes(zenith, azimuth).preMultiply(own));
    return axes.operate(global)
        .getSubVector(1, 2)
        .mapMultiply(sector ? Math.pow(10, db / 20) : 1)
        .toArray();
  }

  /** As rows: the unit vector of a direction, and those along which its two angles grow. */
  private static RealMatrix axes(double zenithDegrees, double azimuthDegrees) {
    double z = Math.toRadians(zenithDegrees);
    double a = Math.toRadians(azimuthDegrees);
    return MatrixUtils.createRealMatrix(
        new double[][] {
          {Math.sin(z) * Math.cos(a), Math.sin(z) * Math.sin(a), Math.cos(z)},
          {Math.cos(z) * Math.cos(a), Math.cos(z) * Math.sin(a), -Math.sin(z)},
          {-Math.sin(a), Math.cos(a), 0}
        });
  }

  private static RealMatrix rotation(double bearingDegrees, double downtiltDegrees) {
    double a = Math.toRadians(bearingDegrees);
    double b = Math.toRadians(downtiltDegrees);
    double[][] aboutZ = {{Math.cos(a), -Math.sin(a), 0}, {Math.sin(a), Math.cos(a), 0}, {0, 0, 1}};
    double[][] aboutY = {{Math.cos(b), 0, Math.sin(b)}, {0, 1, 0}, {-Math.sin(b), 0, Math.cos(b)}};
    return MatrixUtils.createRealMatrix(aboutZ).multiply(MatrixUtils.createRealMatrix(aboutY));
  }

  private static RealVector vector(double... entries) {
    return MatrixUtils.createRealVector(entries);
  }

  private static Complex phasor(double turns) {
    return new Complex(0, 2 * Math.PI * turns).exp();
  }
}
