package org.cnoma.campaign.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;

/**
 * One thing that a campaign varies.
 *
 * @param name its column in the results
 */
public record Axis(String name, List<Value> values) {
  private static final Pattern BEFORE_SETTING = Pattern.compile(":(?=\\s*[\\w.-]+\\s*=)");
  private static final Pattern SETTING = Pattern.compile("[\\w.-]+\\s*=.*");

  /** One of its values as the user typed it, and the {@code key.path=value} texts that it means. */
  public record Value(String label, List<String> overrides) {}

  /** Reads {@code key.path=v1,v2}. */
  public static Axis ofSetting(String text) {
    int equals = text.indexOf('=');
    String key = Words.trim(text.substring(0, Math.max(0, equals)));
    if (key.isEmpty()) {
      throw new BadInputException(
          "--vary: found " + Words.quote(text) + ", expected key.path=value,value,...");
    }
    if (key.equals("run")) {
      throw new BadInputException("--vary run: --runs advances the run number");
    }
    List<String> labels = distinct("--vary " + key, split(text.substring(equals + 1)));
    return new Axis(key, labels.stream().map(v -> new Value(v, List.of(key + "=" + v))).toList());
  }

  /** Reads {@code a,b:key=value:key=value}. A comma also serves between an entry's settings. */
  public static Axis ofSchedulers(String text) {
    List<String> entries = new ArrayList<>();
    for (String item : split(text)) {
      int last = entries.size() - 1;
      if (last >= 0 && SETTING.matcher(item).matches()) {
        entries.set(last, entries.get(last) + ":" + item);
      } else {
        entries.add(item);
      }
    }
    return new Axis(
        "scheduler", distinct("--schedulers", entries).stream().map(Axis::scheduler).toList());
  }

  private static Value scheduler(String entry) {
    List<String> overrides = new ArrayList<>();
    for (String part : BEFORE_SETTING.split(entry, -1)) {
      overrides.add(
          overrides.isEmpty()
              ? "scheduler.name=" + part
              : "scheduler." + Words.trim(part).replaceFirst("^scheduler\\.", ""));
    }
    return new Value(entry, overrides);
  }

  /** Splits at the commas outside brackets and quotes, so that a value can be a list. */
  private static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (c == '[' || c == '{')) {
        depth++;
      } else if (!quoted && (c == ']' || c == '}')) {
        depth--;
      } else if (!quoted && depth == 0 && c == ',') {
        items.add(Words.trim(text.substring(start, i)));
        start = i + 1;
      }
    }
    items.add(Words.trim(text.substring(start)));
    return items;
  }

  private static List<String> distinct(String option, List<String> labels) {
    HashSet<String> seen = new HashSet<>();
    for (String label : labels) {
      if (label.isEmpty()) {
        throw new BadInputException(option + ": one of its values is empty");
      }
      if (!seen.add(label)) {
        throw new BadInputException(option + ": " + Words.quote(label) + " is given twice");
      }
    }
    return labels;
  }
}
