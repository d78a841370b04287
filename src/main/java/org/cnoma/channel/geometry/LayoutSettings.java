package org.cnoma.channel.geometry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnoma.input.Numbers;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;

/** Reads {@code layout} and {@code antenna}. */
public final class LayoutSettings {
  private enum Model {
    SINGLE,
    HEXAGONAL,
    LISTED
  }

  private static final int MAX_RINGS = 12;
  private static final List<Integer> SITES_BY_RINGS =
      IntStream.rangeClosed(0, MAX_RINGS).map(HexagonalGrid::siteCount).boxed().toList();

  private static final Setting<Model> MODEL =
      Setting.choice(
              "layout.model",
              Model.SINGLE,
              "One site at the origin, a hexagonal grid, or listed sites. By default listed if positions are given, hexagonal if layout.sites is, and otherwise single.")
          .withoutDefault();
  private static final Setting<Integer> SITES =
      Setting.integer(
          "layout.sites",
          19,
          1,
          HexagonalGrid.siteCount(MAX_RINGS),
          "The number of sites in a hexagonal grid. They must form whole rings: 1, 7, 19, 37, 61, 91, 127, 169 and so on.");
  private static final Setting<Integer> SECTORS =
      Setting.integer("layout.sectors", 1, 1, 3, "The number of cells at each site: 1 or 3.");
  private static final Setting<Double> SITE_DISTANCE =
      Setting.quantity(
              "layout.site_distance",
              Unit.LENGTH,
              "500m",
              "1m",
              "100km",
              "The distance between neighbouring sites in the grid. The default follows channel.model.")
          .withoutDefault();
  private static final Setting<Boolean> WRAP_AROUND =
      Setting.flag(
              "layout.wrap_around",
              true,
              "Whether the grid's opposite edges are joined. By default they are unless there is only one site.")
          .withoutDefault();
  private static final Setting<Double> RADIUS =
      Setting.quantity(
              "layout.radius",
              Unit.LENGTH,
              "500m",
              "1m",
              "100km",
              "How far from a single or listed site users are dropped. The default follows channel.model.")
          .withoutDefault();
  private static final Setting<Double> MIN_DISTANCE =
      Setting.quantity(
              "layout.min_distance",
              Unit.LENGTH,
              "0m",
              "0m",
              "100km",
              "The least ground distance between a dropped user and a site. The default follows channel.model.")
          .withoutDefault();
  private static final Setting<Double> HEIGHT =
      Setting.quantity(
              "layout.height",
              Unit.LENGTH,
              "25m",
              "0m",
              "100km",
              "The height of the sites' antennas. The default follows channel.model.")
          .withoutDefault();
  private static final Setting<Double> AZIMUTH =
      Setting.quantity(
          "layout.azimuth",
          Unit.ANGLE,
          "30deg",
          "-360deg",
          "360deg",
          "Where each site's first sector faces, anticlockwise from the x axis.");
  public static final Setting<Double> GAIN =
      Setting.quantity(
              "antenna.gain",
              Unit.DECIBEL,
              "0dB",
              "-50dB",
              "60dB",
              "The greatest gain of an antenna element. By default 8dBi with three sectors, and 0dBi with one.")
          .withoutDefault();
  public static final Setting<Double> BEAMWIDTH =
      Setting.quantity(
          "antenna.beamwidth",
          Unit.ANGLE,
          "65deg",
          "1deg",
          "360deg",
          "The horizontal half-power beamwidth of a sector.");
  public static final Setting<Integer> ELEMENTS =
      Setting.integer(
          "antenna.elements",
          10,
          1,
          256,
          "The number of elements in a sector's vertical antenna column. Under clustered fading each port drives such a column, and the default is 1 at a site with one sector.");
  public static final Setting<Double> SPACING =
      Setting.number(
          "antenna.spacing",
          0.5,
          0.01,
          10,
          "The distance between the elements of a column, in wavelengths.");
  public static final Setting<Double> TILT =
      Setting.quantity(
              "antenna.tilt",
              Unit.ANGLE,
              "12deg",
              "-90deg",
              "90deg",
              "The electrical downtilt: how far below the horizon a column is steered. The default follows channel.model.")
          .withoutDefault();

  public static final List<Setting<?>> SETTINGS =
      Stream.of(
              List.<Setting<?>>of(
                  MODEL,
                  SITES,
                  SECTORS,
                  SITE_DISTANCE,
                  WRAP_AROUND,
                  RADIUS,
                  MIN_DISTANCE,
                  HEIGHT,
                  AZIMUTH),
              PositionList.SITES.settings(),
              MapFrame.SETTINGS,
              List.<Setting<?>>of(GAIN, BEAMWIDTH, ELEMENTS, SPACING, TILT))
          .flatMap(List::stream)
          .toList();

  private final Settings settings;
  private final Deployment deployment;
  private final MapFrame map;

  private LayoutSettings(Settings settings, Deployment deployment, MapFrame map) {
    this.settings = settings;
    this.deployment = deployment;
    this.map = map;
  }

  public static SiteLayout read(Settings settings, Deployment deployment, MapFrame map) {
    return new LayoutSettings(settings, deployment, map).layout();
  }

  /** Reads the sites and their sectors, for a model that reads the cells' antennas itself. */
  public static SiteLayout readWithoutAntennas(
      Settings settings, Deployment deployment, MapFrame map) {
    LayoutSettings reader = new LayoutSettings(settings, deployment, map);
    int sectors = reader.sectors();
    return new SiteLayout(reader.area(settings.get(AZIMUTH)), sectors, Optional.empty(), 0);
  }

  private int sectors() {
    int sectors = settings.get(SECTORS);
    if (sectors == 2) {
      settings.reject(SECTORS, "found 2, expected 1 or 3");
    }
    return sectors == 1 ? 1 : 3;
  }

  private SiteLayout layout() {
    return sectors() == 1
        ? new SiteLayout(area(0), 1, Optional.empty(), settings.get(GAIN, 0.0))
        : new SiteLayout(area(settings.get(AZIMUTH)), 3, Optional.of(sectorAntenna()), 0);
  }

  private SectorAntenna sectorAntenna() {
    int elements = settings.get(ELEMENTS);
    return new SectorAntenna(
        settings.get(GAIN, 8.0),
        settings.get(BEAMWIDTH),
        elements,
        elements > 1 ? settings.get(SPACING) : 0,
        elements > 1 ? settings.get(TILT, deployment.tiltDegrees) : 0);
  }

  private Area area(double azimuthDegrees) {
    Optional<Model> given = settings.find(MODEL);
    List<ListedPosition> listed =
        given.orElse(Model.LISTED) == Model.LISTED
            ? PositionList.SITES.read(settings, map)
            : List.of();
    if (listed.isEmpty()) {
      Model model =
          settings.get(
              MODEL,
              given.isEmpty() && settings.find(SITES).isPresent() ? Model.HEXAGONAL : Model.SINGLE);
      if (model == Model.HEXAGONAL) {
        return hexagonal(azimuthDegrees);
      } else if (model == Model.LISTED) {
        settings.reject(MODEL, "listed needs layout.positions or layout.positions_file");
      }
      listed = List.of(new ListedPosition(0, 0, OptionalDouble.empty()));
    } else {
      settings.get(MODEL, Model.LISTED);
    }
    List<Site> sites =
        listed.stream()
            .map(
                at ->
                    new Site(
                        at.xMetres(),
                        at.yMetres(),
                        at.heightMetres().orElseGet(this::height),
                        azimuthDegrees))
            .toList();
    double radius = settings.get(RADIUS, deployment.siteDistanceMetres / Math.sqrt(3));
    return new Area(sites, radius, false, minDistance(radius), WrapAround.NONE);
  }

  private Area hexagonal(double azimuthDegrees) {
    int sites = settings.get(SITES);
    if (!SITES_BY_RINGS.contains(sites)) {
      String counts =
          SITES_BY_RINGS.stream().map(String::valueOf).collect(Collectors.joining(", "));
      settings.reject(SITES, "found " + sites + ", expected whole rings: one of " + counts);
    }
    double distance = settings.get(SITE_DISTANCE, deployment.siteDistanceMetres);
    HexagonalGrid grid = new HexagonalGrid(Math.max(0, SITES_BY_RINGS.indexOf(sites)), distance);
    return new Area(
        grid.sites(height(), azimuthDegrees),
        distance / Math.sqrt(3),
        true,
        minDistance(distance / 2),
        settings.get(WRAP_AROUND, sites > 1) ? grid.wrapAround() : WrapAround.NONE);
  }

  private double height() {
    return settings.get(HEIGHT, deployment.siteHeightMetres);
  }

  private double minDistance(double edgeMetres) {
    double metres = settings.get(MIN_DISTANCE, deployment.minDistanceMetres);
    if (metres > 0.999 * edgeMetres) {
      settings.reject(
          MIN_DISTANCE,
          Numbers.format(metres)
              + "m leaves no room for users, since a site's area ends at "
              + Math.round(edgeMetres)
              + "m");
    }
    return metres;
  }
}
