package org.cnoma.channel.fading;

import java.util.Arrays;

/**
 * Adds up scaled rows of floats, element by element.
 *
 * <p>Rows are taken four at a time, in one loop that the JIT turns into vector code. No sum runs
 * across a row, so the bits do not depend on the vector width.
 */
public final class WeightedSum {
  private static final int BATCH = 4;

  private final float[] zeros;
  private final float[][] rows = new float[BATCH][];
  private final float[] weights = new float[BATCH];
  private int pending;
  private float[] soFar;
  private float[] target;
  private int length;

  /** A sum of rows of at most this length. */
  public WeightedSum(int capacity) {
    zeros = new float[capacity];
    soFar = zeros;
    target = zeros;
  }

  /** Starts a sum at zero, into the first {@code length} elements of {@code target}. */
  public void start(float[] target, int length) {
    startAt(zeros, target, length);
  }

  /** Starts a sum at a row, which stays as it is. */
  public void startAt(float[] first, float[] target, int length) {
    this.soFar = first;
    this.target = target;
    this.length = length;
  }

  /** Adds a row, which must stay as it is until {@link #finish}. */
  public void add(float[] row, float weight) {
    rows[pending] = row;
    weights[pending] = weight;
    if (++pending == BATCH) {
      flush();
    }
  }

  /** Completes the sum in the target. */
  public void finish() {
    if (pending > 0) {
      Arrays.fill(rows, pending, BATCH, zeros);
      flush();
    } else if (soFar != target) {
      System.arraycopy(soFar, 0, target, 0, length);
    }
  }

  private void flush() {
    float[] out = target;
    float[] in = soFar;
    float[] a = rows[0];
    float[] b = rows[1];
    float[] c = rows[2];
    float[] d = rows[3];
    float wa = weights[0];
    float wb = weights[1];
    float wc = weights[2];
    float wd = weights[3];
    int count = length;
    for (int i = 0; i < count; i++) {
      out[i] = in[i] + ((a[i] * wa + b[i] * wb) + (c[i] * wc + d[i] * wd));
    }
    soFar = target;
    pending = 0;
  }
}
