package org.cnoma.analysis.ns3;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Interprets the name of a statistics file of ns-3. RLC and PDCP files have the same columns, as
 * have downlink and uplink files, so only the name tells them apart.
 */
final class FileNames {
  private static final Pattern UPLINK = Pattern.compile("ul[-_]?(rx)?(rlc|pdcp)");

  private FileNames() {}

  /** Notes for the user on what the file's figures mean, judging by its name. */
  static List<String> notesOn(Path file, boolean hasDelays) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    List<String> notes = new ArrayList<>();
    if (UPLINK.matcher(name).find()) {
      notes.add("by its name this file is of the uplink, and cnoma simulates the downlink");
    }
    if (hasDelays) {
      notes.add(
          name.contains("pdcp")
              ? "the delay is that of PDCP PDUs in ns-3, their time in the RLC queue included"
              : "the delay is that of RLC PDUs in ns-3, which leaves out their time in the queue");
    }
    return notes;
  }
}
