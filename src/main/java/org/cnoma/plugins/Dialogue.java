package org.cnoma.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import org.cnoma.input.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Sends a program a line and waits for a line, with a time limit. The program starts at the first
 * question. The pipes are worked from another thread, since both writing and reading can block.
 */
final class Dialogue {
  private static final int MAX_LINE_BYTES = 4_000_000;

  private final List<String> command;
  private final long timeoutNanos;
  private final ExecutorService pipes =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "cnoma-scheduler-pipes");
            thread.setDaemon(true);
            return thread;
          });
  private @Nullable Process process;
  private long exchanges;

  Dialogue(List<String> command, long timeoutNanos) {
    this.command = command;
    this.timeoutNanos = timeoutNanos;
  }

  long exchanges() {
    return exchanges;
  }

  /** The answer to a line. A failure's message says what the program did. */
  String ask(byte[] line) throws IOException {
    Process program = started();
    exchanges++;
    try {
      return pipes.submit(() -> exchange(program, line)).get(timeoutNanos, NANOSECONDS);
    } catch (TimeoutException e) {
      throw new IOException(
          ("the program gave no answer within " + Numbers.format(timeoutNanos / 1e9) + " s;")
              + " it must end each answer with a line break and flush it, or needs a longer"
              + " scheduler.timeout",
          e);
    } catch (ExecutionException e) {
      throw new IOException(e.getCause() == null ? null : e.getCause().getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while waiting for the program", e);
    }
  }

  private Process started() throws IOException {
    if (process == null) {
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
      // Otherwise the order of Python's sets changes from run to run.
      builder.environment().putIfAbsent("PYTHONHASHSEED", "0");
      process = builder.start();
    }
    return process;
  }

  private static String exchange(Process program, byte[] line)
      throws IOException, InterruptedException {
    OutputStream out = program.getOutputStream();
    try {
      out.write(line);
      out.flush();
    } catch (IOException e) {
      throw new IOException(fate(program, "input"), e);
    }
    InputStream in = program.getInputStream();
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new IOException(fate(program, "output"));
      }
      if (answer.size() == MAX_LINE_BYTES) {
        throw new IOException("the program printed a line of over " + MAX_LINE_BYTES + " bytes");
      }
      answer.write(next);
    }
    return answer.toString(UTF_8);
  }

  private static String fate(Process program, String stream) throws InterruptedException {
    return program.waitFor(1, SECONDS)
        ? "the program ended with exit code " + program.exitValue() + " before it answered"
        : "the program closed its standard " + stream + " before it answered";
  }

  /** Ends the program's input, and gives it time to finish, say to save what it has learnt. */
  void end() {
    Process program = process;
    if (program != null && !pipes.isShutdown()) {
      pipes.execute(() -> drain(program));
      try {
        program.waitFor(timeoutNanos, NANOSECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    kill();
  }

  /** A last word on standard output must not block the program. */
  private static void drain(Process program) {
    try {
      program.getOutputStream().close();
      program.getInputStream().transferTo(OutputStream.nullOutputStream());
    } catch (IOException gone) {
      program.toHandle().destroy();
    }
  }

  void kill() {
    pipes.shutdownNow();
    if (process != null && process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      // Process.destroy would also close the pipes, and wait for whoever is blocked on them.
      process.toHandle().destroyForcibly();
    }
  }
}
