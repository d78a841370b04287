package org.cnoma.analysis.stats;

import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The part of a run to analyse. Only rows that lie wholly in the time count.
 *
 * @param cells empty for all
 * @param groups empty for all
 */
public record Filter(
    long fromNanos, long toNanos, SortedSet<Integer> cells, SortedSet<String> groups) {
  /** The whole run. */
  public static Filter none() {
    return new Filter(0, Long.MAX_VALUE, new TreeSet<>(), new TreeSet<>());
  }

  boolean covers(long startNanos, long endNanos) {
    return startNanos >= fromNanos && endNanos <= toNanos;
  }

  boolean overlaps(long startNanos, long endNanos) {
    return startNanos < toNanos && endNanos > fromNanos;
  }

  /** Whether a cell's rows count. */
  boolean keepsCell(int cell) {
    return cells.isEmpty() || cells.contains(cell);
  }

  boolean keeps(int cell, String group) {
    return keepsCell(cell) && (groups.isEmpty() || groups.contains(group));
  }

  Filter during(long startNanos, long endNanos) {
    return new Filter(startNanos, endNanos, cells, groups);
  }
}
