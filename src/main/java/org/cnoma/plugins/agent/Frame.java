package org.cnoma.plugins.agent;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.cnoma.input.BadInputException;

/**
 * One message to or from the Python package, in a buffer that is used again. A message has the
 * length of its body in four bytes, its kind in four more, and then the body. All numbers are
 * little-endian. The other side is {@code _protocol.py}.
 */
public final class Frame {
  /** Raised with every change to a message, since both sides must be of one release. */
  static final int VERSION = 1;

  private static final int HEADER_BYTES = 8;

  /** From Python: an {@link AgentRequest}. */
  public static final int OPEN = 1;

  /** From Python: a seed and a run number, as 64-bit integers. */
  public static final int RESET = 2;

  /** From Python: an action. */
  public static final int ACT = 3;

  /** From Python: pairs for the engine to solve. */
  public static final int SOLVE = 4;

  /** To Python: what was asked for. */
  public static final int REPLY = 5;

  /** To Python: the text of why a request was refused. Nothing has changed. */
  public static final int REFUSAL = 6;

  private ByteBuffer bytes = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);

  /**
   * Starts a message with a body of this length, and returns the buffer, positioned at the start of
   * the body.
   */
  public ByteBuffer start(int kind, int bodyBytes) {
    int size = Math.addExact(HEADER_BYTES, bodyBytes);
    if (bytes.capacity() < size) {
      bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
    return bytes.clear().limit(size).putInt(bodyBytes).putInt(kind);
  }

  /** Makes this a message whose body is a text. */
  public Frame text(int kind, String text) {
    byte[] body = text.getBytes(StandardCharsets.UTF_8);
    start(kind, body.length).put(body);
    return this;
  }

  public int kind() {
    return bytes.getInt(Integer.BYTES);
  }

  /** The internal buffer, positioned at the start of the body. */
  public ByteBuffer body() {
    return bytes.position(HEADER_BYTES);
  }

  public String bodyAsText() {
    return new String(
        bytes.array(), HEADER_BYTES, bytes.limit() - HEADER_BYTES, StandardCharsets.UTF_8);
  }

  /** Sends the message with one write. */
  public void writeTo(OutputStream out) throws IOException {
    out.write(bytes.array(), 0, bytes.limit());
    out.flush();
  }

  /** Reads the next message, and says whether there was a whole one before the input's end. */
  public boolean readFrom(InputStream in) throws IOException {
    if (in.readNBytes(bytes.array(), 0, HEADER_BYTES) < HEADER_BYTES) {
      return false;
    }
    int length = bytes.clear().getInt(0);
    int kind = kind();
    if (length < 0 || kind < OPEN || kind > REFUSAL) {
      throw new BadInputException("the input is not a message of the Python package");
    }
    return in.readNBytes(start(kind, length).array(), HEADER_BYTES, length) == length;
  }
}
