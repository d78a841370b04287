package org.cnoma.schedulers.beams;

import org.cnoma.mac.beams.Streams;

/**
 * Estimates how well the precoder keeps some streams apart on one sub-band, while they are chosen
 * one by one. The streams are numbered from 0 in the order in which they are listed.
 */
abstract class Separation {
  // By stream: its number among the cell's streams, and its gain.
  int[] numbers = {};

  double[] gains = {};

  /** The chosen streams, in their order. */
  final int[] order;

  int listed;
  int size;
  float[] correlations = {};
  private int rowLength;

  Separation(int maxLayers) {
    order = new int[maxLayers];
  }

  /** Starts on a sub-band, where at most this many streams will be listed. */
  final void start(Streams streams, int subband, int most) {
    if (numbers.length < most) {
      numbers = new int[2 * most];
      gains = new double[2 * most];

      makeRoom(2 * most);
    }
    correlations = streams.correlations(subband);
    rowLength = streams.rowStart(1);
    listed = 0;
    size = 0;
  }

  /** Lists a stream, before any is chosen. Its noise is 1 plus its leakage. */
  final void list(int number, double gain, double noise) {
    numbers[listed] = number;
    gains[listed] = gain;

    prepare(listed++, noise);
  }

  /** Chooses a stream. The streams that are not chosen are updated only by {@link #catchUp}. */
  final void choose(int stream) {
    order[size] = stream;
    charge(stream);
    size++;
  }

  /** Updates a range of unchosen streams for all choices after the first {@code choices}. */
  final void catchUp(int choices, int firstStream, int endStream) {
    for (int choice = choices; choice < size; choice++) {
      for (int stream = firstStream; stream < endStream; stream++) {
        inform(choice, stream);
      }
    }
  }

  /** The place in {@link #correlations} of one listed stream's direction with another's beam. */
  final int correlationAt(int listener, int beam) {
    return numbers[listener] * rowLength + 2 * numbers[beam];
  }

  /** Takes back the latest choice. */
  final void undo() {
    size--;
  }

  abstract void makeRoom(int streams);

  abstract void prepare(int stream, double noise);

  /** Works out the chosen streams' state after one more choice, and keeps the one before it. */
  abstract void charge(int stream);

  /** Works out another stream's state after a choice, from that before it. */
  abstract void inform(int choice, int stream);

  /**
   * The SINR of a chosen stream, or that which another would get beside the chosen ones.
   *
   * @param noise the noise and the leakage, over the power of one layer
   */
  abstract double sinr(int stream, double noise);
}
