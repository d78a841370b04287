package org.cnoma.network;

/** One transmission time interval. */
public interface Tti {
  /** Its number, from 0. */
  long index();

  long startNanos();

  long endNanos();
}
