package org.cnoma.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Streams the lines of a user's text file: UTF-8, UTF-16, UTF-32 or Windows-1252, with any line
 * ends, gzipped or not. Every failure is a {@link BadInputException} that names the file.
 */
@Internal
public final class TextInput implements AutoCloseable {
  /** Room for a whole ns-3 fading trace on one line. */
  private static final int MAX_LINE_CHARS = 16_000_000;

  private static final int MARK_BYTES = 4;

  private final Path file;
  private final Reader reader;

  /**
   * Whether the reader gives raw bytes. Each line is then decoded as UTF-8, or else as
   * Windows-1252.
   */
  private final boolean raw;

  private final char[] buffer = new char[8192];
  private int position;
  private int end;
  private boolean afterReturn;
  private long lineNumber;

  private TextInput(Path file, InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, MARK_BYTES);
    if (peek(in).startsWith("1f8b")) {
      in = new PushbackInputStream(new GZIPInputStream(in, buffer.length), MARK_BYTES);
    }
    String mark = peek(in);
    if (mark.equals("504b0304") || mark.equals("d0cf11e0")) {
      throw new BadInputException(
          file + ": is a workbook or an archive, not text; save it as CSV or plain text");
    }
    Charset charset = charset(mark);
    this.file = file;
    this.raw = charset.equals(ISO_8859_1);
    this.reader = new InputStreamReader(in, charset);
  }

  /** Opens a file, or a pipe such as {@code /dev/stdin}. */
  public static TextInput open(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": is a folder, not a file");
    }
    try {
      InputStream bytes = Files.newInputStream(file);
      try {
        return new TextInput(file, bytes);
      } catch (IOException | BadInputException e) {
        bytes.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** A whole file with {@code \n} line ends, refused if longer than {@code maxChars}. */
  public static String readAll(Path file, int maxChars) {
    StringBuilder text = new StringBuilder();
    try (TextInput input = open(file)) {
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        if (text.length() + line.length() > maxChars) {
          throw new BadInputException(file + ": is over the limit of " + maxChars + " characters");
        }
        text.append(line).append('\n');
      }
    }
    return text.toString();
  }

  /** The next line without its line end, or null at the end of the file. */
  public @Nullable String readLine() {
    StringBuilder line = null;
    int allBits = 0;
    while (fill()) {
      int start = position;
      while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
        if (buffer[position] == 0) {
          throw fault(lineNumber + 1, "holds binary data, not text");
        }
        allBits |= buffer[position++];
      }
      int length = position - start;
      if (line == null) {
        line = new StringBuilder(length);
      }
      if (line.length() + length > MAX_LINE_CHARS) {
        throw fault(
            lineNumber + 1, "the line is over the limit of " + MAX_LINE_CHARS + " characters");
      }
      line.append(buffer, start, length);
      if (position < end) {
        afterReturn = buffer[position++] == '\r';
        break;
      }
    }
    if (line == null) {
      return null;
    }
    lineNumber++;
    return allBits < 0x80 ? line.toString() : decode(line.toString());
  }

  /** The number of the line last read, from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /** The file being read. */
  public Path file() {
    return file;
  }

  /** A fault in the line last read, for the caller to throw. */
  public BadInputException fault(String what) {
    return fault(lineNumber, what);
  }

  BadInputException fault(long line, String what) {
    return new BadInputException(file + ":" + line + ": " + what);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Makes the next character available, and skips the LF of a CR LF. It is false at the file's end.
   */
  private boolean fill() {
    if (position == end) {
      try {
        position = 0;
        end = Math.max(0, reader.read(buffer));
      } catch (IOException e) {
        throw unreadable(file, e);
      }
    }
    if (afterReturn && position < end) {
      afterReturn = false;
      if (buffer[position] == '\n') {
        position++;
        return fill();
      }
    }
    return position < end;
  }

  private String decode(String line) {
    String text = line;
    if (raw) {
      byte[] bytes = line.getBytes(ISO_8859_1);
      try {
        text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUtf8) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
    // Any line may start with a byte-order mark, if the file was joined from several files.
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** The first bytes, in hexadecimal. */
  private static String peek(PushbackInputStream in) throws IOException {
    byte[] first = in.readNBytes(MARK_BYTES);
    in.unread(first);
    return HexFormat.of().formatHex(first);
  }

  /**
   * The encoding, from the first four bytes. Without a byte-order mark, UTF-16 and UTF-32 are
   * recognised by the zero bytes of the first character.
   */
  private static Charset charset(String mark) {
    if (mark.equals("fffe0000") || mark.endsWith("000000")) {
      return Charset.forName("UTF-32LE");
    } else if (mark.startsWith("0000")) {
      return Charset.forName("UTF-32BE");
    } else if (mark.startsWith("fffe") || mark.startsWith("00", 2)) {
      return UTF_16LE;
    }
    return mark.startsWith("feff") || mark.startsWith("00") ? UTF_16BE : ISO_8859_1;
  }

  private static BadInputException unreadable(Path file, IOException cause) {
    String why = "cannot be read: " + cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      why = "no such file";
    } else if (cause instanceof AccessDeniedException) {
      why = "no permission to read it";
    } else if (cause instanceof EOFException) {
      why = "the compressed data is cut short";
    }
    return new BadInputException(file + ": " + why, cause);
  }
}
