package org.cnoma.schedulers.beams;

import java.util.Arrays;

/**
 * Zero forcing. With C the correlations of the chosen streams, r their regularisation, and B the
 * inverse of C + diag(r), stream k keeps the share 1 / B(k, k) - r(k) of its gain. A Cholesky
 * factor U that grows by a row with each choice gives that for the chosen streams and for all
 * others.
 */
final class NullingSeparation extends Separation {
  private static final double LEAST_LOADING = 1e-6;
  private static final double MOST_LOADING = 1e6;

  /** The layers of an RB are not known before the choice, so r is that of half the most. */
  private final double loadingFactor;

  private double[] loadings = {};

  // By the number of choices made, and then by stream.
  private final double[][] factorReal;
  private final double[][] factorImaginary;

  /** 1 / B(k, k), for a stream that is chosen or would be next. */
  private final double[][] pivots;

  private final double[] inverseRoots;
  private final double[] solvedReal;
  private final double[] solvedImaginary;

  NullingSeparation(int maxLayers, double regularisation) {
    super(maxLayers);
    loadingFactor = regularisation * maxLayers / 2;
    factorReal = new double[maxLayers][];
    factorImaginary = new double[maxLayers][];
    pivots = new double[maxLayers + 1][];
    inverseRoots = new double[maxLayers];
    solvedReal = new double[maxLayers];
    solvedImaginary = new double[maxLayers];
  }

  @Override
  void makeRoom(int streams) {
    loadings = new double[streams];
    Arrays.setAll(factorReal, row -> new double[streams]);
    Arrays.setAll(factorImaginary, row -> new double[streams]);
    Arrays.setAll(pivots, row -> new double[streams]);
  }

  @Override
  void prepare(int stream, double noise) {
    double loading = LEAST_LOADING + loadingFactor * noise / gains[stream];
    loadings[stream] = loading < MOST_LOADING ? loading : MOST_LOADING;
    pivots[0][stream] = 1 + loadings[stream];
  }

  @Override
  void update(int stream) {
    double[] before = pivots[size];
    double[] after = pivots[size + 1];
    double pivot = before[stream] > LEAST_LOADING ? before[stream] : LEAST_LOADING;
    double inverseRoot = 1 / Math.sqrt(pivot);
    inverseRoots[size] = inverseRoot;
    int row = numbers[stream] * rowLength;
    double[] newReal = factorReal[size];
    double[] newImaginary = factorImaginary[size];
    for (int other = 0; other < listed; other++) {
      newReal[other] = real[row + numbers[other]];
      newImaginary[other] = imaginary[row + numbers[other]];
    }
    for (int earlier = 0; earlier < size; earlier++) {
      subtractRow(earlier, stream, newReal, newImaginary);
    }
    for (int other = 0; other < listed; other++) {
      double x = newReal[other] * inverseRoot;
      double y = newImaginary[other] * inverseRoot;
      newReal[other] = x;
      newImaginary[other] = y;
      after[other] = before[other] - (x * x + y * y);
    }
    after[stream] = pivot;
    chargeChosen(stream, pivot, before, after);
  }

  private void subtractRow(int earlier, int stream, double[] newReal, double[] newImaginary) {
    double[] oldReal = factorReal[earlier];
    double[] oldImaginary = factorImaginary[earlier];
    double x = oldReal[stream];
    double y = oldImaginary[stream];
    for (int other = 0; other < listed; other++) {
      newReal[other] -= x * oldReal[other] + y * oldImaginary[other];
      newImaginary[other] -= x * oldImaginary[other] - y * oldReal[other];
    }
  }

  /** B(k, k) rises by |t(k)|² / pivot, where U t is the new stream's column of U. */
  private void chargeChosen(int stream, double pivot, double[] before, double[] after) {
    for (int k = size - 1; k >= 0; k--) {
      double[] rowReal = factorReal[k];
      double[] rowImaginary = factorImaginary[k];
      double x = rowReal[stream];
      double y = rowImaginary[stream];
      for (int later = k + 1; later < size; later++) {
        int column = order[later];
        x -= rowReal[column] * solvedReal[later] - rowImaginary[column] * solvedImaginary[later];
        y -= rowReal[column] * solvedImaginary[later] + rowImaginary[column] * solvedReal[later];
      }
      x *= inverseRoots[k];
      y *= inverseRoots[k];
      solvedReal[k] = x;
      solvedImaginary[k] = y;
      double kept = before[order[k]];
      after[order[k]] = kept * pivot / (pivot + kept * (x * x + y * y));
    }
  }

  @Override
  double sinr(int stream, double noise) {
    return gains[stream] * (pivots[size][stream] - loadings[stream]) / noise;
  }
}
