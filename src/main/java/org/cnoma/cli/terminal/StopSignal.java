package org.cnoma.cli.terminal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cnoma.campaign.OpenRuns;
import org.cnoma.campaign.Run;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop, and delays the JVM's exit until this object is
 * closed. The process then ends with the signal's usual code, 130 or 143.
 *
 * <p>A run sees the request between two TTIs. If it has not stopped after a few seconds, the
 * process ends anyway. The run's folder is then as after a crash, and resumes from its last
 * checkpoint.
 */
public final class StopSignal implements BooleanSupplier, AutoCloseable {
  private static final long GRACE_SECONDS = 4;

  /** The longest wait for a checkpoint, so that a disk that hangs cannot keep the process alive. */
  private static final long MAX_SAVING_SECONDS = 60;

  /** The time for the command to print a failure on its way out. */
  private static final long LAST_WORDS_MILLIS = 200;

  private static final String EXIT = Runtime.class.getName() + "exit";
  private static final String MAIN = "org.cnoma.cli.Main";

  private final Thread command = Thread.currentThread();
  private final Thread hook = new Thread(this::hold, "cnoma-stop");
  private final CountDownLatch closed = new CountDownLatch(1);
  private final OpenRuns runs = new OpenRuns();

  /**
   * The child processes that existed before the run, such as the launcher's filter. They are never
   * killed.
   */
  private final List<ProcessHandle> inheritedProcesses =
      ProcessHandle.current().children().toList();

  private final PrintWriter err;
  private volatile @Nullable Path folder;
  private volatile boolean signalled;

  public StopSignal(PrintWriter err) {
    this.err = err;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** The same runner, whose runs now tell this object about their checkpoints. */
  public Run watch(Run runner) {
    return runner.listedIn(runs);
  }

  /** Names the folder that {@code cnoma resume} would take. */
  public void worksIn(Path folder) {
    this.folder = folder;
  }

  /** Tells the user how to resume, after all runs have stopped cleanly between two TTIs. */
  public void tellStopped() {
    tell("Stopped, with nothing lost.");
  }

  private void tell(String opening) {
    Path resumable = folder;
    runs.resumePoints().forEach(err::println);
    err.println(
        opening
            + (resumable != null && Files.isDirectory(resumable)
                ? " Go on with: " + Run.resumeCommand(resumable)
                : ""));
  }

  /** Whether a signal has come. */
  @Override
  public boolean getAsBoolean() {
    return signalled;
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      signalled = true;
    }
  }

  /** The shutdown hook. The JVM exits when it returns. */
  private void hold() {
    Thread.getAllStackTraces().values().forEach(StopSignal::failIfExiting);
    signalled = true;
    try {
      if (awaitClose()) {
        command.join(LAST_WORDS_MILLIS);
      } else {
        abandon();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Waits for the command to stop, and returns whether it did. The wait is {@link #GRACE_SECONDS}.
   * While a checkpoint is being written, it is twice that, or a tenth of the wall time that the
   * checkpoint saves if that is longer, up to {@link #MAX_SAVING_SECONDS}.
   */
  private boolean awaitClose() throws InterruptedException {
    for (long waited = GRACE_SECONDS;
        !closed.await(GRACE_SECONDS, TimeUnit.SECONDS);
        waited += GRACE_SECONDS) {
      long workNanos = runs.workBeingSavedNanos();
      long worthSeconds =
          Math.max(2 * GRACE_SECONDS, TimeUnit.NANOSECONDS.toSeconds(workNanos) / 10);
      if (workNanos < 0 || waited >= Math.min(worthSeconds, MAX_SAVING_SECONDS)) {
        return false;
      } else if (waited == GRACE_SECONDS) {
        endProgressLine();
        err.println("Stopping once the checkpoint is written.");
      }
    }
    return true;
  }

  private void abandon() {
    endProgressLine();
    tell("Stopped without waiting, so the work since the last checkpoint will be done again.");
    // A scheduler in another process may be what hangs, and it must not outlive this one.
    ProcessHandle.current()
        .children()
        .filter(child -> !inheritedProcesses.contains(child))
        .flatMap(child -> Stream.concat(child.descendants(), Stream.of(child)))
        .toList()
        .forEach(ProcessHandle::destroyForcibly);
  }

  private void endProgressLine() {
    if (Boolean.getBoolean(Progress.TERMINAL)) {
      err.println();
    }
  }

  /**
   * Ends the process with a failure if this stack shows a plug-in calling {@code System.exit}. Its
   * run could never stop cleanly, and the plug-in's exit code of 0 would look like success.
   */
  private static void failIfExiting(StackTraceElement[] stack) {
    Arrays.stream(stack)
        .dropWhile(frame -> !(frame.getClassName() + frame.getMethodName()).equals(EXIT))
        .filter(frame -> frame.getModuleName() == null)
        .findFirst()
        .filter(caller -> !caller.getClassName().equals(MAIN))
        .ifPresent(
            caller -> {
              System.err.println(
                  ("error: " + caller.getFileName() + ":" + caller.getLineNumber())
                      + " called System.exit in mid-run. To end a run, a scheduler should throw");
              Runtime.getRuntime().halt(Failures.OTHER);
            });
  }
}
