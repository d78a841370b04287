package org.cnoma.network;

/** Counts TTIs. As soon as one TTI has ended, the clock shows the next. */
final class TtiClock implements Tti {
  private final long ttiNanos;
  private long index;

  TtiClock(long ttiNanos) {
    this.ttiNanos = ttiNanos;
  }

  void set(long tti) {
    index = tti;
  }

  @Override
  public long index() {
    return index;
  }

  @Override
  public long startNanos() {
    return index * ttiNanos;
  }

  long middleNanos() {
    return startNanos() + ttiNanos / 2;
  }

  @Override
  public long endNanos() {
    return startNanos() + ttiNanos;
  }
}
