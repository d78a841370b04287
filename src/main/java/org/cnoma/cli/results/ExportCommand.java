package org.cnoma.cli.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.cnoma.analysis.export.Database;
import org.cnoma.analysis.export.ExportFolder;
import org.cnoma.analysis.export.Ns3File;
import org.cnoma.cli.terminal.Diagnostics;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Choices;
import org.cnoma.input.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cnoma export}. */
@SuppressWarnings("NullAway.Init")
@Command(
    description = "Convert traces to Parquet or to ns-3's text files, and print the files' paths.",
    footer = {"", "Example:", "  cnoma export traces/hd --format ns3 --out for-ns3-scripts"})
final class ExportCommand implements Callable<Integer> {
  private enum Format {
    PARQUET,
    NS3,
    NS3_RLC,
    NS3_MAC,
    NS3_SINR
  }

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "DIR",
      description = "A run's folder; for Parquet also a sweep's or a comparison's.")
  private Path folder;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = {
        "parquet (the default): a file for each table.",
        "ns3-rlc: DlRlcStats.txt.",
        "ns3-mac: DlMacStats.txt, from traces.grants.",
        "ns3-sinr: DlRsrpSinrStats.txt, from traces.sinr.",
        "ns3: each of these three files for which the run has the trace."
      })
  private String format = "parquet";

  @Option(names = "--out", paramLabel = "FOLDER", description = "Where the files go. Default: DIR.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace existing files.")
  private boolean overwrite;

  @Override
  public Integer call() throws IOException {
    ExportFolder to =
        new ExportFolder(
            out != null ? out : folder, overwrite, command.commandLine().getOut()::println);
    Consumer<String> notes = note -> Diagnostics.warn(command, List.of(note));
    switch (Choices.parse(format, Format.class).orElseThrow(this::unknownFormat)) {
      case PARQUET -> Database.exportParquet(folder, to, notes);
      case NS3 -> Ns3File.export(folder, List.of(Ns3File.values()), to, notes);
      case NS3_RLC -> Ns3File.export(folder, List.of(Ns3File.RLC), to, notes);
      case NS3_MAC -> Ns3File.export(folder, List.of(Ns3File.MAC), to, notes);
      case NS3_SINR -> Ns3File.export(folder, List.of(Ns3File.SINR), to, notes);
    }
    return 0;
  }

  private BadInputException unknownFormat() {
    return new BadInputException(
        "--format: found " + Words.quote(format) + "; allowed: " + Choices.allowed(Format.class));
  }
}
