package org.cnoma.phy.beams;

import org.cnoma.channel.SubbandMatrices;

/**
 * The MMSE or the maximum-ratio filter for any number of ports. A Hermitian matrix is kept row by
 * row, and only its upper triangle is used.
 */
final class AnyPortFilter extends ReceiveFilter {
  /** Keeps an SINR finite where rounding would leave a layer no interference at all. */
  private static final double LEAST_REST = 0x1p-50;

  private final boolean mmse;
  private final int ports;
  private final int columns;
  private int layers;

  // By port: the beam's own layers as they arrive, and after them those that interfere.
  private final double[] layerReal;
  private final double[] layerImaginary;

  // The covariance of the other beams. Under MMSE it holds a beam's own layers too, if it has
  // several.
  private final double[] sumReal;
  private final double[] sumImaginary;

  /** The power of the other beams, summed over the ports. */
  private double trace;

  private double leastWhite;

  // The Cholesky factor U of R = U^H U, with the inverses of its diagonal entries in their places.
  private final double[] factorReal;
  private final double[] factorImaginary;

  private final double[] solvedReal;
  private final double[] solvedImaginary;

  AnyPortFilter(AntennaArrays arrays) {
    super(arrays);
    ports = arrays.uePorts();
    mmse = ports > 1 && arrays.settings().receiver() == MimoSettings.Filter.MMSE;
    columns = arrays.settings().maxLayers();
    layerReal = new double[ports * columns];
    layerImaginary = new double[ports * columns];
    sumReal = new double[ports * ports];
    sumImaginary = new double[ports * ports];
    factorReal = new double[ports * ports];
    factorImaginary = new double[ports * ports];
    solvedReal = new double[ports];
    solvedImaginary = new double[ports];
  }

  @Override
  void tune(
      SubbandMatrices arriving,
      int subband,
      int first,
      int layerCount,
      long others,
      SubbandMatrices outside) {
    layers = layerCount;
    int count = 0;
    for (; count < layers; count++) {
      take(arriving, first + count, subband, count);
    }
    for (long left = others; left != 0; left &= left - 1) {
      take(arriving, Long.numberOfTrailingZeros(left), subband, count++);
    }
    int from = mmse && layers > 1 ? 0 : layers;
    trace = 0;
    double outsideTrace = 0;
    for (int row = 0; row < ports; row++) {
      for (int column = row; column < ports; column++) {
        int at = outside.start(row, column) + subband;
        sum(row, column, from, count, outside.real()[at], outside.imaginary()[at]);
      }
      trace += sumReal[row * ports + row];
      outsideTrace += outside.real()[outside.start(row, row) + subband];
    }
    leastWhite = SINGLE_ROUNDING * outsideTrace + DOUBLE_ROUNDING * trace;
  }

  private void take(SubbandMatrices arriving, int column, int subband, int place) {
    for (int port = 0; port < ports; port++) {
      int at = arriving.start(port, column) + subband;
      layerReal[port * columns + place] = arriving.real()[at];
      layerImaginary[port * columns + place] = arriving.imaginary()[at];
    }
  }

  /** Sets an entry of the covariance to a first value plus that of a range of layers. */
  private void sum(int row, int column, int from, int to, double firstReal, double firstImaginary) {
    double real = firstReal;
    double imaginary = firstImaginary;
    for (int i = from; i < to; i++) {
      double x = layerReal[row * columns + i];
      double y = layerImaginary[row * columns + i];
      double otherX = layerReal[column * columns + i];
      double otherY = layerImaginary[column * columns + i];
      real += x * otherX + y * otherY;
      imaginary += y * otherX - x * otherY;
    }
    sumReal[row * ports + column] = real;
    sumImaginary[row * ports + column] = imaginary;
  }

  @Override
  void receive(double white, boolean withFilterShare) {
    portShare = ports / (trace + ports * white);
    if (!mmse) {
      for (int layer = 0; layer < layers; layer++) {
        filterAlongSignal(layer, white);
      }
      return;
    }
    factor(white > leastWhite ? white : leastWhite);
    for (int layer = 0; layer < layers; layer++) {
      double passed = solveLower(layer);
      // Where R holds the layer itself, x = f^H R^-1 f gives the SINR x / (1 - x).
      sinrs[layer] = layers == 1 ? passed : passed / Math.max(1 - passed, LEAST_REST);
    }
    if (withFilterShare) {
      filterShare = sinrs[0] > 0 ? solveUpper() / sinrs[0] : 0;
    }
  }

  private void factor(double white) {
    for (int row = 0; row < ports; row++) {
      double inverse = 0;
      for (int column = row; column < ports; column++) {
        double x = sumReal[row * ports + column];
        double y = sumImaginary[row * ports + column];
        for (int above = 0; above < row * ports; above += ports) {
          x -=
              factorReal[above + row] * factorReal[above + column]
                  + factorImaginary[above + row] * factorImaginary[above + column];
          y -=
              factorReal[above + row] * factorImaginary[above + column]
                  - factorImaginary[above + row] * factorReal[above + column];
        }
        if (column == row) {
          // A pivot is never below the white noise, unless the other cells' covariance is rounded.
          inverse = 1 / Math.sqrt(x > 0 ? x + white : white);
        }
        factorReal[row * ports + column] = column == row ? inverse : x * inverse;
        factorImaginary[row * ports + column] = y * inverse;
      }
    }
  }

  /** Sets the solution to U^-H f, and returns its squared length, which is f^H R^-1 f. */
  private double solveLower(int layer) {
    double power = 0;
    for (int row = 0; row < ports; row++) {
      double x = layerReal[row * columns + layer];
      double y = layerImaginary[row * columns + layer];
      for (int k = 0; k < row; k++) {
        int at = k * ports + row;
        x -= factorReal[at] * solvedReal[k] + factorImaginary[at] * solvedImaginary[k];
        y -= factorReal[at] * solvedImaginary[k] - factorImaginary[at] * solvedReal[k];
      }
      power += setSolved(row, x, y);
    }
    return power;
  }

  /** Multiplies the solution by U^-1, which makes it the filter v, and returns |v|². */
  private double solveUpper() {
    double power = 0;
    for (int row = ports - 1; row >= 0; row--) {
      double x = solvedReal[row];
      double y = solvedImaginary[row];
      for (int k = row + 1; k < ports; k++) {
        int at = row * ports + k;
        x -= factorReal[at] * solvedReal[k] - factorImaginary[at] * solvedImaginary[k];
        y -= factorReal[at] * solvedImaginary[k] + factorImaginary[at] * solvedReal[k];
      }
      power += setSolved(row, x, y);
    }
    return power;
  }

  /** Stores a value over the row's diagonal entry of U, and returns the square of that. */
  private double setSolved(int row, double x, double y) {
    solvedReal[row] = x * factorReal[row * ports + row];
    solvedImaginary[row] = y * factorReal[row * ports + row];
    return solvedReal[row] * solvedReal[row] + solvedImaginary[row] * solvedImaginary[row];
  }

  /** With v = f, the SINR is |f|⁴ / (f^H R f). */
  private void filterAlongSignal(int layer, double white) {
    double power = 0;
    double disturbed = 0;
    for (int row = 0; row < ports; row++) {
      double x = layerReal[row * columns + layer];
      double y = layerImaginary[row * columns + layer];
      power += x * x + y * y;
      disturbed += (white + sumReal[row * ports + row]) * (x * x + y * y);
      for (int column = row + 1; column < ports; column++) {
        double otherX = layerReal[column * columns + layer];
        double otherY = layerImaginary[column * columns + layer];
        disturbed +=
            2 * sumReal[row * ports + column] * (x * otherX + y * otherY)
                - 2 * sumImaginary[row * ports + column] * (x * otherY - y * otherX);
      }
    }
    for (int other = 0; other < layers; other++) {
      disturbed += other == layer ? 0 : overlap(layer, other);
    }
    filterShare = disturbed > power ? power / disturbed : 1;
    sinrs[layer] = power * filterShare;
  }

  /** |f^H g|² for two of the beam's own layers. */
  private double overlap(int layer, int other) {
    double real = 0;
    double imaginary = 0;
    for (int at = 0; at < layerReal.length; at += columns) {
      real +=
          layerReal[at + layer] * layerReal[at + other]
              + layerImaginary[at + layer] * layerImaginary[at + other];
      imaginary +=
          layerReal[at + layer] * layerImaginary[at + other]
              - layerImaginary[at + layer] * layerReal[at + other];
    }
    return real * real + imaginary * imaginary;
  }
}
