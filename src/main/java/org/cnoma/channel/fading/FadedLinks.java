package org.cnoma.channel.fading;

import static org.cnoma.channel.fading.DelayProfile.TAPS;

import java.util.Arrays;

/**
 * The fading links of a group of up to 32 users, called a block, and their gains in this TTI.
 *
 * <p>Each user has a position in the block, its lane, and all have the same number of links. A row
 * is 32 consecutive floats, one for each lane, so that vector instructions can work on many users
 * at once.
 */
public final class FadedLinks {
  /**
   * The number of users in a block. It is small enough for the block's rows to stay in the
   * processor's fastest cache.
   */
  public static final int LANES = Integer.SIZE;

  final int links;

  /**
   * The number of rows of gains for each link: one for each RB, or a single one under flat fading.
   */
  final int rows;

  // By link and then by lane.
  final long[] keys;
  final float[] meanGains;
  final boolean[] lineOfSight;

  /** By link. */
  final TapSegments[] segments;

  /** By lane: how far the user has moved. */
  final double[] wavelengths = new double[LANES];

  /**
   * Whether {@link #set} or {@link #move} has changed anything since the gains were last computed.
   */
  boolean changed;

  /** Whether {@link #set} has been called since the gains were last computed. */
  boolean linkReplaced;

  /** The sum of the distances that the users have moved since the gains were last computed. */
  double movedWavelengths;

  // Scratch space. Each block has its own, so that threads can work on different blocks.
  final int[] shifts = new int[TAPS * LANES];
  final float[] taps = new float[2 * TAPS * LANES];

  final float[] gains;

  /** Makes room for this many links of each user. */
  public FadedLinks(int links, int resourceBlocks, boolean flat) {
    this.links = links;
    rows = flat ? 1 : resourceBlocks;
    keys = new long[links * LANES];
    meanGains = new float[keys.length];
    segments = new TapSegments[links];
    Arrays.setAll(segments, link -> new TapSegments());
    lineOfSight = new boolean[keys.length];
    gains = new float[rows * keys.length + LANES];
  }

  /** Describes one of a user's links, for the next {@link Fading#fade}. */
  public void set(int link, int lane, long key, float meanGain, boolean hasLineOfSight) {
    int at = link * LANES + lane;
    keys[at] = key;
    meanGains[at] = meanGain;
    lineOfSight[at] = hasLineOfSight;
    segments[link].stale[lane] = TapSegments.ALL_TAPS;
    changed = true;
    linkReplaced = true;
  }

  /** Says how far a user has moved, for the next {@link Fading#fade}. */
  public void move(int lane, double toWavelengths) {
    changed |= wavelengths[lane] != toWavelengths;
    movedWavelengths += Math.abs(toWavelengths - wavelengths[lane]);
    wavelengths[lane] = toWavelengths;
  }

  /** The faded gains, in rows that start at {@link #row}. The array is not a copy. */
  public float[] gains() {
    return gains;
  }

  /** Where the row of a link on an RB starts. */
  public int row(int link, int rb) {
    return link * rows * LANES + rb * rbStep();
  }

  /** Where a row of zeros starts. */
  public int zeroRow() {
    return gains.length - LANES;
  }

  /** How far one RB's row lies from the next one's. */
  public int rbStep() {
    return rows == 1 ? 0 : LANES;
  }
}
