package org.cnoma.channel.mobility;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnoma.channel.Stay;
import org.cnoma.channel.geometry.Extent;
import org.cnoma.channel.mobility.CommandRoute.Command;
import org.cnoma.channel.mobility.MovementFile.Evidence;
import org.cnoma.input.BadInputException;
import org.cnoma.input.TextInput;
import org.cnoma.input.Words;

/**
 * Reads an ns-2 movement file, as setdest, BonnMotion and SUMO's trace exporter write it, and the
 * exporter's activity file.
 */
final class Ns2File {
  private static final int MAX_COMMANDS = 5_000_000;
  private static final double MAX_SPEED = 1e5;
  private static final String AT = "\\$ns_?\\h++at\\h++(?<time>\\H++)\\h++[\"\u201c{]\\h*+";
  private static final String NODE = "\\(\\h*+(?<node>[^\\h()]{1,200}+)\\h*+\\)\\h++";
  private static final String VALUE = "[^\\h\"\u201d};#]++";
  private static final String END = "\\h*+[\"\u201d}]?\\h*+;?\\h*+(?:#.*)?";
  private static final Pattern MOVE =
      Pattern.compile(
          ("(?:" + AT + ")?\\\\?\\$node_" + NODE)
              + ("(?:set\\h++(?<axis>[XYZ])_\\h++(?<value>" + VALUE + ")")
              + "|setdest\\h++(?<x>\\H++)\\h++(?<y>\\H++)\\h++"
              + ("(?:(?<z>" + VALUE + ")\\h++)?(?<speed>" + VALUE + "))" + END),
          Pattern.CASE_INSENSITIVE);
  private static final Pattern SWITCH =
      Pattern.compile(
          AT + "\\\\?\\$(?:g|node_)" + NODE + "(?<verb>start|stop)" + END,
          Pattern.CASE_INSENSITIVE);
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private final Path file;
  private final Map<String, Ns2Node> nodes = new LinkedHashMap<>();
  private final Extent extent = new Extent();
  private int commands;
  private boolean hasHeights;
  private boolean fromModelGenerator;

  private Ns2File(Path file) {
    this.file = file;
  }

  /**
   * Reads the file. Numbered nodes come first, in the order of their numbers, and named nodes
   * follow in the order of appearance.
   */
  static MovementFile read(TextInput input, Optional<Path> activity) {
    Ns2File reader = new Ns2File(input.file());
    reader.takeAll(input);
    if (activity.isPresent()) {
      try (TextInput switches = TextInput.open(activity.get())) {
        reader.takeAll(switches);
      }
    }
    return reader.finish(activity);
  }

  private void takeAll(TextInput input) {
    NumberFields fields = new NumberFields(input::fault);
    for (String text = input.readLine(); text != null; text = input.readLine()) {
      String line = Words.trim(text);
      Matcher move = MOVE.matcher(line);
      Matcher switching = SWITCH.matcher(line);
      if (move.matches()) {
        takeMove(move, node(move, input), fields);
      } else if (switching.matches()) {
        node(switching, input)
            .switchAt(
                fields.seconds(switching.group("time")),
                switching.group("verb").equalsIgnoreCase("start"));
      } else if (line.isEmpty() || line.startsWith("#") || line.contains("god_")) {
        // These lines show that a mobility generator wrote the file: ns-2's setdest writes hop
        // counts for an object god_, and BonnMotion writes pauses as commented commands.
        fromModelGenerator |= line.contains("god_") || line.startsWith("# $ns_");
      } else {
        throw input.fault(
            ("found " + Words.quote(line) + ", expected '$node_(0) set X_ 10' or")
                + " '$ns_ at 1.5 \"$node_(0) setdest X Y SPEED\"'"
                + (commands == 0
                    ? "; SUMO's FCD XML and BonnMotion's .movements are accepted too"
                    : ""));
      }
    }
  }

  private Ns2Node node(Matcher command, TextInput input) {
    if (++commands > MAX_COMMANDS) {
      throw input.fault("there are more commands than the limit of " + MAX_COMMANDS);
    }
    String name = command.group("node");
    return nodes.computeIfAbsent(
        NUMBER.matcher(name).matches() ? Integer.valueOf(name).toString() : name,
        id -> new Ns2Node());
  }

  private void takeMove(Matcher command, Ns2Node node, NumberFields fields) {
    boolean timed = command.group("time") != null;
    double seconds = timed ? fields.seconds(command.group("time")) : 0;
    if (command.group("axis") != null) {
      int axis = "XYZ".indexOf(command.group("axis").toUpperCase(Locale.ROOT));
      double value = fields.coordinate("value", command.group("value"));
      hasHeights |= axis == 2 && value != 0;
      node.set(timed ? seconds : Double.NaN, axis, value);
      return;
    }
    double x = fields.coordinate("x", command.group("x"));
    double y = fields.coordinate("y", command.group("y"));
    double z = command.group("z") == null ? Double.NaN : fields.coordinate("z", command.group("z"));
    hasHeights |= Math.abs(z) > 0;
    node.addSetdest(
        new Command(
            seconds, x, y, z, fields.number("speed", command.group("speed"), 0, MAX_SPEED)));
  }

  private MovementFile finish(Optional<Path> activity) {
    boolean switched =
        activity.isPresent() || nodes.values().stream().anyMatch(Ns2Node::isSwitched);
    if (nodes.values().stream().noneMatch(Ns2Node::hasPosition) && (switched || nodes.isEmpty())) {
      throw new BadInputException(
          (file + ": holds no ns-2 movement command")
              + (switched ? "; an activity file belongs in mobility.activity_file" : ""));
    }
    nodes.forEach((name, node) -> check(name, node, switched, activity.orElse(file)));
    List<Ns2Node> ordered =
        nodes.keySet().stream()
            .sorted(Comparator.comparingInt(Ns2File::rank))
            .map(nodes::get)
            .toList();
    double step = stepSeconds(ordered);
    List<MovementFile.Node> found = new ArrayList<>();
    for (Ns2Node node : ordered) {
      node.addPositionsTo(extent);
      Stay commanded = node.commanded(step);
      double end = Double.isNaN(step) ? Double.POSITIVE_INFINITY : commanded.untilSeconds();
      for (Stay stay : switched ? node.switched(end) : List.of(commanded)) {
        found.add(new MovementFile.Node(node, stay));
      }
    }
    return new MovementFile(
        "ns-2 commands for " + Words.count(nodes.size(), "node"),
        found,
        switched ? Evidence.SWITCHED : evidence(ordered, step),
        extent,
        false,
        Double.POSITIVE_INFINITY,
        hasHeights ? List.of(MovementFile.heightsIgnored(file, "Z_")) : List.of());
  }

  private void check(String name, Ns2Node node, boolean switched, Path activity) {
    node.sort();
    if (!node.hasPosition()) {
      throw new BadInputException(
          (file + ": node " + name + " has no starting position; it needs 'set X_' and 'set Y_'")
              + (node.isSwitched() ? ", since " + activity + " starts it" : ""));
    } else if (switched && !node.isSwitched()) {
      throw new BadInputException(
          (activity + ": never starts node " + name)
              + (", as '$ns_ at 0.0 \"$g("
                  + name
                  + ") start\"' would; is it from another export?"));
    }
  }

  private Evidence evidence(List<Ns2Node> all, double stepSeconds) {
    if (fromModelGenerator) {
      return Evidence.PERMANENT;
    }
    if (Double.isNaN(stepSeconds) || !all.stream().allMatch(Ns2Node::firstHeadsForItsStart)) {
      return Evidence.UNKNOWN;
    }
    // If all nodes have commands from the start to the end of the file, nothing shows that they
    // come and go.
    List<Stay> spans = all.stream().map(node -> node.commanded(stepSeconds)).distinct().toList();
    return spans.size() == 1 && spans.get(0).fromSeconds() == 0
        ? Evidence.UNKNOWN
        : Evidence.EXPORTED_FROM_SUMO;
  }

  /**
   * The file's fixed time step, or NaN if it has none. The shortest gap between a node's commands
   * is that step if nine gaps in ten equal it.
   */
  private static double stepSeconds(List<Ns2Node> all) {
    double[] gaps = all.stream().flatMapToDouble(Ns2Node::gapsSeconds).sorted().toArray();
    if (gaps.length < 2) {
      return Double.NaN;
    }
    double shortest = gaps[0];
    return shortest > 0 && gaps[(int) (0.9 * gaps.length)] < 1.001 * shortest
        ? Math.rint(shortest * 1e6) / 1e6
        : Double.NaN;
  }

  private static int rank(String name) {
    return NUMBER.matcher(name).matches() ? Integer.parseInt(name) : Integer.MAX_VALUE;
  }
}
