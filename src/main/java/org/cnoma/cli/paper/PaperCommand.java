package org.cnoma.cli.paper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cnoma.cli.terminal.Progress;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;
import org.cnoma.paper.Reproduction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cnoma paper}. */
@Command(
    name = "paper",
    description =
        "Run the experiments of figures 3 to 8 of Dinh et al., and write figures.csv, an SVG plot of each figure and index.html. docs/validation.md lists the assumptions.",
    footer = {"%nExample:", "  cnoma paper --figure 4 --trials 10000 --out traces/paper"})
@SuppressWarnings("NullAway.Init")
final class PaperCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out;

  @Option(
      names = "--figure",
      split = ",",
      paramLabel = "N",
      description = "Run only these figures, from 3 to 8.")
  private List<Integer> figures = new ArrayList<>();

  @Option(
      names = "--trials",
      paramLabel = "N",
      description =
          "Channel draws for each point (default: ${DEFAULT-VALUE}). The two solver baselines are slow and use fewer draws, which their plots state.")
  private String trials = "100000";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the draws (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads (default: one for each core). No result depends on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--overwrite", description = "Replace this command's earlier output in DIR.")
  private boolean overwrite;

  @Override
  public Integer call() throws IOException {
    long count =
        Numbers.parseWhole(trials)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--trials is "
                            + Words.quote(trials)
                            + "; it must be a whole number, such as 5000 or 1e5"));
    Reproduction reproduction = new Reproduction(figures, count, seed, threads);
    List<Path> files;
    try (Progress progress = Progress.start(command, "Experiments")) {
      files = reproduction.run(out, overwrite, progress::update);
    }
    files.forEach(command.commandLine().getOut()::println);
    return 0;
  }
}
