package org.cnoma.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnoma.input.BadInputException;
import org.cnoma.input.TextInput;
import org.cnoma.scenario.RunSettings;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Setting;
import org.cnoma.state.AtomicFile;
import org.cnoma.trace.format.JsonFile;

/**
 * The inputs that determine a run's results: its resolved scenario and the files that it names.
 *
 * @param yaml the text of the folder's scenario.yaml
 * @param fileDigests the SHA-256 digests of {@code files}, in the same order
 */
record RunInputs(String yaml, List<Path> files, List<String> fileDigests) {
  static final String SCENARIO = "scenario.yaml";
  static final String FINGERPRINTS = "fingerprints.json";

  /** The keys that may change when a run is resumed. They affect no simulated TTI. */
  static final List<String> FREE_KEYS =
      Stream.of(RunSettings.DURATION, RunSettings.PRECISION, RunSettings.REPORT)
          .map(Setting::key)
          .toList();

  private static final int MAX_CHARS = 1 << 28;

  static RunInputs of(Scenario scenario) throws IOException {
    List<Path> files = scenario.settings().files();
    List<String> digests = new ArrayList<>();
    for (Path file : files) {
      digests.add(Fingerprints.of(file, scenario.settings().cache()));
    }
    return new RunInputs(scenario.settings().resolvedYaml(), files, digests);
  }

  /**
   * Checks that these are the inputs that the folder's run began with, and returns them with the
   * text of the folder's own scenario.
   *
   * @throws BadInputException if they are not that run's inputs
   */
  RunInputs verified(Path folder, Run.Options options) {
    JsonFile known;
    RunInputs candidate;
    try {
      known = JsonFile.read(folder.resolve(FINGERPRINTS));
      candidate = known.text("scenario").equals(scenarioDigest()) ? this : withStoredText(folder);
    } catch (BadInputException damage) {
      return verifiedByCheckpoint(folder, options, damage);
    }
    candidate.check(folder, known);
    return candidate;
  }

  /**
   * Verifies the inputs when fingerprints.json is damaged. A checkpoint also holds their digest,
   * although that cannot show which input has changed.
   */
  private RunInputs verifiedByCheckpoint(
      Path folder, Run.Options options, BadInputException damage) {
    for (RunInputs candidate : List.of(this, withStoredText(folder))) {
      if (CheckpointWriter.files(folder).stream()
          .anyMatch(file -> Checkpoint.belongsTo(file, candidate.digest()))) {
        options.notices().accept(damage.getMessage() + ". It is written anew.");
        return candidate;
      }
    }
    if (!options.mayRestart()) {
      throw Restorer.refusal(
          folder,
          List.of(
              damage.getMessage()
                  + ", and no checkpoint shows that the run's scenario and input files are"
                  + " still the same"));
    }
    return withStoredText(folder);
  }

  /**
   * These inputs with the folder's own scenario text, in which only the {@link #FREE_KEYS} are
   * updated. Resolving the scenario again would change its text, and so its digest, if input files
   * have moved or a later release has more settings.
   */
  private RunInputs withStoredText(Path folder) {
    List<String> fresh = new ArrayList<>(yaml.lines().filter(RunInputs::isFree).toList());
    List<String> lines = new ArrayList<>();
    for (String line : TextInput.readAll(folder.resolve(SCENARIO), MAX_CHARS).lines().toList()) {
      if (line.isBlank() || line.strip().startsWith("#")) {
        continue;
      }
      if (!isFree(line)) {
        lines.add(line);
      } else if (!fresh.isEmpty()) {
        lines.add(fresh.remove(0));
      }
    }
    lines.addAll(fresh);
    return new RunInputs(String.join("\n", lines) + "\n", files, fileDigests);
  }

  /** One digest of all inputs, which ties a checkpoint to its run. */
  String digest() {
    return Fingerprints.of(scenarioDigest() + String.join("", fileDigests));
  }

  void write(Path folder) throws IOException {
    AtomicFile.write(
        folder.resolve(FINGERPRINTS),
        JsonFile.format(
            json -> {
              json.writeStringField("scenario", scenarioDigest());
              for (int i = 0; i < files.size(); i++) {
                json.writeStringField(keyOfFile(i), fileDigests.get(i));
              }
            }));
    AtomicFile.write(folder.resolve(SCENARIO), yaml);
  }

  private void check(Path folder, JsonFile known) {
    List<String> faults = new ArrayList<>();
    if (!known.text("scenario").equals(scenarioDigest())) {
      faults.add(
          folder.resolve(SCENARIO)
              + ": has changed since the run began; only "
              + String.join(", ", FREE_KEYS)
              + " may. Undo the change, or start a new run");
    } else {
      for (int i = 0; i < files.size(); i++) {
        if (!known.text(keyOfFile(i)).equals(fileDigests.get(i))) {
          faults.add(
              files.get(i)
                  + ": has changed since the run began. Put the old file back, or start a new run");
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new BadInputException(faults);
    }
  }

  private String scenarioDigest() {
    return Fingerprints.of(
        yaml.lines().filter(line -> !isFree(line)).collect(Collectors.joining("\n")));
  }

  private static String keyOfFile(int index) {
    return "file_" + (index + 1);
  }

  private static boolean isFree(String line) {
    return FREE_KEYS.stream().anyMatch(key -> line.startsWith(key + ":"));
  }
}
