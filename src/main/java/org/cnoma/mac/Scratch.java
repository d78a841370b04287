package org.cnoma.mac;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cnoma.input.Internal;

/**
 * Working memory that the cells of one network share while one thread schedules them in turn. One
 * shared copy stays in the processor's cache, which a copy for each cell would not.
 */
@Internal
public final class Scratch {
  private final List<Object> keys = new ArrayList<>();
  private final List<Object> parts = new ArrayList<>();

  /**
   * Returns the part with this key, and makes it at the first call. Its contents may be left over
   * from another cell, so no result may depend on them.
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
