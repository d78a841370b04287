package org.cnoma.channel.mobility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cnoma.channel.Stay;
import org.cnoma.channel.geometry.Extent;
import org.cnoma.channel.geometry.Projection;
import org.cnoma.channel.mobility.CommandRoute.Command;

/** What an ns-2 file says of one node. */
final class Ns2Node implements UnprojectedRoute {
  private final List<Command> commands = new ArrayList<>();
  private final List<Double> starts = new ArrayList<>();
  private final List<Double> stops = new ArrayList<>();

  /** The starting x, y and z. */
  private final double[] origin = {Double.NaN, Double.NaN, 0};

  /**
   * Adds a {@code set} command for X_, Y_ or Z_, which are the axes 0, 1 and 2. The time is NaN if
   * the command has none.
   */
  void set(double seconds, int axis, double value) {
    if (Double.isNaN(seconds) || Double.isNaN(origin[axis])) {
      origin[axis] = value;
    }
    if (!Double.isNaN(seconds) && axis < 2) {
      double none = Double.NaN;
      commands.add(
          new Command(seconds, axis == 0 ? value : none, axis == 1 ? value : none, none, none));
    }
  }

  void addSetdest(Command setdest) {
    commands.add(setdest);
  }

  void switchAt(double seconds, boolean on) {
    (on ? starts : stops).add(seconds);
  }

  /** Puts the commands in the order of their times, once all have been read. */
  void sort() {
    commands.sort(Comparator.comparingDouble(Command::seconds));
    starts.sort(null);
    stops.sort(null);
  }

  boolean hasPosition() {
    return !Double.isNaN(origin[0] + origin[1]);
  }

  boolean isSwitched() {
    return !starts.isEmpty();
  }

  /**
   * Whether the node's first command sends it to where it already is, which is a sign of SUMO's
   * exporter.
   */
  boolean firstHeadsForItsStart() {
    return !commands.isEmpty()
        && commands.get(0).x() == origin[0]
        && commands.get(0).y() == origin[1];
  }

  void addPositionsTo(Extent extent) {
    extent.add(origin[0], origin[1]);
    commands.stream()
        .filter(command -> !Double.isNaN(command.speed()))
        .forEach(command -> extent.add(command.x(), command.y()));
  }

  /** The times between its commands. */
  DoubleStream gapsSeconds() {
    return IntStream.range(1, commands.size())
        .mapToDouble(i -> commands.get(i).seconds() - commands.get(i - 1).seconds());
  }

  /**
   * The time from its first command to the end of its last.
   *
   * @param stepSeconds how long a command lasts in a file with a fixed step, or else NaN
   */
  Stay commanded(double stepSeconds) {
    if (commands.isEmpty()) {
      return Stay.ALWAYS;
    }
    return new Stay(
        commands.get(0).seconds(),
        Double.isNaN(stepSeconds)
            ? project(Projection.NONE).endSeconds()
            : commands.get(commands.size() - 1).seconds() + stepSeconds);
  }

  /**
   * The stays from each start command to the next stop. SUMO writes a stop at time 0 for a vehicle
   * that is still on the road when the simulation ends. So a start without a later stop lasts until
   * {@code endSeconds}.
   */
  List<Stay> switched(double endSeconds) {
    List<Stay> stays = new ArrayList<>();
    int stop = 0;
    for (double start : starts) {
      while (stop < stops.size() && stops.get(stop) <= start) {
        stop++;
      }
      if (stays.isEmpty() || start >= stays.get(stays.size() - 1).untilSeconds()) {
        stays.add(new Stay(start, stop < stops.size() ? stops.get(stop) : endSeconds));
      }
    }
    return stays;
  }

  @Override
  public CommandRoute project(Projection projection) {
    Command start = new Command(0, origin[0], origin[1], origin[2], Double.NaN);
    return new CommandRoute(start, commands, projection);
  }
}
