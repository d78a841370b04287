package org.cnoma.channel.mobility;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnoma.channel.Stay;
import org.cnoma.channel.geometry.Extent;
import org.cnoma.input.TextInput;
import org.cnoma.input.Words;

/**
 * What a movement file says, in its own coordinates and times.
 *
 * @param contents a description of the format and the nodes, for messages
 * @param extent a box around all positions
 * @param inDegrees whether the file itself says that x and y are longitude and latitude
 * @param knownUntilSeconds the time at which reading stopped, if the file is too long for memory;
 *     otherwise infinite
 */
record MovementFile(
    String contents,
    List<Node> nodes,
    Evidence evidence,
    Extent extent,
    boolean inDegrees,
    double knownUntilSeconds,
    List<String> warnings) {
  static final double MAX_SECONDS = 1e10;

  /** A node, with the time from its first record to the end of its last. */
  record Node(UnprojectedRoute route, Stay recorded) {}

  /** The evidence in the file of whether a node exists outside the time in which it is recorded. */
  enum Evidence {
    /** The file lists the nodes that exist at each time. */
    LISTED,
    /** Commands start and stop the nodes. */
    SWITCHED,
    /**
     * The file looks like SUMO's ns-2 export, which records a vehicle only while it is on the road.
     */
    EXPORTED_FROM_SUMO,
    /** The program that wrote the file keeps all nodes from start to end. */
    PERMANENT,
    UNKNOWN
  }

  /**
   * Reads a file in the format that its first lines show.
   *
   * @param startSeconds a time before which positions may be left out
   */
  static MovementFile read(Path file, Optional<Path> activity, double startSeconds) {
    String first = firstLine(file);
    try (TextInput input = TextInput.open(file)) {
      if (first.startsWith("<")) {
        return FcdFile.read(input, startSeconds);
      }
      return BonnMotionFile.startsWith(first)
          ? BonnMotionFile.read(input)
          : Ns2File.read(input, activity);
    }
  }

  static String heightsIgnored(Path file, String name) {
    return file + ": " + name + " is ignored; the users' height is ue.height";
  }

  /** The first line that is neither empty nor a comment. */
  private static String firstLine(Path file) {
    try (TextInput input = TextInput.open(file)) {
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        String text = Words.trim(line);
        if (!text.isEmpty() && !text.startsWith("#")) {
          return text;
        }
      }
      return "";
    }
  }
}
