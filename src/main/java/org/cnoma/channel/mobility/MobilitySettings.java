package org.cnoma.channel.mobility;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
    NS2
  }

  private static final Setting<Model> MODEL =
      Setting.choice("mobility.model", Model.STATIC, "How users move. A group may have its own.");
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
      Setting.duration("mobility.pause", "0s", "0s", "1d", "The stay at each random waypoint.");
  private static final Setting<Path> FILE =
      Setting.file("mobility.file", "An ns-2 movement file. Users take its nodes in order.");

  public static final List<Setting<?>> SETTINGS =
      List.of(MODEL, SPEED, MAX_SPEED, DIRECTION, PAUSE, FILE);

  private final Map<Path, Mobility> files = new HashMap<>();

  /** A group's movement. Groups that name the same file get the same object. */
  public Mobility read(Settings group) {
    return switch (group.get(MODEL)) {
      case STATIC -> new Mobility.Static();
      case CONSTANT_VELOCITY ->
          new Mobility.ConstantVelocity(
              speeds(group),
              group.find(DIRECTION).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
      case RANDOM_WAYPOINT -> new Mobility.RandomWaypoint(speeds(group), group.get(PAUSE) / 1e9);
      case NS2 -> files.computeIfAbsent(group.get(FILE), file -> recorded(group, file));
    };
  }

  /** Notes a fault of the movement file. */
  public static void rejectFile(Settings settings, String why) {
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

  private static Mobility recorded(Settings group, Path file) {
    try {
      if (group.find(FILE).isPresent()) {
        return new Mobility.Recorded(file, MovementFile.read(file, group::warn));
      }
    } catch (BadInputException fault) {
      group.reject(FILE, String.valueOf(fault.getMessage()));
    }
    return new Mobility.Static();
  }
}
