package org.cnoma.schedulers.beams;

import java.util.Arrays;

/**
 * Maximum ratio and the codebook: each stream keeps its own beam, and hears those of the others.
 */
final class FixedSeparation extends Separation {
  /**
   * By the number of choices made, and then by stream: the sum of |correlation|² with the others.
   */
  private final double[][] heard;

  private double[] wanted = {};

  FixedSeparation(int maxLayers) {
    super(maxLayers);
    heard = new double[maxLayers + 1][];
  }

  @Override
  void makeRoom(int streams) {
    wanted = new double[streams];
    Arrays.setAll(heard, row -> new double[streams]);
  }

  @Override
  void prepare(int stream, double noise) {
    wanted[stream] = gains[stream] * overlap(stream, stream);
    heard[0][stream] = 0;
  }

  @Override
  void charge(int stream) {
    heard[size + 1][stream] = heard[size][stream];
    for (int earlier = 0; earlier < size; earlier++) {
      inform(size, order[earlier]);
    }
  }

  @Override
  void inform(int choice, int stream) {
    heard[choice + 1][stream] = heard[choice][stream] + overlap(stream, order[choice]);
  }

  private double overlap(int listener, int beam) {
    int at = correlationAt(listener, beam);
    return correlations[at] * correlations[at] + correlations[at + 1] * correlations[at + 1];
  }

  @Override
  double sinr(int stream, double noise) {
    return wanted[stream] / (noise + gains[stream] * heard[size][stream]);
  }
}
