package org.cnoma.channel.mobility;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cnoma.channel.Stay;
import org.cnoma.channel.geometry.Extent;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.input.TextInput;
import org.cnoma.input.Words;

/**
 * Reads BonnMotion's own format: a line for each node, with its waypoints as {@code t x y}, or as
 * {@code t x y z} under a line {@code #3D}.
 */
final class BonnMotionFile {
  private static final int MAX_NUMBERS = 30_000_000;
  private static final Pattern BLANKS = Pattern.compile("\\h+");

  private static final class Line {
    final long number;
    final double[] values;

    Line(long number, double[] values) {
      this.number = number;
      this.values = values;
    }

    /**
     * Whether the line consists of waypoints of {@code width} numbers each, whose times start at 0
     * or later and never decrease.
     */
    boolean fits(int width) {
      return values.length % width == 0
          && values[0] >= 0
          && IntStream.range(1, values.length / width)
              .allMatch(i -> values[i * width] >= values[(i - 1) * width]);
    }
  }

  private final TextInput input;
  private final List<Line> lines = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Extent extent = new Extent();
  private boolean marked3d;
  private boolean hasHeights;

  private BonnMotionFile(TextInput input) {
    this.input = input;
  }

  /** Whether a file with this first line is a BonnMotion file, which starts with a number. */
  static boolean startsWith(String line) {
    return Numbers.parse(BLANKS.split(line, 2)[0]).isPresent();
  }

  static MovementFile read(TextInput input) {
    return new BonnMotionFile(input).read();
  }

  private MovementFile read() {
    readLines();
    int width = width();
    List<MovementFile.Node> nodes = lines.stream().map(line -> node(line, width)).toList();
    if (hasHeights) {
      warnings.add(MovementFile.heightsIgnored(input.file(), "z"));
    }
    return new MovementFile(
        "BonnMotion waypoints for " + Words.count(nodes.size(), "node"),
        nodes,
        MovementFile.Evidence.PERMANENT,
        extent,
        false,
        Double.POSITIVE_INFINITY,
        warnings);
  }

  private void readLines() {
    NumberFields fields = new NumberFields(input::fault);
    long numbers = 0;
    for (String text = input.readLine(); text != null; text = input.readLine()) {
      String line = Words.trim(text);
      marked3d |= Words.fold(line.startsWith("#") ? line : "").equals("3d");
      if (!line.isEmpty() && !line.startsWith("#")) {
        double[] values =
            BLANKS
                .splitAsStream(line)
                .mapToDouble(field -> fields.coordinate("waypoint", field))
                .toArray();
        numbers += values.length;
        if (numbers > MAX_NUMBERS) {
          throw input.fault("there are more numbers than the limit of " + MAX_NUMBERS);
        }
        lines.add(new Line(input.lineNumber(), values));
      }
    }
  }

  /**
   * How many numbers each waypoint has: 3, or 4 with a height. Some files have heights but lack the
   * line {@code #3D}.
   */
  private int width() {
    boolean unmarked3d =
        !marked3d
            && !lines.stream().allMatch(line -> line.fits(3))
            && lines.stream().allMatch(line -> line.fits(4));
    if (unmarked3d) {
      warnings.add(
          input.file() + ": is read as waypoints 't x y z'; a first line #3D says that it is");
    }
    int width = marked3d || unmarked3d ? 4 : 3;
    for (Line line : lines) {
      if (!line.fits(width)) {
        throw fault(line, width, "with times from 0 up that never go back");
      }
    }
    if (lines.stream().allMatch(line -> line.values.length == width)) {
      // Without this check, a table with one time and position in each row would be read as many
      // static nodes.
      for (Line line : lines) {
        if (line.values[0] != 0) {
          throw fault(line, width, "and not a table with one position in each row");
        }
      }
    }
    return width;
  }

  private MovementFile.Node node(Line line, int width) {
    double[] values = line.values;
    Waypoints waypoints = new Waypoints();
    for (int at = 0; at < values.length; at += width) {
      waypoints.add(values[at], values[at + 1], values[at + 2]);
      extent.add(values[at + 1], values[at + 2]);
      hasHeights |= width == 4 && values[at + 3] != 0;
    }
    waypoints.trim();
    double until = values.length > width ? values[values.length - width] : Double.POSITIVE_INFINITY;
    return new MovementFile.Node(waypoints, new Stay(values[0], until));
  }

  private BadInputException fault(Line line, int width, String detail) {
    return new BadInputException(
        (input.file() + ":" + line.number + ": found " + line.values.length + " numbers,")
            + " expected all waypoints of one node as BonnMotion writes them: "
            + (width == 3 ? "'t x y t x y ...', " : "'t x y z t x y z ...', ")
            + detail);
  }
}
