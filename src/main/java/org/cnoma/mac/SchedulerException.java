package org.cnoma.mac;

import org.cnoma.input.Internal;
import org.jspecify.annotations.Nullable;

/** A scheduler broke a rule or failed. The message names it, the TTI and the cause. */
public final class SchedulerException extends RuntimeException {
  /** A fault of one decision. */
  @Internal
  public SchedulerException(
      String scheduler, int cell, long tti, String fault, @Nullable Throwable cause) {
    super("scheduler " + scheduler + ", TTI " + tti + ", cell " + cell + ": " + fault, cause);
  }
}
