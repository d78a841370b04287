package org.cnoma.channel.geometry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/** The settings that list positions, in the scenario or in a table of their own. */
public final class PositionList {
  /** Large enough for the coordinates of any map projection. */
  public static final double MAX_COORDINATE_METRES = 1e8;

  static final double MAX_HEIGHT_METRES = 1e5;

  public static final PositionList USERS = new PositionList("users", "first users", 1_000_000);
  static final PositionList SITES = new PositionList("layout", "sites", 300);

  private enum HashRows {
    NAMES,
    COMMENTS
  }

  private final Setting<List<double[]>> inline;
  private final Setting<Path> file;
  private final Setting<Coordinates> coordinates;
  private final Setting<HashRows> hashRows;
  private final int maxCount;

  private PositionList(String section, String what, int maxCount) {
    inline =
        Setting.tuples(
            section + ".positions",
            2,
            3,
            "Where the " + what + " are, as [x, y] or [x, y, height] in metres.");
    file =
        Setting.file(
            section + ".positions_file",
            "A table of such positions, with the columns x and y or latitude and longitude, and optionally height.");
    coordinates = Coordinates.setting(section, "these positions");
    hashRows =
        Setting.choice(
                section + ".hash_rows",
                HashRows.NAMES,
                "Whether rows such as #1,120,30 in positions_file are positions whose names start with #, or comments. It applies where the first column holds names.")
            .withEarlierDefault(HashRows.COMMENTS);
    this.maxCount = maxCount;
  }

  public List<Setting<?>> settings() {
    return List.of(inline, file, coordinates, hashRows);
  }

  /** The positions in metres on the map, or none if neither setting is given. */
  public List<ListedPosition> read(Settings settings, MapFrame map) {
    Optional<List<double[]>> tuples = settings.find(inline);
    Optional<Path> path = settings.find(file);
    if (tuples.isEmpty() && path.isEmpty()) {
      return List.of();
    } else if (tuples.isPresent() && path.isPresent()) {
      settings.reject(file, "cannot be given together with " + inline.key());
    }
    Optional<Coordinates> given = settings.find(coordinates);
    try {
      if (tuples.isPresent()) {
        return project(inline.key(), fromTuples(tuples.get()), given, map);
      }
      PositionTable table =
          PositionTable.read(
              path.get(),
              maxCount,
              given.map(chosen -> chosen != Coordinates.METRES).orElse(map.hasDegrees()),
              () -> takesHashNames(settings, path.get()));
      table.warnings().forEach(settings::warn);
      if (table.geographic() && given.equals(Optional.of(Coordinates.METRES))) {
        settings.reject(coordinates, "is metres, but the table has only latitude and longitude");
      }
      return project(
          path.get().toString(),
          table.rows(),
          table.geographic() ? Optional.of(Coordinates.LON_LAT) : given,
          map);
    } catch (BadInputException fault) {
      reject(settings, String.valueOf(fault.getMessage()));
      map.excuseOrigin();
      return List.of(new ListedPosition(0, 0, OptionalDouble.empty()));
    }
  }

  /** Notes a fault of whichever setting gave the positions. */
  public void reject(Settings settings, String why) {
    settings.reject(settings.find(inline).isPresent() ? inline : file, why);
  }

  private boolean takesHashNames(Settings settings, Path table) {
    boolean names = settings.get(hashRows) == HashRows.NAMES;
    if (settings.find(hashRows).isEmpty() && names) {
      settings.warn(
          (table + ": rows whose name starts with # are read as positions; ")
              + (hashRows.key() + ": comments skips them"));
    }
    return names;
  }

  private List<ListedPosition> project(
      String source, List<ListedPosition> written, Optional<Coordinates> known, MapFrame map) {
    Extent extent = new Extent();
    written.forEach(position -> extent.add(position.xMetres(), position.yMetres()));
    if (known.isEmpty()) {
      map.warnOfDegrees(source, extent, coordinates);
    }
    Coordinates chosen = known.orElse(Coordinates.METRES);
    Extent first = new Extent().add(written.get(0).xMetres(), written.get(0).yMetres());
    Projection projection =
        this == SITES
            ? map.forSites(source, chosen, extent, first)
            : map.forUsers(source, chosen, extent);
    GroundPoint point = new GroundPoint();
    List<ListedPosition> positions = new ArrayList<>();
    for (ListedPosition position : written) {
      projection.apply(position.xMetres(), position.yMetres(), point);
      positions.add(new ListedPosition(point.x, point.y, position.heightMetres()));
    }
    return positions;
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
}
