package org.cnoma.analysis.read;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Cuts a plain or compressed trace into chunks of whole rows. */
final class ChunkReader implements Closeable {
  /** The size of a chunk, and so the limit of a row. */
  static final int BYTES = 1 << 18;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long QUOTES = 0x2222222222222222L;
  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

  private final Path file;
  private final byte[] rest = new byte[BYTES];
  private @Nullable InputStream in;
  private int restLength;
  private boolean ended;
  private boolean memberCut;
  private @Nullable String damage;

  ChunkReader(Path file) {
    this.file = file;
  }

  static boolean isCompressed(Path file) {
    return file.toString().endsWith(".gz");
  }

  /**
   * Fills an array of {@link #BYTES} bytes with the next whole rows, and gives their length, which
   * is 0 at the end.
   */
  int fill(byte[] chunk) throws IOException {
    System.arraycopy(rest, 0, chunk, 0, restLength);
    int length = read(chunk, restLength);
    int end = endOfRows(chunk, length);
    restLength = length - end;
    System.arraycopy(chunk, end, rest, 0, restLength);
    if (end == 0 && damage == null && (length == BYTES || restText().contains("\n"))) {
      damage = "a quotation mark is not closed, or the line is far too long";
    }
    return end;
  }

  /** After the last chunk, says whether damage ended the reading, and what kind. */
  Optional<String> damage() {
    return Optional.ofNullable(damage);
  }

  /**
   * After the last chunk, gives the start of a last line that was cut off. The text may be empty if
   * a compressed file was cut.
   */
  Optional<String> cutLine() {
    return restLength > 0 || memberCut ? Optional.of(restText()) : Optional.empty();
  }

  @Override
  public void close() throws IOException {
    if (in != null) {
      in.close();
    }
  }

  private String restText() {
    return new String(rest, 0, restLength, StandardCharsets.UTF_8);
  }

  private int read(byte[] chunk, int from) throws IOException {
    int length = from;
    try {
      while (!ended && length < BYTES) {
        if (in == null) {
          in = isCompressed(file) ? Members.open(file) : Files.newInputStream(file);
        }
        int count = in.read(chunk, length, BYTES - length);
        ended = count < 0;
        length += Math.max(0, count);
      }
    } catch (EOFException e) {
      ended = true;
      memberCut = true;
    } catch (ZipException e) {
      ended = true;
      damage = "the compressed data is damaged near this line: " + e.getMessage();
    }
    return length;
  }

  /** The place after the last line end that is not inside quotation marks. */
  private static int endOfRows(byte[] chunk, int length) {
    boolean quoted = hasOddQuotes(chunk, length);
    int end = length;
    while (end > 0 && (quoted || chunk[end - 1] != '\n')) {
      quoted ^= chunk[--end] == '"';
    }
    return end;
  }

  private static boolean hasOddQuotes(byte[] chunk, int length) {
    long marks = 0;
    int at = 0;
    for (; at + Long.BYTES <= length; at += Long.BYTES) {
      // This tests eight bytes at once, and flips the top bit of each byte that is a quotation
      // mark.
      long word = (long) WORDS.get(chunk, at) ^ QUOTES;
      marks ^= ~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS);
    }
    boolean odd = Long.bitCount(marks) % 2 == 1;
    for (; at < length; at++) {
      odd ^= chunk[at] == '"';
    }
    return odd;
  }

  /**
   * A gzip stream that reports a damaged header of any member. After the first member, the JDK's
   * stream would take such a header for the end of the file.
   */
  private static final class Members extends GZIPInputStream {
    /**
     * The most bytes that a sound file leaves unread: the last trailer, and a remainder too short
     * for the JDK to look for another member in it.
     */
    private static final int UNREAD_AT_END = 26;

    private final FileInputStream source;
    private final long sizeAtStart;

    private Members(FileInputStream source) throws IOException {
      super(source, 1 << 16);
      this.source = source;
      this.sizeAtStart = source.getChannel().size();
    }

    static Members open(Path file) throws IOException {
      FileInputStream source = new FileInputStream(file.toFile());
      try {
        return new Members(source);
      } catch (IOException e) {
        source.close();
        throw e;
      }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = super.read(bytes, offset, length);
      if (count < 0
          && sizeAtStart - source.getChannel().position() + inf.getRemaining() > UNREAD_AT_END) {
        throw new ZipException("a member has no gzip header");
      }
      return count;
    }
  }
}
