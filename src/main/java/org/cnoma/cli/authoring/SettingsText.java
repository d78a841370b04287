package org.cnoma.cli.authoring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cnoma.settings.Setting;

/** Formats the declarations of settings, for a terminal and for the manual. */
final class SettingsText {
  private static final int WIDTH = 80;
  private static final String INDENT = "    ";
  private static final String INTRODUCTION =
      """
      # Settings

      Every key of a scenario file. `radio.tti` stands for `radio: {tti: 1ms}` in a file, and for
      `--set radio.tti=1ms` on the command line. A key that has no effect with the chosen models is an
      error. [input.md](input.md) covers units, overrides, groups and limits.

      This page comes from the declarations in the code:
      `./cnoma settings --markdown > docs/settings.md` writes it.
      """;

  private SettingsText() {}

  /** Each setting as its key and default, with its help and range wrapped below. */
  static String plain(List<Setting<?>> settings) {
    StringBuilder text = new StringBuilder();
    for (Setting<?> setting : settings) {
      text.append(setting.key()).append(setting.defaultText().map(" = "::concat).orElse(""));
      int column = WIDTH;
      for (String word : (setting.help() + " Takes " + setting.allowed() + ".").split(" ", -1)) {
        boolean fits = column + 1 + word.length() <= WIDTH;
        text.append(fits ? " " : "\n" + INDENT).append(word);
        column = (fits ? column + 1 : INDENT.length()) + word.length();
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** A page with a table for each top-level section. */
  static String markdown(List<Setting<?>> settings) {
    Map<String, String> rowsBySection =
        settings.stream()
            .collect(
                Collectors.groupingBy(
                    SettingsText::section,
                    LinkedHashMap::new,
                    Collectors.mapping(SettingsText::row, Collectors.joining())));
    StringBuilder page = new StringBuilder(INTRODUCTION);
    rowsBySection.forEach(
        (section, rows) ->
            page.append(
                    "\n## "
                        + section
                        + "\n\n| Key | Default | Takes | Meaning |\n|---|---|---|---|\n")
                .append(rows));
    return page.toString();
  }

  private static String section(Setting<?> setting) {
    int dot = setting.key().indexOf('.');
    return dot < 0 ? "Top level" : setting.key().substring(0, dot);
  }

  private static String row(Setting<?> setting) {
    String byDefault =
        setting
            .defaultText()
            .filter(text -> !text.isEmpty())
            .map(text -> "`" + text + "`")
            .orElse("");
    String help = setting.help().replace("|", "\\|").replace("<", "&lt;");
    return "| "
        + String.join(" | ", "`" + setting.key() + "`", byDefault, setting.allowed(), help)
        + " |\n";
  }
}
