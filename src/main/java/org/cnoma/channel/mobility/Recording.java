package org.cnoma.channel.mobility;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cnoma.channel.Stay;
import org.cnoma.channel.geometry.Projection;
import org.cnoma.channel.mobility.MovementFile.Evidence;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;
import org.cnoma.settings.Settings;

/**
 * The mobility of a replayed movement file. Its nodes are projected onto the map, timed from the
 * start of the run, and listed in the order in which users take them.
 */
public final class Recording implements Mobility {
  /** Whether a node is in the network only while the file records it, or always. */
  enum Presence {
    AUTO,
    RECORDED,
    ALWAYS
  }

  private final Path path;
  private final String contents;
  private final Evidence evidence;
  private final Presence presence;
  private final double startSeconds;
  private final double knownUntilSeconds;
  private final boolean comeAndGo;
  private final List<Route> routes;
  private final List<Stay> recorded;

  /** The run begins at the file's time {@code startSeconds}. */
  Recording(
      Path path, MovementFile file, Projection projection, Presence presence, double startSeconds) {
    this.path = path;
    this.presence = presence;
    this.startSeconds = startSeconds;
    contents = file.contents();
    evidence = file.evidence();
    knownUntilSeconds = file.knownUntilSeconds();
    comeAndGo =
        presence == Presence.AUTO
            ? evidence != Evidence.PERMANENT && evidence != Evidence.UNKNOWN
            : presence == Presence.RECORDED;
    List<MovementFile.Node> nodes = comeAndGo ? presentFromStart(file.nodes()) : file.nodes();
    routes = nodes.stream().map(node -> node.route().project(projection)).toList();
    recorded = nodes.stream().map(node -> inRunTime(node.recorded())).toList();
  }

  @Override
  public Trajectory start(Start start, int node) {
    if (node >= routes.size()) {
      throw new BadInputException(shortage());
    }
    return new RouteTrajectory(routes.get(node), startSeconds, start.seconds());
  }

  public Path file() {
    return path;
  }

  public List<Route> routes() {
    return routes;
  }

  /**
   * When each node's user is in the network, sorted by start. It is empty if all nodes are always
   * present.
   */
  public Optional<List<Stay>> stays() {
    return comeAndGo ? Optional.of(recorded) : Optional.empty();
  }

  /** The message for more users than nodes. */
  String shortage() {
    return path
        + ": has "
        + routes.size()
        + " nodes, but more users than that are to follow it; lower their count or arrivals";
  }

  /**
   * Notes how the file was understood, and reports any problem that it has in a run of this length.
   */
  public void checkLength(Settings settings, double runSeconds) {
    if (startSeconds + runSeconds > knownUntilSeconds) {
      MobilitySettings.rejectFile(
          settings,
          (path + ": has too many positions to keep in memory beyond " + time(knownUntilSeconds))
              + "; shorten the run, or thin the file with SUMO's --device.fcd.period");
    } else if (comeAndGo) {
      checkStays(settings, runSeconds);
    } else {
      settings.note(path + ": " + contents + "; each is a user for the whole run");
      if (presence == Presence.AUTO && evidence == Evidence.UNKNOWN) {
        warnOfIdleNodes(settings, runSeconds);
      }
    }
  }

  private void checkStays(Settings settings, double runSeconds) {
    long during = recorded.stream().filter(stay -> stay.fromSeconds() < runSeconds).count();
    if (during == 0) {
      MobilitySettings.rejectFile(
          settings,
          (path + ": nobody is on the road before " + time(startSeconds + firstArrivalSeconds()))
              + (", and the run ends at " + time(startSeconds + runSeconds))
              + "; mobility.start gives the file's time at which the run begins");
      return;
    }
    String users = Words.count(during, "user") + " on the road during the run";
    settings.note(
        (path + ": " + contents + "; " + users)
            + (", at most " + Stay.mostAtOnce(recorded, runSeconds) + " at once"));
    if (presence == Presence.AUTO && evidence == Evidence.EXPORTED_FROM_SUMO) {
      settings.warn(
          (path + ": looks like an export from SUMO, so each of its " + routes.size() + " nodes is")
              + (" a user only from its first command to its last: " + users)
              + ". Set mobility.presence to recorded to confirm that, or to always to keep all");
    }
    double last = recorded.stream().mapToDouble(Stay::untilSeconds).max().orElseThrow();
    if (last < runSeconds) {
      settings.warn(
          (path + ": nobody is on the road after " + time(last))
              + (" of the run, which lasts " + time(runSeconds)));
    }
  }

  /**
   * Warns of nodes that have no commands for most of the run. The file does not show whether they
   * are resting or absent then.
   */
  private void warnOfIdleNodes(Settings settings, double runSeconds) {
    long idle =
        recorded.stream()
            .filter(
                stay ->
                    Math.min(runSeconds, stay.untilSeconds()) - stay.fromSeconds() < runSeconds / 2)
            .count();
    if (idle > 0) {
      settings.warn(
          (path + ": " + idle + " of " + Words.count(routes.size(), "node") + " spend most of the")
              + " run before their first command or after their last, and are users all the while."
              + " If they are vehicles that are not on the road then, give SUMO's FCD file, or"
              + " mobility.activity_file, or mobility.presence: recorded; if not, set it to always");
    }
  }

  private double firstArrivalSeconds() {
    return recorded.get(0).fromSeconds();
  }

  private List<MovementFile.Node> presentFromStart(List<MovementFile.Node> nodes) {
    List<MovementFile.Node> left =
        nodes.stream()
            .filter(node -> node.recorded().untilSeconds() > startSeconds)
            .sorted(Comparator.comparingDouble(node -> node.recorded().fromSeconds()))
            .toList();
    if (left.isEmpty()) {
      throw new BadInputException(
          path + ": nobody is on the road from mobility.start, " + time(startSeconds) + ", on");
    }
    return left;
  }

  private Stay inRunTime(Stay stay) {
    return new Stay(
        Math.max(0, stay.fromSeconds() - startSeconds), stay.untilSeconds() - startSeconds);
  }

  private static String time(double seconds) {
    return Numbers.rounded(seconds, 9) + " s";
  }
}
