package org.cnoma.cli.results;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cnoma.analysis.stats.Analysis;
import org.cnoma.analysis.stats.AnalysisJson;
import org.cnoma.analysis.stats.Analyzer;
import org.cnoma.cli.terminal.Diagnostics;
import org.cnoma.input.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cnoma analyze}. */
@SuppressWarnings("NullAway.Init")
@Command(
    description = {
      "Print the statistics of a finished, running or interrupted run, from its traces.",
      "They cover throughput, fairness, violations, delays, modes and relaying."
    },
    footer = {"", "Example:", "  cnoma analyze traces/hd --from 2s --to 8s --cell 0"})
final class AnalyzeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "DIR",
      description = "A run's folder, or the RLC or PDCP statistics of ns-3 or 5G-LENA.")
  private Path source;

  @Option(names = "--json", description = "Print everything as JSON, with summary.json's keys.")
  private boolean json;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "The most rows that a table shows; --json shows all. Default: 20.")
  private int top = 20;

  @Mixin private FilterOptions part;

  @Override
  public Integer call() throws IOException {
    if (top < 1) {
      throw new BadInputException("--top: found " + top + "; allowed: 1 or more");
    }
    Analysis analysis = Analyzer.analyze(source, part.filter());
    Diagnostics.warn(command, analysis.notes());
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      AnalysisJson.print(analysis, out);
    } else {
      out.print(AnalysisText.of(analysis, top));
    }
    out.flush();
    return 0;
  }
}
