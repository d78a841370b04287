package org.cnoma.channel.geometry;

import java.util.List;
import java.util.Optional;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Choices;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * Puts the sites, the listed users and the movement files of a scenario on one map in metres. All
 * positions in degrees are projected around one origin. That is {@code layout.origin} if it is
 * given, or else the first site, or else the centre of the users.
 */
public final class MapFrame {
  private static final String ORIGIN = "layout.origin";
  private static final Setting<Double> LATITUDE =
      Setting.number(
              ORIGIN + ".latitude",
              0,
              -90,
              90,
              "The latitude of the point x = y = 0, in degrees north, where positions are given in degrees. By default that of the first listed site, or else of the centre of the users.")
          .withoutDefault();
  private static final Setting<Double> LONGITUDE =
      Setting.number(
              ORIGIN + ".longitude",
              0,
              -180,
              360,
              "The longitude of the point x = y = 0, in degrees east.")
          .withoutDefault();

  public static final List<Setting<?>> SETTINGS = List.of(LATITUDE, LONGITUDE);

  private final Settings settings;
  private Optional<GeoPoint> origin = Optional.empty();
  private boolean originGiven;
  private boolean sitesListedInMetres;

  /** A map that is still empty. The sites must be put on it first. */
  public MapFrame(Settings settings) {
    this.settings = settings;
  }

  /** Whether any positions so far were in degrees. */
  boolean hasDegrees() {
    return origin.isPresent();
  }

  /**
   * The projection of listed sites.
   *
   * @param all the extent of all sites
   * @param first the extent of the first site alone
   */
  Projection forSites(String source, Coordinates coordinates, Extent all, Extent first) {
    sitesListedInMetres = coordinates == Coordinates.METRES;
    if (sitesListedInMetres) {
      return Projection.NONE;
    }
    requireValid(source, coordinates, all);
    GeoPoint centre = givenOrigin().orElseGet(() -> first.centre(coordinates));
    keep(centre);
    settings.note(source + ": x and y count metres east and north of " + centre.asSetting());
    return new Projection(coordinates, centre);
  }

  /**
   * The projection of users' positions.
   *
   * @param source the file or setting that holds them, for messages
   */
  public Projection forUsers(String source, Coordinates coordinates, Extent extent) {
    if (coordinates == Coordinates.METRES) {
      if (origin.isPresent() && !originGiven) {
        settings.warn(
            (source + ": its metres are taken to count east and north of ")
                + (origin.get().asSetting() + "; " + ORIGIN + " sets another point"));
      }
      return Projection.NONE;
    }
    requireValid(source, coordinates, extent);
    GeoPoint centre =
        origin.or(this::givenOrigin).orElseGet(() -> guess(source, extent.centre(coordinates)));
    keep(centre);
    return new Projection(coordinates, centre);
  }

  /** Warns if positions that are read as metres by default look like degrees. */
  public void warnOfDegrees(String source, Extent extent, Setting<Coordinates> remedy) {
    if (extent.looksLikeDegrees()) {
      settings.warn(
          (source + ": " + extent + " look like degrees, but are read as metres; ")
              + ("if they are longitude and latitude, set " + remedy.key() + " to lon-lat")
              + " or lat-lon, and otherwise to metres");
    }
  }

  /**
   * Marks the origin's settings as used. After a file could not be read, they would otherwise be
   * reported as having no effect.
   */
  public void excuseOrigin() {
    settings.find(LATITUDE);
    settings.find(LONGITUDE);
  }

  /**
   * Fixes the origin. Reading it through its settings also writes it into the resolved scenario.
   */
  private void keep(GeoPoint centre) {
    origin =
        Optional.of(
            new GeoPoint(
                settings.get(LATITUDE, centre.latitude()),
                settings.get(LONGITUDE, centre.longitude())));
  }

  private Optional<GeoPoint> givenOrigin() {
    originGiven = settings.find(LATITUDE).isPresent() || settings.find(LONGITUDE).isPresent();
    return originGiven
        ? Optional.of(new GeoPoint(settings.get(LATITUDE), settings.get(LONGITUDE)))
        : Optional.empty();
  }

  private GeoPoint guess(String source, GeoPoint middle) {
    if (sitesListedInMetres) {
      throw new BadInputException(
          (source + ": is in degrees, but the sites are in metres; give the sites in degrees too,")
              + (" or say where x = y = 0 is, as in " + ORIGIN + ": " + middle.asSetting()));
    }
    settings.warn(
        (source + ": is in degrees, and site 0 is put in the middle of its positions, at ")
            + (middle.asSetting() + "; " + ORIGIN + " puts it elsewhere"));
    return middle;
  }

  private static void requireValid(String source, Coordinates coordinates, Extent extent) {
    if (!extent.suits(coordinates)) {
      throw new BadInputException(
          (source + ": " + extent + " are not degrees in the order " + Choices.spell(coordinates))
              + "; a latitude is from -90 to 90, and a longitude from -180 to 360");
    }
  }
}
