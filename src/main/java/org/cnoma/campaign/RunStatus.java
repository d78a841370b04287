package org.cnoma.campaign;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.state.AtomicFile;
import org.cnoma.trace.format.JsonFile;

/** run.json: the facts of a run that depend on the wall clock and the machine. */
final class RunStatus {
  /** A run that was killed stays {@code RUNNING}. */
  enum State {
    RUNNING,
    INTERRUPTED,
    FAILED,
    FINISHED
  }

  /** The facts that outlast a session, which is one process's work on the run. */
  private record History(String started, String startedIn, long sessions, long wallMillis) {}

  private static final String FILE = "run.json";
  private static final String DECISION_NS = "decision_ns";

  private final Path folder;
  private final History history;
  private final long startNanos = System.nanoTime();

  RunStatus(Path folder) {
    this.folder = folder;
    this.history =
        read(folder).orElseGet(() -> new History(now(), absolute(folder).toString(), 0, 0));
  }

  /**
   * Finds an input file. If it is no longer at its stored path, it may have moved together with the
   * run's folder.
   */
  static Path locate(Path folder, Path input) {
    Optional<Path> origin = read(folder).map(history -> Path.of(history.startedIn()));
    if (input.toFile().exists()
        || origin.isEmpty()
        || !Objects.equals(origin.get().getRoot(), input.getRoot())) {
      return input;
    }
    Path moved = absolute(folder).resolve(origin.get().relativize(input)).normalize();
    return moved.toFile().exists() ? moved : input;
  }

  /** Whether the last session reached the run's end. */
  static boolean finished(Path folder) {
    try {
      return JsonFile.read(folder.resolve(FILE))
          .text("state")
          .equalsIgnoreCase(State.FINISHED.name());
    } catch (BadInputException absentOrDamaged) {
      return false;
    }
  }

  static OptionalDouble decisionNanos(Path folder) {
    try {
      return JsonFile.read(folder.resolve(FILE)).findNumber(DECISION_NS).stream()
          .mapToDouble(BigDecimal::doubleValue)
          .findFirst();
    } catch (BadInputException absentOrDamaged) {
      return OptionalDouble.empty();
    }
  }

  void write(State state, long ttisDone) throws IOException {
    write(state, ttisDone, OptionalDouble.empty());
  }

  void write(State state, long ttisDone, OptionalDouble decisionNanos) throws IOException {
    long wallMillis = history.wallMillis() + (System.nanoTime() - startNanos) / 1_000_000;
    AtomicFile.write(
        folder.resolve(FILE),
        JsonFile.format(
            json -> {
              json.writeStringField("state", state.name().toLowerCase(Locale.ROOT));
              json.writeNumberField("ttis_done", ttisDone);
              json.writeStringField("started", history.started());
              json.writeStringField("started_in", history.startedIn());
              json.writeStringField("updated", now());
              json.writeNumberField("sittings", history.sessions() + 1);
              json.writeNumberField("wall_ms", wallMillis);
              if (decisionNanos.isPresent()) {
                json.writeFieldName(DECISION_NS);
                json.writeNumber(Numbers.format(decisionNanos.getAsDouble()));
              }
              json.writeStringField(
                  "cnoma", RunStatus.class.getPackage().getImplementationVersion());
              json.writeStringField("java", Runtime.version().toString());
            }));
  }

  private static Optional<History> read(Path folder) {
    try {
      JsonFile json = JsonFile.read(folder.resolve(FILE));
      return Optional.of(
          new History(
              json.text("started"),
              json.text("started_in"),
              json.number("sittings").longValue(),
              json.number("wall_ms").longValue()));
    } catch (BadInputException absentOrDamaged) {
      // No result depends on this file, so its loss must not stop a run.
      return Optional.empty();
    }
  }

  private static Path absolute(Path folder) {
    return folder.toAbsolutePath().normalize();
  }

  private static String now() {
    return Instant.ofEpochSecond(Instant.now().getEpochSecond()).toString();
  }
}
