package org.cnoma.trace;

import org.cnoma.input.Internal;

/** A run that is replayed from its start has come to differ from what it wrote before. */
@Internal
public final class ReplayMismatchException extends RuntimeException {
  /** Names the file that differs. */
  public ReplayMismatchException(String file) {
    super(file);
  }
}
