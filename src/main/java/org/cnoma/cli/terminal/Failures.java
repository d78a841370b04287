package org.cnoma.cli.terminal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import org.cnoma.input.BadInputException;
import org.cnoma.input.PluginException;
import org.cnoma.mac.SchedulerException;
import org.cnoma.state.HeapAdvice;

/**
 * Turns a failure into a message and an exit code. A stack trace is printed only for a bug, or with
 * {@code --verbose}.
 */
public final class Failures {
  public static final int OTHER = 1;
  public static final int BAD_INPUT = 2;

  private Failures() {}

  public static int report(Throwable failure, boolean verbose, PrintWriter err) {
    boolean badInput =
        failure instanceof BadInputException || failure instanceof InvalidPathException;
    boolean bug = false;
    if (badInput || failure instanceof SchedulerException || failure instanceof PluginException) {
      err.println("error: " + message(failure).replace("\n", "\n       "));
    } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      err.println("error: " + describe(failure));
    } else if (failure instanceof OutOfMemoryError) {
      err.println("error: " + HeapAdvice.exhausted());
    } else {
      err.println("error: an unexpected failure, which is probably a bug:");
      bug = true;
    }
    if (bug || verbose) {
      failure.printStackTrace(err);
    }
    return badInput ? BAD_INPUT : OTHER;
  }

  /**
   * Describes an I/O failure. The file system's exceptions have only the path as their message, so
   * the cause is added here.
   */
  private static String describe(Throwable failure) {
    Throwable cause = failure.getCause();
    if (failure instanceof UncheckedIOException
        && cause != null
        && message(failure).equals(cause.toString())) {
      return describe(cause);
    } else if (failure instanceof NoSuchFileException) {
      return message(failure) + ": no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return message(failure) + ": permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return message(failure) + ": exists already";
    } else if (failure instanceof NotDirectoryException) {
      return message(failure) + ": is not a folder";
    }
    boolean causeUntold = cause != null && !message(failure).contains(message(cause));
    return cause != null && causeUntold
        ? message(failure) + ": " + describe(cause)
        : message(failure);
  }

  private static String message(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
