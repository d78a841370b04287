package org.cnoma.channel.replay;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * One user's samples of a log, in pages. Each page starts with the last sample of the one before,
 * so the two samples around any moment are on one page.
 */
final class Track {
  private static final int SAMPLE_BYTES = Long.BYTES + Double.BYTES;
  private static final int PAGE_SAMPLES = Spool.PAGE_BYTES / SAMPLE_BYTES;

  private final Spool spool;
  private final ByteBuffer lastPage = ByteBuffer.allocate(Spool.PAGE_BYTES);
  private int lastPageSamples;
  private int fullPages;
  private int[] pageNumbers = new int[1];
  private long[] pageEndNanos = new long[1];

  Track(Spool spool) {
    this.spool = spool;
  }

  boolean isEmpty() {
    return lastPageSamples == 0;
  }

  /** Adds a sample no earlier than the last. At the same time, it replaces that one. */
  void add(long nanos, double snr) {
    if (!isEmpty() && nanos == nanos(lastPage, lastPageSamples - 1)) {
      lastPageSamples--;
    } else if (lastPageSamples == PAGE_SAMPLES) {
      turnPage();
    }
    int at = lastPageSamples++ * SAMPLE_BYTES;
    lastPage.putLong(at, nanos).putDouble(at + Long.BYTES, snr);
  }

  private void turnPage() {
    if (fullPages == pageNumbers.length) {
      pageNumbers = Arrays.copyOf(pageNumbers, 2 * fullPages);
      pageEndNanos = Arrays.copyOf(pageEndNanos, 2 * fullPages);
    }
    byte[] bytes = lastPage.array();
    pageNumbers[fullPages] = spool.write(bytes);
    pageEndNanos[fullPages++] = nanos(lastPage, PAGE_SAMPLES - 1);
    System.arraycopy(bytes, bytes.length - SAMPLE_BYTES, bytes, 0, SAMPLE_BYTES);
    lastPageSamples = 1;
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
    private final ByteBuffer loaded = ByteBuffer.allocate(fullPages > 0 ? Spool.PAGE_BYTES : 0);
    private int loadedIndex = -1;
    private ByteBuffer page = lastPage;
    private int before;
    private int after;

    /** Before the first sample and from the last one on, both neighbours are that sample. */
    void seek(long nanos) {
      if (nanos >= beforeNanos() && nanos < afterNanos()) {
        return;
      }
      int found = Arrays.binarySearch(pageEndNanos, 0, fullPages, nanos);
      int index = found >= 0 ? found + 1 : -found - 1;
      if (index < fullPages && index != loadedIndex) {
        spool.read(pageNumbers[index], loaded);
        loadedIndex = index;
      }
      page = index < fullPages ? loaded : lastPage;
      int samples = index < fullPages ? PAGE_SAMPLES : lastPageSamples;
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
