package org.cnoma.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnoma.input.Numbers;
import org.cnoma.input.TextInput;
import org.cnoma.input.Words;

/**
 * Reads ffprobe's list of packets or frames, in the output formats that have keys: default,
 * compact, flat, ini, json and xml. An entry's times come before its size, unless a tool has sorted
 * the keys of the JSON.
 */
final class FfprobeFile {
  /**
   * The keys of times, in order of preference. The decoding time comes first, because frames are
   * sent in the order in which they are decoded.
   */
  private static final List<String> TIME_KEYS =
      List.of("dts_time", "pts_time", "pkt_pts_time", "best_effort_timestamp_time", "pkt_dts_time");

  private static final Pattern START =
      Pattern.compile("(?m)(?:^|[|,.\"{ ])(?:pkt_)?size(?:=|\"\\h*:)\\h*\"?\\d");
  private static final Pattern FIELD =
      Pattern.compile(
          "\\b("
              + String.join("|", TIME_KEYS)
              + "|pkt_size|size|format_name|filename)"
              + "(?:=|\"\\h*:)\\h*\"?([^\",|\\s}]*)");

  private static final Pattern FORMAT_SECTION =
      Pattern.compile("(?i)\\W*format(?:[]|,. ]|\"\\h*:\\h*\\{)");

  /** A packet or frame, with NaN for each of the times that it lacks. */
  private static final class Entry {
    final double[] seconds = new double[TIME_KEYS.size()];
    boolean isFrame;
    long bytes;

    Entry() {
      Arrays.fill(seconds, Double.NaN);
    }
  }

  private FfprobeFile() {}

  /**
   * Whether a file with these first lines has one of the formats. The start is checked too, since a
   * table may mention a size in a column of remarks.
   */
  static boolean isStart(String firstLines) {
    return firstLines.matches("(?s)(?:[\\[{<]|(?:packet|frame)s?[|,.][\\w.]+=|[\\w.]+=).*")
        && START.matcher(firstLines).find();
  }

  static PacketFile read(TextInput input) {
    List<String> warnings = new ArrayList<>();
    List<Entry> all = entries(input, warnings);
    // If the file lists both packets and frames, they describe the same data, so only the packets
    // count.
    boolean frames = all.stream().allMatch(entry -> entry.isFrame);
    List<Entry> entries = all.stream().filter(entry -> entry.isFrame == frames).toList();
    int key = timeKey(entries);
    PacketRows rows = new PacketRows(input::fault);
    for (Entry entry : entries) {
      long nanos = key < 0 ? rows.rows() : Math.round(entry.seconds[key] * 1e9);
      rows.add(PacketRows.NO_USER, nanos, entry.bytes * Byte.SIZE);
    }
    return new PacketFile(
        ("ffprobe's " + (frames ? "frames" : "packets"))
            + (key < 0 ? "" : " at their " + TIME_KEYS.get(key)),
        rows.traces(input.file(), key < 0 ? rows.rows() : rows.cycleOfTimes()),
        key >= 0,
        0,
        warnings);
  }

  private static List<Entry> entries(TextInput input, List<String> warnings) {
    List<Entry> entries = new ArrayList<>();
    Entry entry = new Entry();
    // Reading stops at the format section, which comes last and holds the size of the whole video.
    for (String line = input.readLine();
        line != null && (entries.isEmpty() || !FORMAT_SECTION.matcher(line).lookingAt());
        line = input.readLine()) {
      for (Matcher field = FIELD.matcher(line); field.find(); ) {
        String key = field.group(1);
        if (TIME_KEYS.contains(key)) {
          if (!Double.isNaN(entry.seconds[TIME_KEYS.indexOf(key)]) && warnings.isEmpty()) {
            warnings.add(
                (input.file() + ":" + input.lineNumber())
                    + ": the entry before has no size; all such entries are left out");
          }
          entry.seconds[TIME_KEYS.indexOf(key)] = Numbers.parse(field.group(2)).orElse(Double.NaN);
        } else if (key.endsWith("size")) {
          entry.isFrame = key.equals("pkt_size");
          entry.bytes = bytes(input, field);
          entries.add(entry);
          entry = new Entry();
        } else {
          return withLateTimes(entries, entry);
        }
      }
      if (entries.size() > PacketRows.MAX_PACKETS) {
        throw input.fault(PacketRows.TOO_LONG);
      }
    }
    return withLateTimes(entries, entry);
  }

  /**
   * Handles keys whose times follow the size, as in sorted JSON. The first entry then lacks such a
   * time and one is left over at the end, so each is moved back by one entry.
   */
  private static List<Entry> withLateTimes(List<Entry> entries, Entry rest) {
    for (int key = 0; key < TIME_KEYS.size() && !entries.isEmpty(); key++) {
      if (Double.isNaN(entries.get(0).seconds[key]) && !Double.isNaN(rest.seconds[key])) {
        for (int i = 0; i < entries.size(); i++) {
          entries.get(i).seconds[key] =
              (i + 1 < entries.size() ? entries.get(i + 1) : rest).seconds[key];
        }
      }
    }
    return entries;
  }

  private static long bytes(TextInput input, Matcher field) {
    long bytes = Numbers.parseWhole(field.group(2)).orElse(-1);
    if (bytes < 0 || bytes > PacketRows.MAX_BITS / Byte.SIZE) {
      throw input.fault(
          field.group(1) + ": found " + Words.quote(field.group(2)) + ", expected whole bytes");
    }
    return bytes;
  }

  /** The index of the most preferred time key that every entry has, or -1 if there is none. */
  private static int timeKey(List<Entry> entries) {
    for (int key = 0; key < TIME_KEYS.size(); key++) {
      int index = key;
      if (entries.stream().noneMatch(entry -> Double.isNaN(entry.seconds[index]))) {
        return key;
      }
    }
    return -1;
  }
}
