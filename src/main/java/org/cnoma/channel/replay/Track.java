package org.cnoma.channel.replay;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The samples of one gain in the order of time, in pages. Each page starts with the last sample of
 * the one before, so the two samples around any moment are on one page.
 *
 * <p>Up to two pages of the latest samples stay in a buffer, the tail, where a late sample can
 * still be inserted in order.
 */
final class Track {
  private static final int SAMPLE_BYTES = Long.BYTES + Double.BYTES;

  private final Spool spool;
  private final int pageSamples;
  private ByteBuffer tail = ByteBuffer.allocate(SAMPLE_BYTES);
  private int tailSamples;
  private int pages;
  private long[] pageAddresses = {};
  private long[] pageEndNanos = {};

  Track(Spool spool, int pageSamples) {
    this.spool = spool;
    this.pageSamples = pageSamples;
  }

  boolean isEmpty() {
    return tailSamples == 0;
  }

  /** Whether a sample of this time can still be added. */
  boolean accepts(long nanos) {
    return pages == 0 || nanos > nanos(tail, 0);
  }

  /**
   * Adds a sample that the track {@link #accepts}, or replaces the one of the same time.
   *
   * @return whether the time is new
   */
  boolean add(long nanos, double snr) {
    int place = tailSamples;
    while (place > 0 && nanos(tail, place - 1) > nanos) {
      place--;
    }
    if (place > 0 && nanos(tail, place - 1) == nanos) {
      tail.putDouble((place - 1) * SAMPLE_BYTES + Long.BYTES, snr);
      return false;
    }
    if (tailSamples * SAMPLE_BYTES == tail.capacity()) {
      tail = ByteBuffer.wrap(Arrays.copyOf(tail.array(), 2 * tail.capacity()));
    }
    move(place, place + 1);
    tail.putLong(place * SAMPLE_BYTES, nanos).putDouble(place * SAMPLE_BYTES + Long.BYTES, snr);
    if (tailSamples == 2 * pageSamples) {
      turnPage();
    }
    return true;
  }

  /** Removes the last sample, if it has this time. */
  void removeLast(long nanos) {
    if (!isEmpty() && nanos(tail, tailSamples - 1) == nanos) {
      tailSamples--;
    }
  }

  private void turnPage() {
    if (pages == pageAddresses.length) {
      pageAddresses = Arrays.copyOf(pageAddresses, 2 * pages + 1);
      pageEndNanos = Arrays.copyOf(pageEndNanos, 2 * pages + 1);
    }
    pageAddresses[pages] = spool.write(tail.array(), pageSamples * SAMPLE_BYTES);
    pageEndNanos[pages++] = nanos(tail, pageSamples - 1);
    move(pageSamples - 1, 0);
  }

  /**
   * Shifts the tail's samples from index {@code from} onwards, so that they start at index {@code
   * to}.
   */
  private void move(int from, int to) {
    byte[] bytes = tail.array();
    int moved = (tailSamples - from) * SAMPLE_BYTES;
    System.arraycopy(bytes, from * SAMPLE_BYTES, bytes, to * SAMPLE_BYTES, moved);
    tailSamples += to - from;
  }

  private static long nanos(ByteBuffer page, int sample) {
    return page.getLong(sample * SAMPLE_BYTES);
  }

  private static double snr(ByteBuffer page, int sample) {
    return page.getDouble(sample * SAMPLE_BYTES + Long.BYTES);
  }

  /** A reader with one page of its own. The track must be complete, and not empty. */
  Cursor cursor() {
    return new Cursor();
  }

  /** Finds the samples on either side of a moment. */
  final class Cursor {
    private final ByteBuffer loaded =
        pages > 0 ? ByteBuffer.allocate(pageSamples * SAMPLE_BYTES) : tail;
    private int loadedIndex = -1;
    private ByteBuffer page = tail;
    private int before;
    private int after;

    /**
     * Finds the samples before and after a time. Before the track's first sample, both are the
     * first. From its last sample on, both are the last.
     */
    void seek(long nanos) {
      if (nanos >= beforeNanos() && nanos < afterNanos()) {
        return;
      }
      int found = Arrays.binarySearch(pageEndNanos, 0, pages, nanos);
      int index = found >= 0 ? found + 1 : -found - 1;
      if (index < pages && index != loadedIndex) {
        spool.read(pageAddresses[index], loaded.array());
        loadedIndex = index;
      }
      page = index < pages ? loaded : tail;
      int samples = index < pages ? pageSamples : tailSamples;
      int passed = samplesUpTo(nanos, samples);
      before = Math.max(0, passed - 1);
      after = Math.min(samples - 1, passed);
    }

    private int samplesUpTo(long nanos, int samples) {
      int low = 0;
      int high = samples;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (nanos(page, middle) <= nanos) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }

    long beforeNanos() {
      return nanos(page, before);
    }

    long afterNanos() {
      return nanos(page, after);
    }

    double beforeSnr() {
      return snr(page, before);
    }

    double afterSnr() {
      return snr(page, after);
    }
  }
}
