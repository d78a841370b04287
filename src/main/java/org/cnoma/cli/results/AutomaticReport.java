package org.cnoma.cli.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.cnoma.analysis.Report;
import org.cnoma.cli.terminal.Diagnostics;
import org.cnoma.input.BadInputException;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the report at the end of a run or a sweep. */
public final class AutomaticReport {
  private AutomaticReport() {}

  /**
   * Writes a folder's report and prints its path. A failure is only a warning, because the results
   * are already safe.
   */
  public static void write(CommandSpec command, Path folder) {
    try {
      Path page = Report.write(folder);
      command.commandLine().getOut().println("Report: " + page);
    } catch (IOException | UncheckedIOException | BadInputException e) {
      Diagnostics.warn(command, List.of("there is no report: " + e.getMessage()));
    }
  }
}
