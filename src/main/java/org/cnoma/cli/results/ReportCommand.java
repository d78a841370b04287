package org.cnoma.cli.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cnoma.analysis.page.ReportPage;
import org.cnoma.cli.terminal.Diagnostics;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cnoma report}. */
@SuppressWarnings("NullAway.Init")
@Command(
    description = "Write the charts of a run, sweep or comparison as one page that works offline.",
    footer = {"", "Example:", "  cnoma report traces/hd --with ns3/DlRlcStats.txt"})
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "DIR",
      description = "The folder of a run, sweep or comparison, or ns-3's RLC or PDCP statistics.")
  private Path source;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The file to write. Default: report.html in DIR.")
  private @Nullable Path out;

  @Option(
      names = "--with",
      paramLabel = "OTHER",
      description =
          "Another run, or a statistics file of ns-3, to show beside this one. Repeatable.")
  private List<Path> beside = new ArrayList<>();

  @Mixin private FilterOptions part;

  @Override
  public Integer call() throws IOException {
    ReportPage page = ReportPage.of(source, part.filter(), beside);
    Diagnostics.warn(command, page.notes());
    command
        .commandLine()
        .getOut()
        .println(page.writeTo(out != null ? out : ReportPage.defaultFile(source)));
    return 0;
  }
}
