package org.cnoma.input;

import java.io.Reader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Passes decoded lines, such as those of a {@link TextInput}, to a parser that needs a reader. */
@Internal
public final class LineReader extends Reader {
  private final Supplier<@Nullable String> lines;
  private String line = "";
  private int position;

  /** The supplier gives each line without its line end, and null after the last. */
  public LineReader(Supplier<@Nullable String> lines) {
    this.lines = lines;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    if (position == line.length()) {
      String next = lines.get();
      if (next == null) {
        return -1;
      }
      line = next + "\n";
      position = 0;
    }
    int count = Math.min(length, line.length() - position);
    line.getChars(position, position + count, buffer, offset);
    position += count;
    return count;
  }

  /** Whoever opened the source of the lines closes it. */
  @Override
  public void close() {}
}
