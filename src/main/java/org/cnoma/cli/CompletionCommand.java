package org.cnoma.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@SuppressWarnings("NullAway.Init")
@Command(
    name = "completion",
    description = "Print a script that completes cnoma's commands and options in bash and zsh.",
    footer = {"", "Example:", "  source <(cnoma completion)"})
final class CompletionCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    CommandLine all =
        new CommandLine(CommandSpec.create().name("cnoma").mixinStandardHelpOptions(true));
    for (Subcommand command : Subcommand.values()) {
      all.addSubcommand(command.word(), Parser.of(command).setCommandName(command.word()));
    }
    spec.commandLine().getOut().print(AutoComplete.bash("cnoma", all));
    return 0;
  }
}
