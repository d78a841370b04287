package org.cnoma.campaign.sweep;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Document;

/**
 * One setting that a campaign varies, or its list of schedulers.
 *
 * @param name its column in the results
 */
public record Axis(String name, List<Value> values) {
  private static final Pattern BEFORE_SETTING = Pattern.compile(":(?=\\s*[\\w.-]+\\s*=)");

  /** Numbers in parentheses, such as an array's shape (8,4,2,1,1;1,4), which are one value. */
  private static final Pattern TUPLE = Pattern.compile("\\([\\d\\s,;]+\\)");

  private static final Pattern SETTING = Pattern.compile("[\\w.-]+\\s*=.*");

  /** The column of {@code --schedulers}. */
  public static final String SCHEDULER = "scheduler";

  private static final String SCHEDULER_NAME = "scheduler.name";

  /** One of its values as the user typed it, and the {@code key.path=value} texts that it means. */
  public record Value(String label, List<String> overrides) {
    boolean namesScheduler() {
      return overrides.get(0).startsWith(SCHEDULER_NAME + "=");
    }
  }

  /** Reads {@code key.path=v1,v2}. */
  public static Axis ofSetting(String text) {
    int equals = text.indexOf('=');
    String key = Words.trim(text.substring(0, Math.max(0, equals)));
    if (key.isEmpty()) {
      throw new BadInputException(
          "--vary: found " + Words.quote(text) + ", expected key.path=value,value,...");
    }
    return ofList(key, text.substring(equals + 1));
  }

  /** Reads {@code a,b:key=value:key=value}. A comma also serves between an entry's settings. */
  public static Axis ofSchedulers(String text) {
    return ofList(SCHEDULER, text);
  }

  /** Reads values with commas between them. */
  static Axis ofList(String key, String text) {
    List<String> items = new ArrayList<>();
    for (String item : split(text)) {
      int last = items.size() - 1;
      if (last >= 0 && takesSchedulers(key) && isSchedulersSetting(item)) {
        items.set(last, items.get(last) + ":" + item);
      } else {
        items.add(item);
      }
    }
    return of(key, items);
  }

  /** An axis of these values, any of which may be a range. */
  public static Axis of(String key, List<String> items) {
    if (key.equals("run")) {
      throw new BadInputException(
          "run cannot be varied: each point counts it up by itself; give the number"
              + " of runs instead");
    }
    if (items.isEmpty() || items.contains("")) {
      throw new BadInputException(key + ": one of its values is empty");
    }
    for (String item : items) {
      if (Document.isCutTuple(item)) {
        throw new BadInputException(key + ": " + Document.cutTupleFault(item));
      }
    }
    // For a setting that takes text, a value such as 10:30:00 is not a range.
    boolean takesText =
        Scenario.catalog().stream()
            .anyMatch(s -> s.key().equals(key) && s.allowed().equals("text"));
    List<Value> values = new ArrayList<>();
    for (String item : items) {
      if (takesSchedulers(key) && !item.matches("[{\"'].*|null")) {
        values.add(scheduler(item));
      } else {
        (takesText ? List.of(item) : Range.expand(key, item))
            .forEach(label -> values.add(new Value(label, List.of(key + "=" + label))));
      }
    }
    return new Axis(key, values);
  }

  private static boolean takesSchedulers(String key) {
    return key.equals(SCHEDULER) || key.equals(SCHEDULER_NAME);
  }

  /**
   * Whether an item is a {@code key=value} setting, and not a path such as {@code
   * rate=0.1/My.java}.
   */
  private static boolean isSchedulersSetting(String item) {
    return SETTING.matcher(item).matches() && !new File(item).isFile();
  }

  private static Value scheduler(String entry) {
    List<String> overrides = new ArrayList<>();
    for (String part : BEFORE_SETTING.split(entry, -1)) {
      overrides.add(
          overrides.isEmpty()
              ? SCHEDULER_NAME + "=" + part
              : "scheduler." + Words.trim(part).replaceFirst("^scheduler\\.", ""));
    }
    return new Value(entry, overrides);
  }

  /** Splits at the commas outside brackets, quotes and tuples, so that a value can hold commas. */
  private static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    Matcher tuple = TUPLE.matcher(text);
    int inTupleUntil = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (c == '(' && tuple.region(i, text.length()).lookingAt()) {
        inTupleUntil = tuple.end();
      } else if (!quoted && (c == '[' || c == '{')) {
        depth++;
      } else if (!quoted && (c == ']' || c == '}')) {
        depth--;
      } else if (!quoted && depth == 0 && i >= inTupleUntil && c == ',') {
        items.add(Words.trim(text.substring(start, i)));
        start = i + 1;
      }
    }
    items.add(Words.trim(text.substring(start)));
    return items;
  }
}
