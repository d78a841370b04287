package org.cnoma.trace.output;

/** A run that is simulated again from its start has produced other output than the first time. */
public final class ReplayMismatchException extends RuntimeException {
  /** Names the file that differs. */
  public ReplayMismatchException(String file) {
    super(file);
  }
}
