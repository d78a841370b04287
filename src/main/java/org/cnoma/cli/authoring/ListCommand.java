package org.cnoma.cli.authoring;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cnoma.input.Words;
import org.cnoma.plugins.PluginClass;
import org.cnoma.plugins.PluginFiles;
import org.cnoma.plugins.PluginKind;
import org.cnoma.plugins.SchedulerChoice;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Help.ColorScheme;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@SuppressWarnings("NullAway.Init")
@Command(
    name = "list",
    description = "List the schedulers, or the plug-ins of a file, with their settings.",
    footer = {"", "Examples:", "  cnoma list", "  cnoma list examples/schedulers/AlphaFair.java"})
final class ListCommand implements Callable<Integer> {
  private static final int NAME_WIDTH = 29;
  private static final int TEXT_WIDTH = 70;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description =
          "Explain only this scheduler or plug-in file. A plug-in's code is run to find its settings.")
  private @Nullable String scheduler;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    List<Entry> entries = scheduler == null ? all() : named(scheduler);
    TextTable table =
        TextTable.forColumns(
            new ColorScheme.Builder(Ansi.OFF).build(),
            new Column(NAME_WIDTH, 0, Column.Overflow.SPAN),
            new Column(TEXT_WIDTH, 0, Column.Overflow.WRAP));
    table.indentWrappedLines = 0;
    for (Entry entry : entries) {
      table.addRowValues(entry.name(), entry.description());
      for (Setting<?> setting : entry.settings()) {
        table.addRowValues("  " + setting.key(), values(setting));
        if (scheduler != null) {
          table.addRowValues("", setting.help());
        }
      }
    }
    out.print(table);
    if (scheduler == null) {
      out.println();
      out.println("'cnoma list NAME' explains the settings. scheduler.name also takes a plug-in:");
      out.println("My.java, my.jar or agent.py. 'cnoma new-scheduler My' writes one.");
    }
    return 0;
  }

  private record Entry(String name, String description, List<Setting<?>> settings) {
    static Entry of(SchedulerChoice choice) {
      return new Entry(choice.name(), choice.description(), choice.settings());
    }

    static Entry of(PluginClass plugin) {
      return plugin.kind() == PluginKind.SCHEDULER
          ? of(SchedulerChoice.of(plugin))
          : new Entry(
              plugin.name(),
              ("For " + plugin.kind().key() + ". " + plugin.description()).strip(),
              plugin.settings());
    }
  }

  private static List<Entry> all() {
    return Stream.concat(
            SchedulerChoice.all().stream().map(Entry::of),
            PluginFiles.modelsOnClassPath().stream().map(Entry::of))
        .toList();
  }

  private static List<Entry> named(String name) {
    List<PluginClass> plugins =
        PluginFiles.isJava(name)
            ? PluginFiles.all(Path.of(name))
            : PluginFiles.modelsOnClassPath().stream()
                .filter(plugin -> Words.fold(plugin.name()).equals(Words.fold(name)))
                .toList();
    return plugins.isEmpty()
        ? scheduler(name).stream().map(Entry::of).toList()
        : plugins.stream().map(Entry::of).toList();
  }

  private static List<SchedulerChoice> scheduler(String name) {
    Settings settings = Settings.parse("{}").with(List.of("scheduler.name=" + name));
    List<SchedulerChoice> found = SchedulerChoice.named(settings).stream().toList();
    settings.finish(SchedulerChoice.SETTINGS);
    return found;
  }

  private static String values(Setting<?> setting) {
    return setting.allowed() + setting.defaultText().map(text -> "; default " + text).orElse("");
  }
}
