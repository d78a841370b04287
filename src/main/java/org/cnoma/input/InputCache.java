package org.cnoma.input;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Keeps what was read from input files, so that a sweep reads each file only once. Threads may
 * share it. Entries that nothing uses are released when memory runs short.
 */
@Internal
public final class InputCache {
  /** Reading a file of this size takes seconds. */
  private static final long LONG_FILE_BYTES = 50_000_000;

  /** A file that is changed gets a new size or time, and so is read again. */
  private record Key(Path file, long bytes, FileTime changed, Record format) {}

  private final Consumer<String> notices;
  private final Map<Key, SoftReference<Object>> readings = new HashMap<>();

  /** A cache that gives no notices. */
  public InputCache() {
    this(notice -> {});
  }

  /** A cache that says when it starts to read a long file. */
  public InputCache(Consumer<String> notices) {
    this.notices = notices;
  }

  /**
   * The result of {@code reader} for a file, from the cache if possible. A {@link
   * BadInputException} is cached too, and is thrown again.
   *
   * @param format everything else that the result depends on, as a value that can be compared
   * @param type the type of the result, which must be safe to share between threads
   */
  public synchronized <T> T read(Path file, Record format, Class<T> type, Supplier<T> reader) {
    Key key;
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      key = new Key(file, now.size(), now.lastModifiedTime(), format);
    } catch (IOException unreadable) {
      return reader.get(); // The reader says what is wrong with the file.
    }
    SoftReference<Object> kept = readings.get(key);
    Object reading = kept == null ? null : kept.get();
    if (reading == null) {
      announce(key);
      try {
        reading = reader.get();
      } catch (BadInputException fault) {
        reading = fault;
      }
      readings.put(key, new SoftReference<>(reading));
    }
    if (reading instanceof BadInputException fault) {
      throw fault;
    }
    return type.cast(reading);
  }

  private void announce(Key key) {
    if (key.bytes() >= LONG_FILE_BYTES
        && readings.keySet().stream().noneMatch(other -> other.file().equals(key.file()))) {
      notices.accept("reading " + key.file() + " (" + key.bytes() / 1_000_000 + " MB)");
    }
  }
}
