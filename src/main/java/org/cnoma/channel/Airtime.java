package org.cnoma.channel;

import java.util.Arrays;
import org.cnoma.input.Internal;

/**
 * Records which base stations and relays send on each RB of each cell during half a TTI. The
 * methods return the internal arrays, not copies.
 */
@Internal
public final class Airtime {
  /** Stands in {@link #relayIndexes} where no relay sends. */
  public static final int NO_RELAY = -1;

  private final double[][] baseStation;
  private final int[][] relayIndexes;
  private final double[][] relayWatts;

  /** Starts with nobody sending. */
  public Airtime(int cells, int resourceBlocks) {
    baseStation = new double[cells][resourceBlocks];
    relayIndexes = new int[cells][resourceBlocks];
    relayWatts = new double[cells][resourceBlocks];
    for (int cell = 0; cell < cells; cell++) {
      silence(cell);
    }
  }

  /** For each RB, 1 where the base station sends on any beam, and 0 where it does not. */
  public double[] baseStation(int cell) {
    return baseStation[cell];
  }

  /**
   * For each RB, the user index of the cell's UE that relays on it, or {@link #NO_RELAY}. Relays of
   * different beams can share an RB. The array then grows: with n RBs, the second relay on RB r is
   * at n + r, the third at 2n + r, and so on.
   */
  public int[] relayIndexes(int cell) {
    return relayIndexes[cell];
  }

  /** For each entry of {@link #relayIndexes}, the relay's power on that one RB. */
  public double[] relayWatts(int cell) {
    return relayWatts[cell];
  }

  /** Adds a relay's power on one RB. Other relays on that RB keep their entries. */
  public void addRelay(int cell, int rb, int userIndex, double watts) {
    int rbs = baseStation[cell].length;
    int at = rb;
    while (relayIndexes[cell][at] != NO_RELAY && relayIndexes[cell][at] != userIndex) {
      at += rbs;
      int length = relayIndexes[cell].length;
      if (at >= length) {
        relayIndexes[cell] = Arrays.copyOf(relayIndexes[cell], length + rbs);
        relayWatts[cell] = Arrays.copyOf(relayWatts[cell], length + rbs);
        Arrays.fill(relayIndexes[cell], length, length + rbs, NO_RELAY);
      }
    }
    relayIndexes[cell][at] = userIndex;
    relayWatts[cell][at] += watts;
  }

  public void silence(int cell) {
    Arrays.fill(baseStation[cell], 0);
    Arrays.fill(relayIndexes[cell], NO_RELAY);
    Arrays.fill(relayWatts[cell], 0);
  }
}
