package org.cnoma.channel.geometry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Column;
import org.cnoma.input.Numbers;
import org.cnoma.input.Table;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/** A list of positions, given in the scenario or in a table of its own. */
public final class PositionList {
  /** Takes in the coordinates of any map projection. */
  public static final double MAX_COORDINATE_METRES = 1e8;

  private static final double MAX_HEIGHT_METRES = 1e5;
  private static final Column X = Column.required("x", "x_m");
  private static final Column Y = Column.required("y", "y_m");
  private static final Column Z = Column.optional("z", "z_m", "height", "height_m");

  private final Setting<List<double[]>> inline;
  private final Setting<Path> file;
  private final int maxCount;

  /** Declares {@code key} and {@code key_file}, for at most {@code maxCount} of {@code what}. */
  public PositionList(String key, String what, int maxCount) {
    inline =
        Setting.tuples(
            key, 2, 3, "Where the " + what + " are, as [x, y] or [x, y, height] in metres.");
    file = Setting.file(key + "_file", "The same as a table, with the columns x, y and perhaps z.");
    this.maxCount = maxCount;
  }

  public List<Setting<?>> settings() {
    return List.of(inline, file);
  }

  /** The positions, or none if neither setting is given. */
  public List<ListedPosition> read(Settings settings) {
    Optional<List<double[]>> tuples = settings.find(inline);
    Optional<Path> path = settings.find(file);
    if (tuples.isPresent() && path.isPresent()) {
      settings.reject(file, "cannot be given together with " + inline.key());
    }
    try {
      return tuples.map(this::fromTuples).or(() -> path.map(this::fromFile)).orElse(List.of());
    } catch (BadInputException fault) {
      reject(settings, String.valueOf(fault.getMessage()));
      return List.of(new ListedPosition(0, 0, OptionalDouble.empty()));
    }
  }

  /** Notes a fault of whichever setting gave the positions. */
  public void reject(Settings settings, String why) {
    settings.reject(settings.find(inline).isPresent() ? inline : file, why);
  }

  private List<ListedPosition> fromTuples(List<double[]> tuples) {
    if (tuples.isEmpty() || tuples.size() > maxCount) {
      throw new BadInputException(
          "found " + tuples.size() + " positions, expected 1 to " + maxCount);
    }
    List<ListedPosition> positions = new ArrayList<>();
    for (double[] tuple : tuples) {
      OptionalDouble height = Arrays.stream(tuple).skip(2).findFirst();
      if (Math.max(Math.abs(tuple[0]), Math.abs(tuple[1])) > MAX_COORDINATE_METRES
          || height.orElse(0) < 0
          || height.orElse(0) > MAX_HEIGHT_METRES) {
        throw new BadInputException(
            "position "
                + (positions.size() + 1)
                + " is out of range: x and y must be within "
                + Numbers.format(MAX_COORDINATE_METRES)
                + " of 0, and a height from 0 to "
                + Numbers.format(MAX_HEIGHT_METRES));
      }
      positions.add(new ListedPosition(tuple[0], tuple[1], height));
    }
    return positions;
  }

  private List<ListedPosition> fromFile(Path path) {
    List<ListedPosition> positions = new ArrayList<>();
    try (Table table = Table.openHeaderless(path, X, Y, Z)) {
      while (table.next()) {
        if (positions.size() == maxCount) {
          throw table.fault("there are more positions than the limit of " + maxCount);
        }
        positions.add(
            new ListedPosition(
                table.number(X, -MAX_COORDINATE_METRES, MAX_COORDINATE_METRES),
                table.number(Y, -MAX_COORDINATE_METRES, MAX_COORDINATE_METRES),
                table.isMissing(Z)
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(table.number(Z, 0, MAX_HEIGHT_METRES))));
      }
    }
    if (positions.isEmpty()) {
      throw new BadInputException(
          path + ": holds no position; expected the columns x and y, in metres");
    }
    return positions;
  }
}
