package org.cnoma.channel.mobility;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cnoma.channel.geometry.Coordinates;
import org.cnoma.channel.geometry.MapFrame;
import org.cnoma.channel.geometry.Projection;
import org.cnoma.channel.mobility.MovementFile.Evidence;
import org.cnoma.channel.mobility.Recording.Presence;
import org.cnoma.input.BadInputException;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;

/** Reads {@code mobility}, for each group in turn. */
public final class MobilitySettings {
  private enum Model {
    STATIC,
    CONSTANT_VELOCITY,
    RANDOM_WAYPOINT,
    REPLAY,
    NS2
  }

  private static final Setting<Model> MODEL =
      Setting.choice(
          "mobility.model",
          Model.STATIC,
          "How users move. replay follows mobility.file, and ns2 is another name for it. A group may have its own.");
  private static final Setting<Double> SPEED =
      Setting.quantity(
          "mobility.speed",
          Unit.SPEED,
          "3km/h",
          "0km/h",
          "2000km/h",
          "The speed of a moving user.");
  private static final Setting<Double> MAX_SPEED =
      Setting.quantity(
              "mobility.max_speed",
              Unit.SPEED,
              "3km/h",
              "0km/h",
              "2000km/h",
              "If given, each user or leg draws its speed between mobility.speed and this.")
          .withoutDefault();
  private static final Setting<Double> DIRECTION =
      Setting.quantity(
              "mobility.direction",
              Unit.ANGLE,
              "0deg",
              "-360deg",
              "360deg",
              "The direction of a constant velocity, anticlockwise from the x axis. Random by default.")
          .withoutDefault();
  private static final Setting<Long> PAUSE =
      Setting.duration(
          "mobility.pause", "0s", "0s", "1d", "How long a user pauses at each random waypoint.");
  private static final Setting<Path> FILE =
      Setting.file(
          "mobility.file",
          "The movement file to replay: SUMO's FCD XML, an ns-2 file or a BonnMotion file. Its nodes are assigned to the users in order.");
  private static final Setting<Path> ACTIVITY_FILE =
      Setting.file(
          "mobility.activity_file",
          "For an ns-2 file from SUMO's traceExporter, the activity file that starts and stops its nodes.");
  private static final Setting<Presence> PRESENCE =
      Setting.choice(
              "mobility.presence",
              Presence.AUTO,
              "When a node of the movement file is in the network: only while the file records it, or always. auto means recorded for SUMO's files, and otherwise always.")
          .withEarlierDefault(Presence.ALWAYS);
  private static final Setting<Long> START =
      Setting.duration(
              "mobility.start",
              "0s",
              "0s",
              "36500d",
              "The time in the movement file at which the run begins. By default 0s.")
          .withoutDefault();
  private static final Setting<Coordinates> COORDINATES =
      Coordinates.setting("mobility", "the file");

  public static final List<Setting<?>> SETTINGS =
      List.of(
          MODEL,
          SPEED,
          MAX_SPEED,
          DIRECTION,
          PAUSE,
          FILE,
          ACTIVITY_FILE,
          PRESENCE,
          START,
          COORDINATES);

  /** The cache key of a file that has been read. */
  private record Source(Path file, Optional<Path> activity, double startSeconds) {}

  /** A group's settings for its movement file. */
  private record Choice(Source source, Presence presence, Optional<Coordinates> coordinates) {}

  /** The cache key of a file's nodes once they are projected onto the map. */
  private record Placing(Source source, Presence presence, Projection projection) {}

  private final MapFrame map;
  private final Map<Choice, Mobility> recordings = new HashMap<>();

  public MobilitySettings(MapFrame map) {
    this.map = map;
  }

  /** A group's movement. Groups that read the same file in the same way get the same object. */
  public Mobility read(Settings group) {
    return switch (group.get(MODEL)) {
      case STATIC -> new Mobility.Static();
      case CONSTANT_VELOCITY ->
          new Mobility.ConstantVelocity(
              speeds(group),
              group.find(DIRECTION).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
      case RANDOM_WAYPOINT -> new Mobility.RandomWaypoint(speeds(group), group.get(PAUSE) / 1e9);
      case REPLAY, NS2 ->
          recordings.computeIfAbsent(choice(group), choice -> replay(group, choice));
    };
  }

  /** Notes a fault of the movement file. */
  static void rejectFile(Settings settings, String why) {
    settings.reject(FILE, why);
  }

  private static Mobility.Speeds speeds(Settings group) {
    double min = group.get(SPEED);
    double max = group.find(MAX_SPEED).orElse(min);
    if (max < min) {
      group.reject(MAX_SPEED, "must not be below " + SPEED.key());
    }
    return new Mobility.Speeds(min, max);
  }

  private static Choice choice(Settings group) {
    return new Choice(
        new Source(group.get(FILE), group.find(ACTIVITY_FILE), group.find(START).orElse(0L) / 1e9),
        group.get(PRESENCE),
        group.find(COORDINATES));
  }

  private Mobility replay(Settings group, Choice choice) {
    try {
      if (group.find(FILE).isPresent()) {
        return recording(group, choice);
      }
    } catch (BadInputException fault) {
      group.reject(FILE, String.valueOf(fault.getMessage()));
    }
    map.excuseOrigin();
    return new Mobility.Static();
  }

  private Recording recording(Settings group, Choice choice) {
    Source source = choice.source();
    Path path = source.file();
    MovementFile file =
        group
            .cache()
            .read(
                path,
                source,
                MovementFile.class,
                () -> MovementFile.read(path, source.activity(), source.startSeconds()));
    file.warnings().forEach(group::warn);
    if (source.activity().isPresent() && file.evidence() != Evidence.SWITCHED) {
      group.reject(ACTIVITY_FILE, "goes only with an ns-2 file, and not with " + file.contents());
    }
    Coordinates coordinates = choice.coordinates().orElseGet(() -> coordinates(group, path, file));
    Projection projection = map.forUsers(path.toString(), coordinates, file.extent());
    return group
        .cache()
        .read(
            path,
            new Placing(source, choice.presence(), projection),
            Recording.class,
            () -> new Recording(path, file, projection, choice.presence(), source.startSeconds()));
  }

  /**
   * Guesses the coordinates where no setting gives them. Only an FCD file is ever guessed to be in
   * degrees, because SUMO always writes the longitude first.
   */
  private Coordinates coordinates(Settings group, Path path, MovementFile file) {
    if (file.inDegrees()) {
      return Coordinates.LON_LAT;
    } else if (file.evidence() == Evidence.LISTED
        && file.extent().looksLikeDegrees()
        && file.extent().suits(Coordinates.LON_LAT)) {
      group.warn(
          (path + ": " + file.extent() + " look like degrees, and are read as longitude and")
              + (" latitude; set " + COORDINATES.key() + " to lon-lat to confirm, or to metres"));
      return Coordinates.LON_LAT;
    }
    map.warnOfDegrees(path.toString(), file.extent(), COORDINATES);
    return Coordinates.METRES;
  }
}
