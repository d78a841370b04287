package org.cnoma.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The commands. Each holds the name of its class as a string, so that only the class of the command
 * in use is loaded.
 */
enum Subcommand {
  RUN("run.RunCommand", "Simulate a scenario and write its traces."),
  RESUME("run.ResumeCommand", "Finish or extend a run or a sweep."),
  SWEEP("sweep.SweepCommand", "Run a scenario over a grid of settings."),
  COMPARE("sweep.CompareCommand", "Compare schedulers on identical channels and arrivals."),
  STUDY("sweep.StudyCommand", "Run a study file and draw its figures."),
  ANALYZE("results.AnalyzeCommand", "Print the statistics of a run."),
  REPORT("results.ReportCommand", "Write the charts of a run, sweep or comparison."),
  PLOT("results.PlotCommand", "Write the charts of a run or a sweep as SVG and CSV files."),
  QUERY("results.QueryCommand", "Run SQL over traces."),
  EXPORT("results.ExportCommand", "Convert traces to Parquet or to ns-3's formats."),
  SOLVE("solve.SolveCommand", "Solve power control or pairing for gains in a file."),
  PAPER("paper.PaperCommand", "Reproduce the figures of the paper."),
  NEW_SCHEDULER("authoring.NewSchedulerCommand", "Write a working scheduler to start from."),
  LIST("authoring.ListCommand", "List the schedulers and their settings."),
  SETTINGS("authoring.SettingsCommand", "List the settings of a scenario."),
  SCHEMA("authoring.SchemaCommand", "Print a JSON Schema of scenario files, for editors."),
  SERVE("serve.ServeCommand", "Serve the Python package, which starts this command itself."),
  COMPLETION("CompletionCommand", "Print a completion script for bash and zsh.");

  private final String className;
  private final String summary;

  Subcommand(String className, String summary) {
    this.className = className;
    this.summary = summary;
  }

  static @Nullable Subcommand named(String word) {
    for (Subcommand command : values()) {
      if (command.word().equals(word)) {
        return command;
      }
    }
    return null;
  }

  /**
   * The text of {@code cnoma --help}. It avoids picocli and {@code String.format}, which are slow
   * to load.
   */
  static String overview() {
    StringBuilder text = new StringBuilder("Usage: cnoma COMMAND [ARGUMENTS]\n");
    text.append("Simulates cooperative NOMA downlinks.\n\nCommands:\n");
    for (Subcommand command : values()) {
      text.append("  ").append(command.word()).append(" ".repeat(15 - command.word().length()));
      text.append(command.summary).append('\n');
    }
    return text.append(
            """

            Options:
              -h, --help     Show this help. After a command, show that command's help.
              -V, --version  Show the version.
              --verbose      Log more, and show the stack trace of a failure.

            Exit code: 0 for success, 2 for bad input, 1 for any other failure.

            Example:
              cnoma run examples/paper-cell.yaml --set scheduler.mode=hd
            """)
        .toString();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Class<?> load() {
    try {
      return Class.forName("org.cnoma.cli.".concat(className));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("this build lacks the command " + word(), e);
    }
  }
}
