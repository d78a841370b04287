package org.cnoma.campaign.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.cnoma.campaign.AtomicFile;
import org.cnoma.campaign.Run;
import org.cnoma.campaign.RunResult;
import org.cnoma.input.Numbers;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Settings;
import org.cnoma.trace.JsonFile;
import org.cnoma.trace.Summary;

/**
 * One run of one point. It can be sent to another machine.
 *
 * @param folder its run folder, from the campaign's folder
 */
record Job(String folder, String yaml, long run, long ttis) implements Serializable {
  private static final String TIMING = "timing.json";
  private static final String DECISION_NS = "decision_ns";

  static boolean finished(Path runFolder) {
    return Files.exists(runFolder.resolve(Summary.FILE));
  }

  /** The mean wall time of a decision in a finished run, if it was measured. */
  static OptionalDouble decisionNanos(Path runFolder) {
    Path file = runFolder.resolve(TIMING);
    return Files.exists(file)
        ? OptionalDouble.of(JsonFile.read(file).number(DECISION_NS).doubleValue())
        : OptionalDouble.empty();
  }

  /** Starts or resumes the run, with its input files where {@code inputs} finds them. */
  void runIn(Path runFolder, Run runner, UnaryOperator<Path> inputs) throws IOException {
    if (finished(runFolder)) {
      return;
    }
    Scenario scenario =
        Scenario.read(Settings.parse(yaml).with(List.of("run=" + run)).withFiles(inputs));
    RunResult result =
        Files.exists(runFolder)
            ? runner.resume(scenario, runFolder)
            : runner.start(scenario, runFolder);
    if (result.finished() && result.decisionNanos().isPresent()) {
      String nanos = Numbers.format(result.decisionNanos().getAsDouble());
      AtomicFile.write(
          runFolder.resolve(TIMING),
          JsonFile.format(
              json -> {
                json.writeFieldName(DECISION_NS);
                json.writeNumber(nanos);
              }));
    }
  }

  /** A failure in one line or a few, for the list of failed runs. */
  static String describe(Throwable failure) {
    boolean ours = failure.getClass().getName().startsWith("org.cnoma.");
    return ours && failure.getMessage() != null
        ? String.valueOf(failure.getMessage())
        : failure.toString();
  }
}
