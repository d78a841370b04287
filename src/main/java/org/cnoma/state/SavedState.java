package org.cnoma.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnoma.input.Internal;
import org.cnoma.state.StateDecoder.Value;

/**
 * A simulation's saved state: a tree of named values, in memory or in a file. A state in a file is
 * streamed, so saving and restoring need no second copy of it in memory.
 *
 * <p>It is stored as one section, followed by the number of names and the names, in the big-endian
 * forms of {@link DataOutput}. Each value has the number of its name (2 bytes), the code of its
 * {@link ValueType} (1 byte), its length (1 byte, or 255 and then 8 bytes) and its content. A
 * section's content is its version (1 byte) and its values, and a list's content is its sections.
 */
@Internal
public final class SavedState {
  /** Starts a state in a stream. It spells "cnoma st". */
  private static final long STREAM_MARK = 0x636e6f6d61207374L;

  private static final int CHUNK_BYTES = 1 << 16;

  private final ByteStore store;

  private SavedState(ByteStore store) {
    this.store = store;
  }

  /** Saves a state in memory. */
  public static SavedState of(StateWriter.Content content) throws IOException {
    return write(new ByteStore.InMemory(), content);
  }

  /** Saves a state at the end of a file. */
  public static SavedState append(RandomAccessFile file, StateWriter.Content content)
      throws IOException {
    return write(new ByteStore.InFile(file, file.length()), content);
  }

  /** The state that starts at a file's present position. The file must stay open. */
  public static SavedState in(RandomAccessFile file) throws IOException {
    return new SavedState(new ByteStore.InFile(file, file.getFilePointer()));
  }

  /** Reads what {@link #writeTo} wrote, and no more of the stream. */
  public static SavedState readFrom(DataInput in) throws IOException {
    if (in.readLong() != STREAM_MARK) {
      throw new UnreadableStateException("the bytes are not a state that this cnoma has saved");
    }
    ByteStore store = new ByteStore.InMemory();
    byte[] chunk = new byte[CHUNK_BYTES];
    long length = in.readLong();
    for (long position = 0; position < length; position += CHUNK_BYTES) {
      int count = (int) Math.min(CHUNK_BYTES, length - position);
      in.readFully(chunk, 0, count);
      store.write(position, chunk, 0, count);
    }
    return new SavedState(store);
  }

  /** Copies the state into a stream, which may go on with other things. */
  public void writeTo(DataOutput out) throws IOException {
    byte[] chunk = new byte[CHUNK_BYTES];
    long length = store.length();
    out.writeLong(STREAM_MARK);
    out.writeLong(length);
    for (long position = 0; position < length; position += CHUNK_BYTES) {
      int count = (int) Math.min(CHUNK_BYTES, length - position);
      store.read(position, chunk, 0, count);
      out.write(chunk, 0, count);
    }
  }

  /** The top section. */
  public StateReader reader() throws IOException {
    StateDecoder decoder = new StateDecoder(store);
    return new StateReader(decoder, decoder.root(), "");
  }

  /** Restores a part from the top section. */
  public void restoreInto(Checkpointed part) throws IOException {
    reader().restoreInto(part);
  }

  /**
   * The path of the first value that differs between two states. They may come from different
   * releases, so values that only one has, and sections of different versions, are not compared.
   */
  public Optional<String> firstDifference(SavedState other) throws IOException {
    return firstDifference(reader(), other.reader());
  }

  private static Optional<String> firstDifference(StateReader one, StateReader other)
      throws IOException {
    if (one.storedVersion() != other.storedVersion()) {
      return Optional.empty();
    }
    for (Map.Entry<String, Value> entry : one.values().entrySet()) {
      String name = entry.getKey();
      Value value = entry.getValue();
      Value twin = other.values().get(name);
      if (twin == null) {
        continue;
      }
      if (value.typeCode() != twin.typeCode()) {
        return Optional.of(one.pathOf(name));
      }
      if (value.is(ValueType.SECTION) || value.is(ValueType.LIST)) {
        List<StateReader> items = one.items(name, value);
        List<StateReader> twins = other.items(name, twin);
        if (items.size() != twins.size()) {
          return Optional.of(one.pathOf(name));
        }
        for (int i = 0; i < items.size(); i++) {
          Optional<String> inside = firstDifference(items.get(i), twins.get(i));
          if (inside.isPresent()) {
            return inside;
          }
        }
      } else if (!Arrays.equals(one.open(value).readAllBytes(), other.open(twin).readAllBytes())) {
        return Optional.of(one.pathOf(name));
      }
    }
    return Optional.empty();
  }

  private static SavedState write(ByteStore store, StateWriter.Content content) throws IOException {
    StateEncoder encoder = new StateEncoder(store);
    StateWriter.writeSection(encoder, encoder.numberOf(""), content);
    encoder.finish();
    return new SavedState(store);
  }
}
