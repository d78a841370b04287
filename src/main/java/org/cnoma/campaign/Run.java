package org.cnoma.campaign;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.cnoma.input.BadInputException;
import org.cnoma.input.InputCache;
import org.cnoma.input.Internal;
import org.cnoma.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Runs scenarios, into a folder or in memory. It is immutable, and threads may share it.
 *
 * <pre>{@code
 * Scenario scenario = Scenario.load(Path.of("examples/paper-cell.yaml"), List.of());
 * Summary summary = new Run().start(scenario, Path.of("traces/first")).summary();
 * }</pre>
 *
 * <p>Its methods throw {@link BadInputException} for a folder or an input that will not do, {@link
 * org.cnoma.mac.SchedulerException} when a scheduler fails, and {@link UncheckedIOException} when
 * the disk does. A plug-in for the channel or the traffic fails with a {@link RuntimeException}
 * that names it. The folder can be resumed after each.
 */
public final class Run {
  /** Is told a run's progress every few milliseconds, on the run's own thread. */
  @FunctionalInterface
  public interface Progress {
    /** A run with a precision may end before {@code ttis}. */
    void update(long ttisDone, long ttis);
  }

  /**
   * The options, none of which changes a result. A negative {@code checkpointNanos} switches
   * checkpoints off.
   */
  record Options(
      long checkpointNanos,
      Progress progress,
      BooleanSupplier stop,
      Consumer<String> notices,
      boolean timed,
      boolean mayRestart,
      int threads,
      @Nullable OpenRuns open) {}

  /** A copy of the options, in which one is being changed. */
  private final class Draft {
    long checkpointNanos = options.checkpointNanos();
    Progress progress = options.progress();
    BooleanSupplier stop = options.stop();
    Consumer<String> notices = options.notices();
    boolean timed = options.timed();
    boolean mayRestart = options.mayRestart();
    int threads = options.threads();
    @Nullable OpenRuns open = options.open();

    Options finish() {
      return new Options(
          checkpointNanos, progress, stop, notices, timed, mayRestart, threads, open);
    }
  }

  private final Options options;

  /** Runs with a checkpoint every 30 s, and logs its notices. */
  public Run() {
    this(
        new Options(
            30_000_000_000L, (done, all) -> {}, () -> false, Run::log, false, false, 1, null));
  }

  private Run(Options options) {
    this.options = options;
  }

  /** Sets the wall time between checkpoints. */
  public Run checkpointEvery(Duration period) {
    if (period.isNegative()) {
      throw new IllegalArgumentException("the time between checkpoints is negative: " + period);
    }
    return checkpointNanos(period.toNanos());
  }

  /** Writes no checkpoint at all, so that resuming or extending starts from the first TTI. */
  public Run withoutCheckpoints() {
    return checkpointNanos(-1);
  }

  /** Reports progress. */
  public Run progress(Progress progress) {
    return with(draft -> draft.progress = progress);
  }

  /**
   * Polls {@code stop} every few milliseconds. Once it is true, the run writes a checkpoint and
   * returns.
   */
  public Run stopWhen(BooleanSupplier stop) {
    return with(draft -> draft.stop = stop);
  }

  /** Sends notices for the user, such as that a checkpoint was damaged, to this consumer. */
  public Run notices(Consumer<String> notices) {
    return with(draft -> draft.notices = notices);
  }

  /** Measures {@link RunResult#decisionNanos}. */
  public Run timeDecisions() {
    return with(draft -> draft.timed = true);
  }

  /**
   * Lets {@link #resume} simulate a run again from its first TTI, and replace its traces, if it
   * cannot go on from any of its checkpoints. Otherwise such a folder is refused and left as it is.
   */
  public Run allowRestart() {
    return with(draft -> draft.mayRestart = true);
  }

  /**
   * Runs the cells of a run in parallel on this many threads. The default is 1. With 0, the number
   * is chosen for the size of the network and the machine. No result depends on the number.
   */
  public Run threads(int threads) {
    if (threads < 0) {
      throw new IllegalArgumentException("the number of threads is negative: " + threads);
    }
    return with(draft -> draft.threads = threads);
  }

  /** Keeps a list of the unfinished runs up to date, for another thread to read. */
  @Internal
  public Run listedIn(OpenRuns open) {
    return with(draft -> draft.open = open);
  }

  /** Runs without writing any files. The summary is the same as that of a run into a folder. */
  public RunResult inMemory(Scenario scenario) {
    try (Simulation simulation = beginInMemory(scenario)) {
      while (simulation.goesOn()) {
        simulation.step(Long.MAX_VALUE);
      }
      return simulation.result();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A simulation with no files, at its first TTI. */
  Simulation beginInMemory(Scenario scenario) {
    Simulation simulation = new Simulation(scenario, options);
    simulation.recordInMemory();
    return simulation;
  }

  /** Runs into a folder that is new or empty. */
  public RunResult start(Scenario scenario, Path folder) {
    return RunSession.start(scenario, new RunFolder(folder), options);
  }

  /** Finishes the run in a folder. The files come out as those of an unbroken run. */
  public RunResult resume(Path folder) {
    return resume(folder, List.of());
  }

  /**
   * Finishes or extends the run in a folder.
   *
   * @param overrides changes such as {@code duration=1h}. Only {@code duration}, {@code precision}
   *     and {@code report} may change.
   */
  public RunResult resume(Path folder, List<String> overrides) {
    return resumeAs(scenarioOf(folder, overrides), folder);
  }

  /** The scenario with which {@link #resume(Path, List)} would go on. */
  @Internal
  public static Scenario scenarioOf(Path folder, List<String> overrides) {
    return new RunFolder(folder).loadScenario(overrides, new InputCache());
  }

  /** Resumes with what {@link #scenarioOf} gave. */
  @Internal
  public RunResult resumeAs(Scenario loaded, Path folder) {
    return RunSession.resume(loaded, new RunFolder(folder), options);
  }

  /** Starts a scenario, or resumes it if the folder has begun it. Any other run is refused. */
  @Internal
  public RunResult finish(Scenario scenario, Path folder) {
    if (!new RunFolder(folder).holdsRun()) {
      return start(scenario, folder);
    }
    // Both scenarios are resolved again, since input files may have moved and a later release may
    // have more settings.
    InputCache cache = scenario.settings().cache();
    String begun = new RunFolder(folder).loadScenario(List.of(), cache).settings().resolvedYaml();
    if (!begun.equals(scenario.settings().resolvedYaml())) {
      throw new BadInputException(
          folder + ": holds a run with other settings. Move it away, or delete it");
    }
    return resumeAs(scenario, folder);
  }

  /** The mean wall time of a decision in a folder's last session, if that was measured. */
  @Internal
  public static OptionalDouble decisionNanosOf(Path folder) {
    return RunStatus.decisionNanos(folder);
  }

  /** The command that finishes the job in a folder, as a shell takes it. */
  @Internal
  public static String resumeCommand(Path folder) {
    String name = folder.toString();
    boolean plain = name.matches("[\\w./:+=,@\\\\-]+");
    return "cnoma resume " + (plain ? name : "'" + name.replace("'", "'\\''") + "'");
  }

  private Run checkpointNanos(long nanos) {
    return with(draft -> draft.checkpointNanos = nanos);
  }

  private Run with(Consumer<Draft> change) {
    Draft draft = new Draft();
    change.accept(draft);
    return new Run(draft.finish());
  }

  private static void log(String notice) {
    LogManager.getLogger(Run.class).warn(notice);
  }
}
