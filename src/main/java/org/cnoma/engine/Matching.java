package org.cnoma.engine;

import java.util.Arrays;
import java.util.Objects;

/**
 * The pairs of a cell, which {@link CellSolver} overwrites. Infeasible pairs are listed too, so
 * every user appears exactly once. Pairs come in falling order of their strong user's SNR.
 */
public final class Matching {
  /** The {@link #weak} partner of a user that is served alone. */
  public static final int ALONE = -1;

  private int size;
  private int[] strong = {};
  private int[] weak = {};
  private PairSolution[] solutions = {};

  /** The number of pairs and lone users. */
  public int size() {
    return size;
  }

  /** The strong user of a pair. */
  public int strong(int pair) {
    return strong[Objects.checkIndex(pair, size)];
  }

  /** The weak user of a pair, or {@link #ALONE}. */
  public int weak(int pair) {
    return weak[Objects.checkIndex(pair, size)];
  }

  /** How a pair is served. A lone user's mode is {@code NOMA}, with an alpha of 0. */
  public PairSolution solution(int pair) {
    return solutions[Objects.checkIndex(pair, size)];
  }

  /** The sum of all rates in bit/s/Hz; an infeasible pair adds nothing. */
  public double sumRate() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += solutions[i].sumRate();
    }
    return sum;
  }

  void clear() {
    size = 0;
  }

  /** Appends a pair and returns its solution, for the caller to fill. */
  PairSolution add(int strongUser, int weakUser) {
    if (size == strong.length) {
      int capacity = 2 * size + 8;
      strong = Arrays.copyOf(strong, capacity);
      weak = Arrays.copyOf(weak, capacity);
      solutions = Arrays.copyOf(solutions, capacity);
      for (int i = size; i < capacity; i++) {
        solutions[i] = new PairSolution();
      }
    }
    strong[size] = strongUser;
    weak[size] = weakUser;
    return solutions[size++];
  }
}
