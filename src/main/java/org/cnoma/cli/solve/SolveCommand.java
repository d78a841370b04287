package org.cnoma.cli.solve;

import java.nio.file.Path;
import org.cnoma.engine.Pairing;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Choices;
import org.cnoma.input.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * {@code cnoma solve}, which applies power control and pairing to gains from a file, without a
 * simulation.
 */
@Command(
    description = "Solves power control or pairing for the gains in a file, without simulating.",
    subcommands = {SolveCommand.Pairs.class, SolveCommand.Cells.class},
    footer = {
      "%nExamples:",
      "  cnoma solve pairs examples/solve/pairs.csv",
      "  cnoma solve cells examples/solve/cells.jsonl --pairing free"
    })
final class SolveCommand {
  private static final String UNITS =
      "%nPowers are in watts, gains are linear and relative to the noise, and rates are in"
          + " bit/s/Hz. The mode is hd, fd, hybrid or noma.";

  @Command(
      name = "pairs",
      description = {
        "Finds the best power split and relay power for each row of a table, and prints CSV.",
        "%nColumns: mode, bs_power, relay_budget, gain_strong, gain_weak, gain_d2d, gain_si,"
            + " min_rate_strong, min_rate_weak.",
        "Optional: id, relay_control (adaptive, fixed or always-relay), weight_strong,"
            + " weight_weak, sic_residual.",
        UNITS
      },
      footer = {"%nExample:", "  cnoma solve pairs examples/solve/pairs.csv"})
  @SuppressWarnings("NullAway.Init")
  static final class Pairs implements Runnable {
    @Spec private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A table with a row for each pair.")
    private Path file;

    @Override
    public void run() {
      PairFile.solve(file).printTo(spec.commandLine().getOut());
    }
  }

  @Command(
      name = "cells",
      description = {
        "Pairs the users of each cell in a file, and prints a line of JSON for each cell.",
        "%nKeys: mode, bs_power, relay_budget, min_rate, gains, si_gains, d2d_gains (a row for each"
            + " relaying user). relay_budget, min_rate and si_gains are one number, or a list with"
            + " one for each user.",
        "Optional: id, relay_control (adaptive, fixed or always-relay), sic_residual.",
        UNITS
      },
      footer = {"%nExample:", "  cnoma solve cells examples/solve/cells.jsonl --pairing free"})
  @SuppressWarnings("NullAway.Init")
  static final class Cells implements Runnable {
    @Spec private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A JSON object for each cell.")
    private Path file;

    @Option(
        names = "--pairing",
        paramLabel = "NAME",
        description = "median (the default), free, strongest-weakest, same-rank or random.")
    private String pairing = "median";

    @Option(names = "--seed", paramLabel = "N", description = "For random pairing; 1 by default.")
    private long seed = 1;

    @Override
    public void run() {
      Pairing chosen =
          Choices.parse(pairing, Pairing.class)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "--pairing: found "
                              + Words.quote(pairing)
                              + ", expected "
                              + Choices.allowed(Pairing.class)));
      CellFile.solve(file, chosen, seed).printTo(spec.commandLine().getOut());
    }
  }
}
