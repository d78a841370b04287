package org.cnoma.cli.authoring;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cnoma.plugins.PythonTemplate;
import org.cnoma.plugins.SchedulerTemplate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@SuppressWarnings("NullAway.Init")
@Command(
    name = "new-scheduler",
    description =
        "Write a working scheduler in Java or Python, to start from. An existing file is never replaced.",
    footer = {"", "Examples:", "  cnoma new-scheduler My", "  cnoma new-scheduler my_scheduler.py"})
final class NewSchedulerCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "NAME",
      description =
          "A Java class name, or a file name that ends in .py. It may start with a folder.")
  private String name = "";

  @Option(names = "--python", description = "Write NAME.py, which needs no library.")
  private boolean python;

  @Option(
      names = "--policy",
      description = "Write NAME.py as a policy on the observations of the Gymnasium environment.")
  private boolean policy;

  @Override
  public Integer call() throws IOException {
    Path file =
        python || policy || PythonTemplate.isNamedBy(name)
            ? PythonTemplate.write(name, policy)
            : SchedulerTemplate.write(name);
    PrintWriter out = spec.commandLine().getOut();
    out.println("Wrote " + file + ". Edit it, and compare it with others:");
    out.println(
        "  cnoma compare SCENARIO --schedulers proportional-fair," + file + " --runs 5 --out DIR");
    return 0;
  }
}
