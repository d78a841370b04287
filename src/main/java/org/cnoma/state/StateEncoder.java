package org.cnoma.state;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes the bytes that {@link SavedState} describes, from front to back through one buffer. */
final class StateEncoder extends OutputStream {
  private static final int MAX_NAMES = 1 << 16;

  private final ByteStore store;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
  private final Map<String, Integer> names = new LinkedHashMap<>();
  private long flushed;

  StateEncoder(ByteStore store) {
    this.store = store;
  }

  /** The number under which a name is stored. */
  int numberOf(String name) {
    Integer known = names.get(name);
    if (known != null) {
      return known;
    }
    if (names.size() == MAX_NAMES) {
      throw new IllegalStateException("a state has at most " + MAX_NAMES + " different names");
    }
    names.put(name, names.size());
    return names.size() - 1;
  }

  /** Starts a value whose length is known. */
  void begin(int name, ValueType type, long length) throws IOException {
    room(Long.BYTES + 4).putShort((short) name).put((byte) type.code);
    if (length < ValueType.LONG_LENGTH) {
      buffer.put((byte) length);
    } else {
      buffer.put((byte) ValueType.LONG_LENGTH).putLong(length);
    }
  }

  /** Starts a value whose length {@link #end} fills in, and gives the position of its content. */
  long begin(int name, ValueType type) throws IOException {
    begin(name, type, Long.MAX_VALUE);
    return position();
  }

  void end(long start) throws IOException {
    long length = position() - start;
    overwrite(start - Long.BYTES, ByteBuffer.allocate(Long.BYTES).putLong(length).array());
  }

  /**
   * Replaces bytes that were written in one piece. They are either all in the buffer or all
   * flushed.
   */
  void overwrite(long position, byte[] bytes) throws IOException {
    if (position >= flushed) {
      buffer.put((int) (position - flushed), bytes);
    } else {
      store.write(position, bytes, 0, bytes.length);
    }
  }

  /** The buffer, with room for this many more bytes. */
  ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      drain();
    }
    return buffer;
  }

  @Override
  public void write(int value) throws IOException {
    room(1).put((byte) value);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    int done = 0;
    while (done < length) {
      int count = Math.min(length - done, room(1).remaining());
      buffer.put(bytes, from + done, count);
      done += count;
    }
  }

  /** Ends the state with its names. */
  void finish() throws IOException {
    DataOutputStream out = new DataOutputStream(this);
    out.writeInt(names.size());
    for (String name : names.keySet()) {
      out.writeUTF(name);
    }
    drain();
  }

  private long position() {
    return flushed + buffer.position();
  }

  private void drain() throws IOException {
    store.write(flushed, buffer.array(), 0, buffer.position());
    flushed += buffer.position();
    buffer.clear();
  }
}
