package org.cnoma.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.cnoma.input.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Sends a program a line and waits for a line, with a time limit. The program starts at the first
 * question. Another thread writes and reads the pipes, since both writing and reading can block.
 */
final class Dialogue {
  private static final int MAX_LINE_BYTES = 4_000_000;
  private static final String SHELL = "/bin/sh";

  /** The shell's exit code for an unknown command. */
  private static final int NOT_FOUND = 127;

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
          new ProcessBuilder(deafToCtrlC(command)).redirectError(ProcessBuilder.Redirect.INHERIT);
      // Otherwise the order of Python's sets changes from run to run.
      builder.environment().putIfAbsent("PYTHONHASHSEED", "0");
      // CNOMA_OWNER names this simulator's owner, which a simulator that the program starts must
      // not take for its own.
      builder.environment().remove("CNOMA_OWNER");
      process = builder.start();
    }
    return process;
  }

  /**
   * Wraps a command so that it ignores Ctrl-C. The terminal sends that signal to all its processes,
   * which would end the program in the middle of an answer.
   */
  private static List<String> deafToCtrlC(List<String> command) {
    if (!Files.isExecutable(Path.of(SHELL))) {
      return command;
    }
    Stream<String> shell = Stream.of(SHELL, "-c", "trap '' INT; exec \"$@\"", "cnoma");
    return Stream.concat(shell, command.stream()).toList();
  }

  private String exchange(Process program, byte[] line) throws IOException, InterruptedException {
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

  private String fate(Process program, String stream) throws InterruptedException {
    if (!program.waitFor(1, SECONDS)) {
      return "the program closed its standard " + stream + " before it answered";
    }
    int code = program.exitValue();
    return exchanges == 1 && code == NOT_FOUND
        ? "cannot run " + command.get(0) + ": it was not found, or needs a program that was not"
        : "the program ended with exit code " + code + " before it answered";
  }

  /** Ends the dialogue, and logs what went wrong with that. */
  void endOrWarn() {
    end()
        .ifPresent(
            trouble ->
                LogManager.getLogger(ProgramScheduler.class)
                    .warn("the scheduler's program {}; what it saves may be incomplete", trouble));
  }

  /**
   * Ends the program's input, and gives it time to finish, say to save what it has learnt.
   *
   * @return what went wrong with that
   */
  Optional<String> end() {
    String trouble = null;
    Process program = process;
    if (program != null && !pipes.isShutdown()) {
      pipes.execute(() -> drain(program));
      try {
        if (!program.waitFor(timeoutNanos, NANOSECONDS)) {
          trouble = "was killed, since it took longer than scheduler.timeout to exit";
        } else if (program.exitValue() != 0) {
          trouble = "ended with exit code " + program.exitValue();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    kill();
    return Optional.ofNullable(trouble);
  }

  /** Closes the program's input, and discards its remaining output so that it cannot block. */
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
