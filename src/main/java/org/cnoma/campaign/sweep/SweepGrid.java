package org.cnoma.campaign.sweep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;

/** The points of a campaign: the product of its axes, with the last one changing fastest. */
public final class SweepGrid {
  private final List<Axis> axes;

  /**
   * For each axis, the first of the axes that vary together with it, which may be the axis itself.
   */
  private final int[] leaders;

  /** A grid in which the axes of each list in {@code together} take their values in step. */
  public SweepGrid(List<Axis> axes, List<List<String>> together) {
    this.axes = List.copyOf(axes);
    this.leaders = IntStream.range(0, axes.size()).toArray();
    requireDistinct("varied", names());
    requireDistinct("together", together.stream().flatMap(List::stream).toList());
    together.forEach(this::join);
    leadingAxes().forEach(this::requireDistinctValues);
    BigInteger points = BigInteger.ONE;
    for (int axis : leadingAxes().toArray()) {
      points = points.multiply(BigInteger.valueOf(sizeOf(axis)));
    }
    if (points.compareTo(BigInteger.valueOf(Plan.MAX_POINTS)) > 0) {
      throw new BadInputException(
          "the sweep has " + points + " points, and the limit is " + Plan.MAX_POINTS);
    }
  }

  List<Axis> axes() {
    return axes;
  }

  /** The names of the axes, which are the first columns of the tables. */
  public List<String> names() {
    return axes.stream().map(Axis::name).toList();
  }

  /** Whether the last axis takes all its values at every combination of the others. */
  boolean lastAxisIsFree() {
    return leaders[axes.size() - 1] == axes.size() - 1;
  }

  int size() {
    return leadingAxes().map(this::sizeOf).reduce(1, (product, size) -> product * size);
  }

  /** Each axis's value at a point. */
  List<Axis.Value> valuesAt(int point) {
    int[] places = new int[axes.size()];
    int rest = point;
    for (int axis = axes.size() - 1; axis >= 0; axis--) {
      if (leaders[axis] == axis) {
        places[axis] = rest % sizeOf(axis);
        rest /= sizeOf(axis);
      }
    }
    return IntStream.range(0, axes.size())
        .mapToObj(axis -> axes.get(axis).values().get(places[leaders[axis]]))
        .toList();
  }

  /** Each axis's value at each point, as the user typed it. */
  public List<List<String>> labels() {
    return IntStream.range(0, size())
        .mapToObj(point -> valuesAt(point).stream().map(Axis.Value::label).toList())
        .toList();
  }

  private void join(List<String> keys) {
    List<String> names = names();
    if (keys.size() < 2) {
      throw new BadInputException("together: needs two or more of the varied settings " + names);
    }
    int[] joined =
        keys.stream()
            .mapToInt(key -> names.indexOf(Words.oneOf(names, key, "together")))
            .sorted()
            .toArray();
    for (int axis : joined) {
      if (sizeOf(axis) != sizeOf(joined[0])) {
        throw new BadInputException(
            ("together: " + names.get(joined[0]) + " has " + sizeOf(joined[0]) + " values and ")
                + (names.get(axis)
                    + " has "
                    + sizeOf(axis)
                    + "; they need the same number of values"));
      }
      leaders[axis] = joined[0];
    }
  }

  private void requireDistinctValues(int leader) {
    List<Axis> joined =
        IntStream.range(0, axes.size())
            .filter(axis -> leaders[axis] == leader)
            .mapToObj(axes::get)
            .toList();
    List<String> steps = new ArrayList<>();
    for (int i = 0; i < sizeOf(leader); i++) {
      int place = i;
      steps.add(
          String.join(
              " with ", joined.stream().map(axis -> axis.values().get(place).label()).toList()));
    }
    requireDistinct(axes.get(leader).name(), steps);
  }

  private static void requireDistinct(String what, List<String> texts) {
    Set<String> seen = new HashSet<>();
    for (String text : texts) {
      if (!seen.add(text)) {
        throw new BadInputException(what + ": " + Words.quote(text) + " is given twice");
      }
    }
  }

  private IntStream leadingAxes() {
    return IntStream.range(0, axes.size()).filter(axis -> leaders[axis] == axis);
  }

  private int sizeOf(int axis) {
    return axes.get(axis).values().size();
  }
}
