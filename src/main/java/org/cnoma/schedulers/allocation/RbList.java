package org.cnoma.schedulers.allocation;

import java.util.Arrays;
import org.cnoma.engine.Exp2;
import org.cnoma.engine.Log2;
import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.beams.BeamState;

/** Some of a TTI's RBs, in the order in which they were added. */
public final class RbList {
  private static final double GOLDEN_SECTION = 0.6180339887498949;

  private int[] rbs = new int[128];
  private int start;
  private int end;

  public int size() {
    return end - start;
  }

  public boolean isEmpty() {
    return end == start;
  }

  public int get(int index) {
    return rbs[start + index];
  }

  public void clear() {
    start = 0;
    end = 0;
  }

  public void add(int rb) {
    reserve(1);
    rbs[end++] = rb;
  }

  public void addAll(RbList other) {
    reserve(other.size());
    System.arraycopy(other.rbs, other.start, rbs, end, other.size());
    end += other.size();
  }

  /**
   * Fills the list with all free RBs. Where RBs differ, each cell starts at a place of its own, so
   * that lightly loaded neighbours do not all send on the lowest ones.
   */
  public void fill(CellState cell) {
    int count = cell.resourceBlocks();
    int first = cell.flat() ? 0 : startingPlace(cell, count);
    clear();
    reserve(count);
    for (int i = 0; i < count; i++) {
      rbs[i] = first + i < count ? first + i : first + i - count;
    }
    end = count;
  }

  /** Where a cell starts among some RBs or sub-bands. The cells' places are spread evenly. */
  public static int startingPlace(CellState cell, int count) {
    return (int) (cell.cell() * GOLDEN_SECTION * count) % count;
  }

  /** Moves the first RBs to the end of another list. */
  public void moveFirst(int count, RbList to) {
    to.reserve(count);
    for (int i = 0; i < count; i++) {
      to.rbs[to.end++] = rbs[start++];
    }
  }

  /** Moves all RBs but the first {@code kept} to the end of another list. */
  public void moveRest(int kept, RbList to) {
    for (int i = start + kept; i < end; i++) {
      to.add(rbs[i]);
    }
    end = start + kept;
  }

  /** Whether both lists have the same RBs in the same order. */
  public boolean holdsSameAs(RbList other) {
    return Arrays.equals(rbs, start, end, other.rbs, other.start, other.end);
  }

  /** Sorts by falling {@code scores[offset + rb]}, and keeps the order of equals. */
  public void sort(double[] scores, int offset) {
    for (int i = start + 1; i < end; i++) {
      int rb = rbs[i];
      int at = i;
      for (; at > start && scores[offset + rbs[at - 1]] < scores[offset + rb]; at--) {
        rbs[at] = rbs[at - 1];
      }
      rbs[at] = rb;
    }
  }

  /** Adds the RBs from this index on to a grant. */
  public Grant addTo(Grant grant, int fromIndex) {
    return grant.addRbs(rbs, start + fromIndex, end);
  }

  /** The mean of log2(1 + SNR) over these RBs, of which there must be some. */
  public double capacity(CellState cell, int user) {
    if (cell.flat()) {
      return Log2.of(1 + cell.snr(user));
    }
    double sum = 0;
    double product = 1;
    for (int i = start; i < end; i++) {
      product *= 1 + cell.snr(user, rbs[i]);
      if (product > 1e150) {
        sum += Log2.of(product);
        product = 1;
      }
    }
    return (sum + Log2.of(product)) / size();
  }

  /**
   * Sets up a pair's problem on these RBs, with each user's effective SNR: the flat SNR that has
   * the same mean capacity.
   */
  public void describePair(CellState cell, int strong, int weak, PairProblem out) {
    if (cell.antennas().orElse(null) instanceof BeamState beams && beams.bsPorts() > 1) {
      beams.describeLimits(strong, weak, size(), out);
      setSnrs(cell, strong, beams.snrOnBeamOf(strong, weak, rbs, start, end), out);
      return;
    }
    cell.describePair(strong, weak, size(), out);
    if (!cell.flat()) {
      setSnrs(cell, strong, snrFor(capacity(cell, weak)), out);
    }
  }

  private void setSnrs(CellState cell, int strong, double weakSnr, PairProblem out) {
    out.gains(
        snrFor(capacity(cell, strong)), weakSnr, out.d2dGain(), out.selfInterferenceGain(Mode.FD));
  }

  /** The SNR whose log2(1 + SNR) is this capacity: 2^capacity - 1. */
  public static double snrFor(double capacity) {
    return Exp2.of(capacity) - 1;
  }

  private void reserve(int more) {
    if (end + more > rbs.length) {
      rbs = Arrays.copyOf(rbs, 2 * (end + more));
    }
  }
}
