package org.cnoma.campaign.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.apache.logging.log4j.ThreadContext;
import org.cnoma.campaign.FolderLock;
import org.cnoma.campaign.Run;
import org.cnoma.input.BadInputException;
import org.cnoma.input.InputCache;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Settings;
import org.cnoma.trace.Summary;

/**
 * One run of one point. It can be sent to another machine.
 *
 * @param folder the run's folder, relative to the campaign's folder
 */
record Job(String folder, String yaml, long run, long ttis) implements Serializable {
  private static final int LOCK_POLL_MILLIS = 200;

  static boolean finished(Path runFolder) {
    return summaryOf(runFolder).isPresent();
  }

  /** A run whose summary is damaged counts as unfinished, so that resuming writes it anew. */
  static Optional<Summary> summaryOf(Path runFolder) {
    Path file = runFolder.resolve(Summary.FILE);
    try {
      return Files.exists(file) ? Optional.of(Summary.read(file)) : Optional.empty();
    } catch (BadInputException damaged) {
      return Optional.empty();
    }
  }

  /** Starts or resumes the run, with its input files where {@code inputs} finds them. */
  void runIn(Path runFolder, Run runner, UnaryOperator<Path> inputs, InputCache cache)
      throws IOException {
    if (finished(runFolder)) {
      return;
    }
    Settings settings = Settings.parse(yaml).asStored().with(List.of("run=" + run));
    Scenario scenario = Scenario.read(settings.withFiles(inputs).withCache(cache));
    // The runs of a sweep log in parallel, so each line names its run.
    ThreadContext.put("run", folder);
    try {
      runner.finish(scenario, runFolder);
    } finally {
      ThreadContext.remove("run");
    }
  }

  /**
   * As {@link #runIn}, but waits while another process has locked the folder. On a cluster, that
   * process is an earlier attempt at the same job, and may still finish it.
   */
  void runWhenFree(
      Path runFolder,
      Run runner,
      UnaryOperator<Path> inputs,
      InputCache cache,
      BooleanSupplier stop)
      throws IOException, InterruptedException {
    while (!stop.getAsBoolean()) {
      if (inUse(runFolder)) {
        Thread.sleep(LOCK_POLL_MILLIS);
        continue;
      }
      try {
        runIn(runFolder, runner, inputs, cache);
        return;
      } catch (BadInputException refusal) {
        if (!inUse(runFolder) && !finished(runFolder)) {
          throw refusal;
        }
      }
    }
  }

  private static boolean inUse(Path runFolder) throws IOException {
    try {
      if (Files.exists(runFolder.resolve(FolderLock.FILE))) {
        FolderLock.acquire(runFolder).close();
      }
      return false;
    } catch (BadInputException locked) {
      return true;
    }
  }
}
