package org.cnoma.mac;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cnoma.input.Internal;

/**
 * Working memory that the cells of one network share while one thread schedules them in turn. It
 * stays in the processor's cache, where that of each cell would not.
 */
@Internal
public final class Scratch {
  private final List<Object> keys = new ArrayList<>();
  private final List<Object> parts = new ArrayList<>();

  /**
   * Lends the part with this key, which is made at the first call. What it holds from an earlier
   * call may be another cell's, and must change no result.
   */
  public <T> T part(Object key, Class<T> type, Supplier<T> maker) {
    int place = keys.indexOf(key);
    if (place < 0) {
      place = keys.size();
      keys.add(key);
      parts.add(maker.get());
    }
    return type.cast(parts.get(place));
  }
}
