package org.cnoma.channel.fading;

/** One link for each slot, and the gains of them all in this TTI. */
public final class FadedLinks {
  final long[] keys;
  final float[] meanGains;
  final boolean[] lineOfSight;

  /** By RB and then by slot. Where all RBs are alike they share one row. */
  final float[][] gains;

  public FadedLinks(int slots, int resourceBlocks, boolean flat) {
    int capacity = (slots + Responses.BLOCK - 1) / Responses.BLOCK * Responses.BLOCK;
    keys = new long[capacity];
    meanGains = new float[capacity];
    lineOfSight = new boolean[capacity];
    gains = new float[resourceBlocks][];
    for (int rb = 0; rb < resourceBlocks; rb++) {
      gains[rb] = flat && rb > 0 ? gains[0] : new float[capacity];
    }
  }

  /** Says which link a slot has, from the next {@link Fading#fade} on. */
  public void set(int slot, long key, float meanGain, boolean hasLineOfSight) {
    keys[slot] = key;
    meanGains[slot] = meanGain;
    lineOfSight[slot] = hasLineOfSight;
  }

  /** The faded gains on one RB, by slot. The array is lent. */
  public float[] onRb(int rb) {
    return gains[rb];
  }
}
