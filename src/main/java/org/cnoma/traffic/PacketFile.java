package org.cnoma.traffic;

import java.nio.file.Path;
import java.util.List;
import org.cnoma.input.BadInputException;
import org.cnoma.input.TextInput;
import org.cnoma.input.Words;

/**
 * What a file of packets or video frames holds.
 *
 * @param layout a description of how the file was understood, for messages
 * @param traces one for each of its users
 * @param timed false if the file has only sizes; the traces then hold the frame numbers 0, 1, 2,
 *     ... in place of times
 * @param delayNanos the time before the first packet, where the file states one
 */
record PacketFile(
    String layout,
    List<PacketTrace> traces,
    boolean timed,
    long delayNanos,
    List<String> warnings) {
  /**
   * How many lines are searched to recognise the format. ffprobe may list many other fields before
   * the first size.
   */
  private static final int LINES_THAT_TELL = 200;

  /** Reads a file in the format that its first lines show. */
  static PacketFile read(Path file, PacketFormat format) {
    if (format.legacy()) {
      return PacketTable.read(file, format);
    }
    String start = firstLines(file);
    boolean gdf = GdfFile.isStart(start);
    if (!gdf && !FfprobeFile.isStart(start)) {
      return PacketTable.read(file, format);
    } else if (format.hasGivenSettings()) {
      throw new BadInputException(
          file
              + ": is a list of frames that states its own fields and units; remove the settings for its columns, units and downlink");
    }
    try (TextInput input = TextInput.open(file)) {
      return gdf ? GdfFile.read(input) : FfprobeFile.read(input);
    }
  }

  /** The first lines that are neither empty nor comments. */
  private static String firstLines(Path file) {
    StringBuilder start = new StringBuilder();
    try (TextInput input = TextInput.open(file)) {
      int left = LINES_THAT_TELL;
      for (String line = input.readLine(); line != null && left > 0; line = input.readLine()) {
        String text = Words.trim(line);
        if (!text.isEmpty() && !text.startsWith("#")) {
          start.append(text, 0, Math.min(text.length(), 2000)).append('\n');
          left--;
        }
      }
    }
    return start.toString();
  }
}
