package org.cnoma.cli.authoring;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cnoma.cli.options.Overrides;
import org.cnoma.cli.terminal.Diagnostics;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@SuppressWarnings("NullAway.Init")
@Command(
    name = "settings",
    description = "List the settings with their defaults and ranges, or check those of a scenario.",
    footer = {
      "",
      "Examples:",
      "  cnoma settings relay",
      "  cnoma settings --of examples/paper-cell.yaml"
    })
final class SettingsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Overrides overrides;

  @Parameters(
      arity = "0..1",
      paramLabel = "WORD",
      description = "List only the keys that contain this word.")
  private String word = "";

  @Option(
      names = "--of",
      paramLabel = "SCENARIO",
      description =
          "Check a scenario without running it, and print it with every default filled in.")
  private @Nullable Path scenario;

  @Option(names = "--markdown", description = "Print the list in Markdown, as in docs/settings.md.")
  private boolean markdown;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    if (scenario == null ? !overrides.list().isEmpty() : markdown || !word.isEmpty()) {
      throw new BadInputException(
          "--set goes only with --of, and WORD and --markdown only without");
    }
    if (scenario != null) {
      Settings settings = Scenario.load(scenario, overrides.list()).settings();
      Diagnostics.tell(spec, settings);
      out.print(settings.resolvedYaml());
      return 0;
    }
    List<Setting<?>> chosen =
        Scenario.catalog().stream()
            .filter(setting -> Words.fold(setting.key()).contains(Words.fold(word)))
            .toList();
    if (chosen.isEmpty()) {
      throw new BadInputException("no key contains " + Words.quote(word));
    }
    out.print(markdown ? SettingsText.markdown(chosen) : SettingsText.plain(chosen));
    return 0;
  }
}
