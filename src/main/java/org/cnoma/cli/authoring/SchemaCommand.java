package org.cnoma.cli.authoring;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cnoma.plugins.PluginFiles;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Schema;
import org.cnoma.settings.Setting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@SuppressWarnings("NullAway.Init")
@Command(
    name = "schema",
    description = "Print a JSON Schema with which an editor completes and checks scenario files.",
    footer = {
      "",
      "Examples:",
      "  cnoma schema > cnoma.schema.json",
      "  cnoma schema MyChannel.java > cnoma.schema.json",
      "and, as the first line of a scenario:",
      "  # yaml-language-server: $$schema=cnoma.schema.json"
    })
final class SchemaCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..*",
      paramLabel = "PLUGIN",
      description =
          "Add the settings of these source files or jars. Their code is run to find the settings.")
  private List<Path> plugins = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    List<Setting<?>> catalog = new ArrayList<>(Scenario.catalog());
    for (Path file : plugins) {
      PluginFiles.all(file).forEach(plugin -> catalog.addAll(plugin.settings()));
    }
    Schema.write(catalog, spec.commandLine().getOut());
    return 0;
  }
}
