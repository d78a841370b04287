package org.cnoma.cli.terminal;

import java.util.Optional;

/**
 * Ties this process to its owner, the Python process whose id is in {@code CNOMA_OWNER}. A thread
 * sends the owner a heartbeat, and ends this process when the owner has gone, even if the
 * simulation is stuck.
 */
public final class OwnerWatch {
  /** The variable that names the owner. */
  public static final String VARIABLE = "CNOMA_OWNER";

  /** The heartbeat is this byte on standard error. The owner removes it from the text. */
  private static final int BEAT = 0;

  private static final long PERIOD_MILLIS = 250;

  private OwnerWatch() {}

  /** Starts to watch the process with this id. */
  public static void start(long owner, Runnable exit) {
    Thread thread = new Thread(() -> watch(owner, exit), "cnoma-owner");
    thread.setDaemon(true);
    thread.start();
  }

  private static void watch(long owner, Runnable exit) {
    try {
      while (descendsFrom(owner)) {
        System.err.write(BEAT);
        System.err.flush();
        Thread.sleep(PERIOD_MILLIS);
      }
      exit.run();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Whether the owner is still an ancestor. {@code isAlive} would not do, since a dead process
   * counts as alive until it is reaped, whereas it loses its children at once.
   */
  private static boolean descendsFrom(long owner) {
    Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
    while (ancestor.isPresent() && ancestor.get().pid() != owner) {
      ancestor = ancestor.get().parent();
    }
    return ancestor.isPresent();
  }
}
