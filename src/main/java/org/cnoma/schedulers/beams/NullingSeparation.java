package org.cnoma.schedulers.beams;

import org.cnoma.mac.beams.Streams;

/**
 * Zero forcing. With C the correlations of the chosen streams, r their regularisation, and B the
 * inverse of C + diag(r), stream k keeps the share 1 / B(k, k) - r(k) of its gain. A Cholesky
 * factor U that grows by a row with each choice gives that for the chosen streams and for all
 * others.
 */
final class NullingSeparation extends Separation {
  /** The layers of an RB are not known before the choice, so r is that of half the most. */
  private final double loadingFactor;

  private double[] loadings = {};

  /** Each stream has this many places in the next three arrays, one for each number of choices. */
  private final int depth;

  // Its column of U, and 1 / B(k, k) if it is chosen or were next.
  private double[] factorReal = {};
  private double[] factorImaginary = {};
  private double[] pivots = {};

  // By choice.
  private final double[] inverseRoots;
  private final double[] solvedReal;
  private final double[] solvedImaginary;

  NullingSeparation(int maxLayers, double regularisation) {
    super(maxLayers);
    loadingFactor = regularisation * maxLayers / 2;
    depth = maxLayers + 1;
    inverseRoots = new double[maxLayers];
    solvedReal = new double[maxLayers];
    solvedImaginary = new double[maxLayers];
  }

  @Override
  void makeRoom(int streams) {
    loadings = new double[streams];
    factorReal = new double[streams * depth];
    factorImaginary = new double[streams * depth];
    pivots = new double[streams * depth];
  }

  @Override
  void prepare(int stream, double noise) {
    loadings[stream] = Streams.loading(loadingFactor * noise, gains[stream]);
    pivots[stream * depth] = 1 + loadings[stream];
  }

  /** B(k, k) rises by |t(k)|² / pivot, where U t is the new stream's column of U. */
  @Override
  void charge(int stream) {
    int column = stream * depth;
    double pivot = Math.max(pivots[column + size], Streams.LEAST_LOADING);
    pivots[column + size + 1] = pivot;
    inverseRoots[size] = 1 / Math.sqrt(pivot);
    for (int k = size - 1; k >= 0; k--) {
      double x = factorReal[column + k];
      double y = factorImaginary[column + k];
      for (int later = k + 1; later < size; later++) {
        int at = order[later] * depth + k;
        x -= factorReal[at] * solvedReal[later] - factorImaginary[at] * solvedImaginary[later];
        y -= factorReal[at] * solvedImaginary[later] + factorImaginary[at] * solvedReal[later];
      }
      x *= inverseRoots[k];
      y *= inverseRoots[k];
      solvedReal[k] = x;
      solvedImaginary[k] = y;
      int at = order[k] * depth + size;
      pivots[at + 1] = pivots[at] * pivot / (pivot + pivots[at] * (x * x + y * y));
    }
  }

  @Override
  void inform(int choice, int stream) {
    int chosen = order[choice] * depth;
    int column = stream * depth;
    int at = correlationAt(order[choice], stream);
    double x = correlations[at];
    double y = correlations[at + 1];
    for (int k = 0; k < choice; k++) {
      x -=
          factorReal[chosen + k] * factorReal[column + k]
              + factorImaginary[chosen + k] * factorImaginary[column + k];
      y -=
          factorReal[chosen + k] * factorImaginary[column + k]
              - factorImaginary[chosen + k] * factorReal[column + k];
    }
    x *= inverseRoots[choice];
    y *= inverseRoots[choice];
    factorReal[column + choice] = x;
    factorImaginary[column + choice] = y;
    pivots[column + choice + 1] = pivots[column + choice] - (x * x + y * y);
  }

  @Override
  double sinr(int stream, double noise) {
    return gains[stream] * (pivots[stream * depth + size] - loadings[stream]) / noise;
  }
}
