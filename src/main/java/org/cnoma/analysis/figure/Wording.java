package org.cnoma.analysis.figure;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cnoma.settings.Amount;

/** Turns keys and values that the user has not labelled into words for axes and legends. */
final class Wording {
  private static final Map<String, String> KNOWN = load();

  /** Sections whose names add nothing, as in {@code radio.noise_figure}. */
  private static final Pattern OMITTED_SECTION = Pattern.compile("^(radio|scheduler|qos)\\.(?=.)");

  private static final Pattern UNIT_SUFFIX = Pattern.compile("_(bps|s|j|us)$");
  private static final Pattern PLUGIN =
      Pattern.compile("(?:.*[/\\\\])?([^/\\\\]+)\\.(?:java|jar|py)");
  private static final Pattern BEFORE_SETTING = Pattern.compile(":(?=\\s*[\\w.-]+\\s*=)");
  private static final Pattern FLOW_ENTRY = Pattern.compile("([\\w.-]+)\\s*:\\s*([^,{}\\[\\]]+)");

  private Wording() {}

  /** The key of a setting or a metric, as the title of an axis. */
  static String title(String key) {
    String stem =
        UNIT_SUFFIX.matcher(OMITTED_SECTION.matcher(key).replaceFirst("")).replaceFirst("");
    return KNOWN.getOrDefault(key, capitalized(spelt(stem)));
  }

  /** A value of a setting: 30dBm gives "30 dBm", and {model: ftp3, file_size: 1MB} gives words. */
  static String value(String typed) {
    if (typed.startsWith("{")) {
      return withSettings(
          FLOW_ENTRY
              .matcher(typed)
              .results()
              .map(entry -> entry.group(1) + "=" + entry.group(2))
              .toList());
    }
    Optional<Amount> amount = Amount.parse(typed);
    if (amount.isPresent()) {
      return (new Amount(amount.get().number(), "") + " " + amount.get().unit())
          .strip()
          .replace('-', '−');
    }
    Matcher plugin = PLUGIN.matcher(typed);
    if (plugin.matches()) {
      return plugin.group(1);
    }
    return typed.matches("[a-z][a-z0-9-]*") ? spelt(typed) : typed;
  }

  /** A scheduler as it was typed: cnoma:mode=hd gives "C-NOMA, HD". */
  static String scheduler(String typed) {
    return capitalized(
        typed.startsWith("{") ? value(typed) : withSettings(List.of(BEFORE_SETTING.split(typed))));
  }

  private static String withSettings(List<String> parts) {
    List<String> words = new ArrayList<>();
    for (String part : parts) {
      String[] setting = part.strip().split("\\s*=\\s*", 2);
      String key = setting[0].replaceFirst("^scheduler\\.", "");
      String value = value(setting[setting.length - 1]);
      words.add(
          setting.length == 1 || key.matches("name|model|mode") ? value : spelt(key) + " " + value);
    }
    return String.join(", ", words);
  }

  private static String spelt(String name) {
    return Arrays.stream(name.split("[._-]"))
        .map(word -> KNOWN.getOrDefault("word." + word, word))
        .collect(Collectors.joining(" "));
  }

  private static String capitalized(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private static Map<String, String> load() {
    Properties words = new Properties();
    try (InputStream in = Wording.class.getResourceAsStream("words.properties")) {
      words.load(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words.stringPropertyNames().stream()
        .collect(Collectors.toUnmodifiableMap(key -> key, words::getProperty));
  }
}
