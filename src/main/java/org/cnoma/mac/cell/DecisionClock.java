package org.cnoma.mac.cell;

/**
 * The wall time that schedulers take. It is off until {@link #switchOn}, and no result depends on
 * it.
 */
public final class DecisionClock {
  private boolean running;
  private long nanos;
  private long decisions;

  public void switchOn() {
    running = true;
  }

  public long nanos() {
    return nanos;
  }

  public long decisions() {
    return decisions;
  }

  long start() {
    return running ? System.nanoTime() : 0;
  }

  void stop(long start) {
    if (running) {
      nanos += System.nanoTime() - start;
      decisions++;
    }
  }
}
