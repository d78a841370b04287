package org.cnoma.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Shows how far a job is, on standard error: a bar on a terminal, plain lines elsewhere, and
 * nothing for a short job. Any thread may update it. Close it before printing results.
 */
public final class Progress implements AutoCloseable {
  /** The property by which the launcher tells whether standard error is a terminal. */
  static final String TERMINAL = "cnoma.terminal";

  private static final int WIDTH = 78;
  private static final Duration BAR_AFTER = Duration.ofMillis(500);
  private static final Duration LEAST_BETWEEN_LINES = Duration.ofSeconds(5);
  private static final Duration MOST_BETWEEN_LINES = Duration.ofMinutes(10);

  private final PrintWriter err;
  private final String task;
  private final boolean terminal;
  private final LongSupplier nanoTime;

  /**
   * The work that was done at the first update. The pace is measured from there, since a resumed
   * job does not start at zero.
   */
  private long firstDone = -1;

  private long firstNanos;
  private long nextLineNanos = LEAST_BETWEEN_LINES.toNanos();
  private @Nullable ProgressBar bar;
  private boolean closed;

  Progress(PrintWriter err, String task, boolean terminal, LongSupplier nanoTime) {
    this.err = err;
    this.task = task;
    this.terminal = terminal;
    this.nanoTime = nanoTime;
  }

  /** A display labelled {@code task}, such as "Simulating". */
  @SuppressWarnings("SystemConsoleNull") // Java 17 lacks isTerminal; only 22 to 24 need it.
  public static Progress start(CommandSpec command, String task) {
    String told = System.getProperty(TERMINAL);
    boolean terminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
    return new Progress(command.commandLine().getErr(), task, terminal, System::nanoTime);
  }

  /** Notes that {@code done} of {@code total} units of work are finished. */
  public synchronized void update(long done, long total) {
    if (firstDone < 0) {
      firstDone = done;
      firstNanos = nanoTime.getAsLong();
    }
    long elapsed = nanoTime.getAsLong() - firstNanos;
    if (closed || done <= firstDone) {
      return;
    }
    if (bar != null) {
      bar.maxHint(total).stepTo(done);
    } else if (terminal && elapsed >= BAR_AFTER.toNanos() && done < total) {
      bar = newBar(total).stepTo(done);
    } else if (!terminal && elapsed >= nextLineNanos && done < total) {
      long secondsLeft = Math.round(1e-9 * elapsed * (total - done) / (done - firstDone));
      err.printf(
          Locale.ROOT,
          "%s: %d%%, %d:%02d:%02d left%n",
          task,
          (int) (100.0 * done / total),
          secondsLeft / 3600,
          secondsLeft / 60 % 60,
          secondsLeft % 60);
      // The lines get rarer as time passes, so that a run of several days leaves a short log.
      nextLineNanos =
          elapsed
              + Math.min(
                  Math.max(elapsed / 4, LEAST_BETWEEN_LINES.toNanos()),
                  MOST_BETWEEN_LINES.toNanos());
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null && !closed) {
      bar.close();
      draw(" ".repeat(WIDTH) + "\r");
    }
    closed = true;
  }

  private ProgressBar newBar(long total) {
    return ProgressBar.builder()
        .setTaskName(task)
        .setInitialMax(total)
        .startsFrom(firstDone, BAR_AFTER)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(250)
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
        .build();
  }

  private void draw(String line) {
    err.print("\r" + line);
    err.flush();
  }
}
