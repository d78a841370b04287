package org.cnoma.state;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import org.cnoma.input.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Runs the rounds (iterations) of a loop in parallel, on the calling thread and on worker threads.
 * A TTI has several such loops, so starting one allocates nothing and takes well under a
 * microsecond.
 *
 * <p>The rounds are split into one part for each thread. A thread starts on its own part, whose
 * data thus stay in its processor's cache from one TTI to the next, and then helps with the other
 * parts. No round may write what another round of the loop reads, so that no result depends on the
 * number of threads.
 */
@Internal
public final class ParallelLoop implements AutoCloseable {
  /** One round of a loop. */
  @FunctionalInterface
  public interface Body {
    /**
     * Runs one round. {@code thread} is from 0 to {@link #threads} - 1. It only selects scratch
     * space, and must not affect any result.
     */
    void run(int round, int thread);
  }

  /** A loop on the calling thread alone. */
  public static final ParallelLoop SERIAL = new ParallelLoop(1);

  /** A worker spins this long for the next loop before it sleeps. */
  private static final long SPIN_NANOS = 300_000;

  private static final int SPINS_BEFORE_YIELD = 200;

  /** The parts' counters lie this far apart, so that no two share a cache line. */
  private static final int STRIDE = 16;

  private final Thread[] workers;

  /** For each part, the upper 32 bits hold its end and the lower 32 bits its next round. */
  private final AtomicLongArray parts;

  private final AtomicInteger unfinished = new AtomicInteger();
  private Body body = (round, thread) -> {};
  private volatile int loops;
  private volatile boolean closed;
  private @Nullable Throwable failure;
  private int failedRound;

  /** Uses this many threads, the caller's included. */
  public ParallelLoop(int threads) {
    parts = new AtomicLongArray(threads * STRIDE);
    workers = new Thread[threads - 1];
    for (int i = 0; i < workers.length; i++) {
      int thread = i + 1;
      workers[i] = new Thread(() -> serve(thread), "cnoma-cells-" + thread);
      workers[i].setDaemon(true);
    }
    for (Thread worker : workers) {
      worker.start();
    }
  }

  public int threads() {
    return workers.length + 1;
  }

  /** Runs rounds 0 to {@code count - 1}. If some fail, it throws what the lowest of them threw. */
  public void run(int count, Body loop) {
    if (workers.length == 0 || count < 2) {
      for (int round = 0; round < count; round++) {
        loop.run(round, 0);
      }
      return;
    }
    body = loop;
    unfinished.set(count);
    int threads = threads();
    for (int part = 0; part < threads; part++) {
      long end = (long) count * (part + 1) / threads;
      parts.set(part * STRIDE, (end << Integer.SIZE) | ((long) count * part / threads));
    }
    announce();
    work(0);
    for (int spins = 0; unfinished.get() > 0; spins++) {
      pause(spins);
    }
    throwAnyFailure();
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the calling thread writes it.
  private void announce() {
    loops++;
    for (Thread worker : workers) {
      LockSupport.unpark(worker);
    }
  }

  private void serve(int thread) {
    int seen = 0;
    while (!closed) {
      long start = System.nanoTime();
      for (int spins = 0; loops == seen; spins++) {
        if (System.nanoTime() - start < SPIN_NANOS) {
          pause(spins);
        } else {
          LockSupport.park(this);
        }
      }
      seen = loops;
      work(thread);
    }
  }

  /**
   * Spins at first and then yields, since on a busy machine the awaited thread may need this core.
   */
  @SuppressWarnings("ThreadPriorityCheck")
  private static void pause(int spins) {
    if (spins < SPINS_BEFORE_YIELD) {
      Thread.onSpinWait();
    } else {
      Thread.yield();
    }
  }

  private void work(int thread) {
    int done = 0;
    for (int i = 0; i < threads(); i++) {
      int part = (thread + i) % threads() * STRIDE;
      for (long state = parts.get(part);
          (int) state < state >>> Integer.SIZE;
          state = parts.get(part)) {
        if (parts.compareAndSet(part, state, state + 1)) {
          runRound((int) state, thread);
          done++;
        }
      }
    }
    unfinished.addAndGet(-done);
  }

  private void runRound(int round, int thread) {
    try {
      body.run(round, thread);
    } catch (RuntimeException | Error e) {
      synchronized (this) {
        if (failure == null || round < failedRound) {
          failure = e;
          failedRound = round;
        }
      }
    }
  }

  private void throwAnyFailure() {
    Throwable thrown = failure;
    failure = null;
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
  }

  /** Ends its threads. */
  @Override
  public void close() {
    if (workers.length > 0) {
      closed = true;
      announce();
    }
  }
}
