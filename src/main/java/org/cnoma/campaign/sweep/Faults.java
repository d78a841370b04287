package org.cnoma.campaign.sweep;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cnoma.input.PluginException;
import org.cnoma.mac.SchedulerException;
import org.cnoma.state.HeapAdvice;

/** Distinguishes a run's own failure from a failure of its machine, such as a full disk. */
final class Faults {
  /** Java has no exception for a full disk. These are the words of Linux, macOS and Windows. */
  private static final Pattern NO_ROOM =
      Pattern.compile("(?i)no space left|quota exceeded|not enough space|file too large");

  private static final long LEAST_FREE_BYTES = 1 << 20;

  private Faults() {}

  /** A failure in one line or a few, for the list of failed runs. */
  static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return HeapAdvice.exhausted()
          + ". Runs side by side share the memory, so fewer --threads help too";
    }
    boolean inWords =
        failure.getClass().getName().startsWith("org.cnoma.")
            || (failure instanceof UncheckedIOException
                && !String.valueOf(failure.getCause()).equals(failure.getMessage()));
    return inWords && failure.getMessage() != null
        ? String.valueOf(failure.getMessage())
        : failure.toString();
  }

  /** Whether reading or writing failed, so that another machine may do better. */
  static boolean ofMachine(Throwable failure) {
    return !(failure instanceof SchedulerException || failure instanceof PluginException)
        && !ioCauses(failure).isEmpty();
  }

  /** The operating system's message, if the failure was caused by a full disk. */
  static Optional<String> noRoom(Throwable failure, Path folder) {
    if (!ofMachine(failure)) {
      return Optional.empty();
    }
    List<Throwable> causes = ioCauses(failure);
    String words = String.valueOf(causes.get(causes.size() - 1).getMessage());
    // The message may be in another language, so the free space is checked too.
    return saysNoRoom(words) || isFull(folder) ? Optional.of(words) : Optional.empty();
  }

  static boolean saysNoRoom(String message) {
    return NO_ROOM.matcher(message).find();
  }

  /** Whether the disk that holds a folder has next to no room. */
  static boolean isFull(Path folder) {
    File file = folder.toFile();
    return file.getTotalSpace() > 0 && file.getUsableSpace() < LEAST_FREE_BYTES;
  }

  private static List<Throwable> ioCauses(Throwable failure) {
    List<Throwable> causes = new ArrayList<>();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException) {
        causes.add(cause);
      }
    }
    return causes;
  }
}
