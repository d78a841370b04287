package org.cnoma.input;

import java.util.List;

/**
 * Something that the user gave is wrong. The message has one fault on each line, and is shown
 * without a stack trace.
 */
public final class BadInputException extends RuntimeException {
  /** One fault: where it is, what was found and what is allowed. */
  public BadInputException(String fault) {
    super(fault);
  }

  /** One fault, with the failure that revealed it. */
  public BadInputException(String fault, Throwable cause) {
    super(fault, cause);
  }

  /** Several faults, reported at once. */
  public BadInputException(List<String> faults) {
    super(String.join("\n", faults));
  }
}
