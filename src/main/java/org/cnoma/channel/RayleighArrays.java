package org.cnoma.channel;

import java.io.IOException;
import java.util.Arrays;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.Seed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * The channel matrices of a {@link RayleighModel} with several antennas. The entries are
 * independent, and each has the power gain of a single-antenna link and a uniform phase. Entry (0,
 * 0) has exactly the gain that the same seed gives with one antenna.
 */
final class RayleighArrays implements SpatialChannel, Checkpointed {
  private static final int ABSENT = -1;
  private static final long NOT_DRAWN = -1;

  private final RayleighModel model;
  private final RayleighRelayLinks fades;

  // By user index.
  private int[] ues = {};
  private long[] drawnAt = {};
  private SubbandMatrices[] matrices = {};

  RayleighArrays(RayleighModel model, RayleighRelayLinks fades) {
    this.model = model;
    this.fades = fades;
  }

  void addUser(int userIndex, int ue) {
    if (userIndex >= ues.length) {
      grow(2 * userIndex + 1);
    }
    ues[userIndex] = ue;
    drawnAt[userIndex] = NOT_DRAWN;
  }

  void removeUser(int userIndex) {
    ues[userIndex] = ABSENT;
  }

  private void grow(int capacity) {
    int known = ues.length;
    ues = Arrays.copyOf(ues, capacity);
    drawnAt = Arrays.copyOf(drawnAt, capacity);
    matrices = Arrays.copyOf(matrices, capacity);
    for (int userIndex = known; userIndex < capacity; userIndex++) {
      ues[userIndex] = ABSENT;
      drawnAt[userIndex] = NOT_DRAWN;
      matrices[userIndex] = new SubbandMatrices(ports().atUe(), ports().atBaseStation(), 1);
    }
  }

  /** Draws the matrices of new users, and all of them when a coherence block starts. */
  void advance(long tti, long blockKey) {
    long blockStart = tti - tti % model.relayLinks().coherenceTtis();
    for (int userIndex = 0; userIndex < ues.length; userIndex++) {
      if (ues[userIndex] != ABSENT && drawnAt[userIndex] < blockStart) {
        draw(userIndex, Seed.mix(blockKey, ues[userIndex]));
        drawnAt[userIndex] = tti;
      }
    }
  }

  private void draw(int userIndex, long userKey) {
    SubbandMatrices matrix = matrices[userIndex];
    double mean = model.meanSnr(ues[userIndex]);
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        // A Nakagami gain uses the children 0, 1, 2, ... of its key. The keys of further entries
        // and of phases are negative children, so that they cannot coincide with those.
        int entry = row * Ports.MAX_AT_BASE_STATION + column;
        long gainKey = entry == 0 ? userKey : Seed.mix(userKey, -2L * entry);
        double gain = mean * fades.fade(userIndex, gainKey);
        setEntry(matrix, matrix.start(row, column), gain, Seed.mix(userKey, -2L * entry - 3));
      }
    }
  }

  /**
   * Sets an entry to this power gain, with the phase of a point drawn uniformly from the unit disc.
   */
  private static void setEntry(SubbandMatrices matrix, int at, double gain, long phaseKey) {
    for (int draw = 0; ; draw++) {
      long bits = Seed.mix(phaseKey, draw);
      double x = ((int) bits + 0.5) * 0x1p-31;
      double y = ((int) (bits >> Integer.SIZE) + 0.5) * 0x1p-31;
      double square = x * x + y * y;
      if (square < 1) {
        double scale = Math.sqrt(gain / square);
        matrix.real()[at] = (float) (scale * x);
        matrix.imaginary()[at] = (float) (scale * y);
        return;
      }
    }
  }

  /** The SNR from the base station's port 0, averaged over the user's ports. */
  double snrOfPortZero(int userIndex) {
    SubbandMatrices matrix = matrices[userIndex];
    double sum = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      double real = matrix.real()[matrix.start(row, 0)];
      double imaginary = matrix.imaginary()[matrix.start(row, 0)];
      sum += real * real + imaginary * imaginary;
    }
    return sum / matrix.rows();
  }

  @Override
  public Ports ports() {
    return model.ports();
  }

  @Override
  public int subbandRbs() {
    return model.resourceBlocks();
  }

  @Override
  public int subbands() {
    return 1;
  }

  @Override
  public int links() {
    return 1;
  }

  @Override
  public int cell(int userIndex, int link) {
    return ues[userIndex] % model.sectors();
  }

  @Override
  public SubbandMatrices matrices(int userIndex, int link) {
    return matrices[userIndex];
  }

  @Override
  public long changedAt(int userIndex) {
    return drawnAt[userIndex];
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putInts("ues", ues);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    int[] saved = in.getInts("ues");
    ues = new int[0];
    grow(saved.length);
    ues = saved;
  }
}
