package org.cnoma.cli.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.cnoma.campaign.sweep.Plan;
import org.cnoma.campaign.sweep.Study;
import org.cnoma.campaign.sweep.StudyFiles;
import org.cnoma.input.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cnoma study}. */
@SuppressWarnings("NullAway.Init")
@Command(
    description = {
      "Run the sweep or comparison that a study file describes, and draw its figures.",
      "Several studies run one after another, each into a folder in DIR that is named after its file.",
      "If you start it again, even with more values, schedulers or runs, it simulates only the missing runs."
    },
    footer = {
      "",
      "Examples:",
      "  cnoma study examples/studies/power.yaml --out traces/study",
      "  cnoma study examples/studies/cooperation --out traces/cooperation"
    })
final class StudyCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "STUDY",
      arity = "1..*",
      description = "A study's YAML file, or a folder of them.")
  private List<Path> given;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "The independent runs of each point, in place of the file's number.")
  private @Nullable Integer runs;

  @Spec private CommandSpec command;
  @Mixin private CampaignOptions campaign;

  @Override
  public Integer call() throws IOException {
    Map<Path, Path> folders = StudyFiles.withFolders(given, campaign.out());
    // Check all studies before the first starts, so that a fault in the last is not found hours
    // later.
    Map<Path, CampaignDriver.Opener> openers = new LinkedHashMap<>();
    for (Map.Entry<Path, Path> each : folders.entrySet()) {
      Study study = new Study(each.getKey());
      Plan plan = plan(study, each.getKey(), folders.size() > 1);
      openers.put(each.getKey(), () -> study.start(plan, each.getValue()));
    }
    int exitCode = 0;
    for (Map.Entry<Path, CampaignDriver.Opener> each : openers.entrySet()) {
      if (openers.size() > 1) {
        command.commandLine().getOut().println("Study: " + each.getKey());
      }
      exitCode = Math.max(exitCode, campaign.drive(each.getValue()));
      if (campaign.wasStopped()) {
        if (openers.size() > 1) {
          command.commandLine().getErr().println("The same command goes on with all the studies.");
        }
        break;
      }
    }
    return exitCode;
  }

  /** Checks one study. If there are several, the message of a fault says which study has it. */
  private Plan plan(Study study, Path file, boolean amongSeveral) throws IOException {
    try {
      return campaign.plan(study.request(campaign.overrides(), runs));
    } catch (BadInputException fault) {
      throw amongSeveral ? new BadInputException("in " + file + ":\n" + fault.getMessage()) : fault;
    }
  }
}
