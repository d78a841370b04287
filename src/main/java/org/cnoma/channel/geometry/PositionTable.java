package org.cnoma.channel.geometry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Column;
import org.cnoma.input.Table;

/**
 * A table of positions, before any projection.
 *
 * @param geographic whether each position's x is a longitude and its y a latitude
 * @param warnings warnings about unused columns and doubtful rows
 */
record PositionTable(List<ListedPosition> rows, boolean geographic, List<String> warnings) {
  private static final Column X = Column.required("x", "x_m");
  private static final Column Y = Column.required("y", "y_m");
  private static final Column Z = Column.optional("z", "z_m", "height", "height_m");
  private static final Column LATITUDE =
      Column.required("latitude", "lat", "latitude_deg", "lat_deg");
  private static final Column LONGITUDE =
      Column.required("longitude", "lon", "long", "lng", "longitude_deg", "lon_deg");

  /** A column that a user may expect to have an effect, and the reason why it has none. */
  private record Unused(Column column, String why) {}

  private static final List<Unused> UNUSED =
      List.of(
          new Unused(
              Column.alternative(
                  "altitude", "altitude_m", "alt", "alt_m", "elevation", "elevation_m", "ele"),
              "it may count from sea level; name it height if it is metres above the ground"),
          new Unused(
              Column.alternative("antenna_height", "antenna_height_m", "ant_height", "agl", "h"),
              "name it height if it is metres above the ground"),
          new Unused(
              Column.alternative("azimuth", "azimuth_deg", "bearing"),
              "all sites face as layout.azimuth says"),
          new Unused(
              Column.alternative("time", "time_s", "time_ms", "timestamp", "t"),
              "each row is a position of its own; movement belongs in mobility.file"));

  /**
   * Reads the columns x and y, or latitude and longitude.
   *
   * @param prefersDegrees which pair of columns is used in a table that has both
   * @param takesHashNames asked at each row whose name starts with {@code #}
   */
  static PositionTable read(
      Path file, int maxCount, boolean prefersDegrees, BooleanSupplier takesHashNames) {
    boolean geographic = has(file, LATITUDE, LONGITUDE) && (prefersDegrees || !has(file, X, Y));
    List<ListedPosition> rows = new ArrayList<>();
    List<Unused> filled = new ArrayList<>();
    try (Table table =
        geographic
            ? Table.open(file, LONGITUDE, LATITUDE, Z)
            : Table.openHeaderless(file, X, Y, Z)) {
      table.takeHashNames(takesHashNames, geographic ? LONGITUDE : X, geographic ? LATITUDE : Y);
      while (table.next()) {
        if (rows.size() == maxCount) {
          throw table.fault("there are more positions than the limit of " + maxCount);
        }
        rows.add(position(table, geographic));
        for (Unused unused : UNUSED) {
          if (!table.isMissing(unused.column()) && !filled.contains(unused)) {
            filled.add(unused);
          }
        }
      }
      if (rows.isEmpty()) {
        throw new BadInputException(
            file
                + ": holds no position; expected the columns x and y, in metres, or latitude and"
                + " longitude");
      }
      List<String> warnings = new ArrayList<>();
      filled.forEach(unused -> warnings.add(warning(file, table, unused)));
      if (geographic && hasRowWithoutFix(rows)) {
        warnings.add(
            file
                + ": has latitude 0 and longitude 0, far from its other rows; remove such rows if they only mean that the position is unknown");
      }
      return new PositionTable(rows, geographic, warnings);
    }
  }

  /**
   * Whether a row lies at latitude and longitude 0, far from others. GPS receivers and databases
   * write zeros where the position is unknown.
   */
  private static boolean hasRowWithoutFix(List<ListedPosition> rows) {
    DoubleSummaryStatistics degreesFromZero =
        rows.stream()
            .mapToDouble(row -> Math.abs(row.xMetres()) + Math.abs(row.yMetres()))
            .summaryStatistics();
    return degreesFromZero.getMin() == 0 && degreesFromZero.getMax() > 1;
  }

  private static ListedPosition position(Table table, boolean geographic) {
    double limit = PositionList.MAX_COORDINATE_METRES;
    return new ListedPosition(
        geographic ? table.number(LONGITUDE, -180, 360) : table.number(X, -limit, limit),
        geographic ? table.number(LATITUDE, -90, 90) : table.number(Y, -limit, limit),
        table.isMissing(Z)
            ? OptionalDouble.empty()
            : OptionalDouble.of(table.number(Z, 0, PositionList.MAX_HEIGHT_METRES)));
  }

  private static String warning(Path file, Table table, Unused unused) {
    return file
        + ": the column "
        + table.heading(unused.column())
        + " is not used: "
        + unused.why();
  }

  private static boolean has(Path file, Column first, Column second) {
    try (Table table = Table.open(file, first, second)) {
      return table.has(first);
    } catch (BadInputException lacking) {
      return false;
    }
  }
}
