package org.cnoma.state;

import org.cnoma.input.Internal;

/** Advice to the user about the size of Java's heap. */
@Internal
public final class HeapAdvice {
  private static final double GIBIBYTE = 0x1p30;

  private HeapAdvice() {}

  /** The option for a heap of at least this size. */
  public static String option(double bytes) {
    return "JAVA_OPTS=-Xmx" + (long) Math.ceil(bytes / GIBIBYTE) + "g";
  }

  /** The message for an {@link OutOfMemoryError}. */
  public static String exhausted() {
    long bytes = Runtime.getRuntime().maxMemory();
    return ("out of memory at " + (bytes >> 20) + " MB; allow more with ")
        + (option(Math.max(8 * GIBIBYTE, 2.0 * bytes)) + ", or make the job smaller");
  }
}
