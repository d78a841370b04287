package org.cnoma.state;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cnoma.input.Internal;
import org.cnoma.state.StateDecoder.Value;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of one section of a saved state by name, in any order. Values that are not asked
 * for are ignored. An {@link UnreadableStateException} that names the section is thrown for a value
 * of the wrong type or size, and for a missing value without a fallback.
 */
@Internal
public final class StateReader {
  private final StateDecoder decoder;
  private final Value section;
  private final String path;
  private int newestKnownVersion = 1;
  private @Nullable Map<String, Value> values;

  StateReader(StateDecoder decoder, Value section, String path) {
    this.decoder = decoder;
    this.section = section;
    this.path = path;
  }

  /**
   * The version that the section was saved with. A section newer than {@code newestKnown} is
   * refused. That limit is 1 until this is called, so a part with later versions must call this
   * before it reads anything.
   */
  public int version(int newestKnown) throws IOException {
    newestKnownVersion = newestKnown;
    int version = storedVersion();
    if (version > newestKnown) {
      throw fault(
          "has version " + version + " and needs a newer cnoma; this one reads " + newestKnown);
    }
    return version;
  }

  public boolean has(String name) throws IOException {
    return checkedValues().containsKey(name);
  }

  public long getLong(String name) throws IOException {
    return decoder.at(find(name, ValueType.LONG).start(), Long.BYTES).getLong();
  }

  public long getLong(String name, long fallback) throws IOException {
    return has(name) ? getLong(name) : fallback;
  }

  public int getInt(String name) throws IOException {
    return narrow(name, getLong(name));
  }

  public int getInt(String name, int fallback) throws IOException {
    return has(name) ? getInt(name) : fallback;
  }

  public double getDouble(String name) throws IOException {
    return decoder.at(find(name, ValueType.DOUBLE).start(), Double.BYTES).getDouble();
  }

  public double getDouble(String name, double fallback) throws IOException {
    return has(name) ? getDouble(name) : fallback;
  }

  public boolean getBoolean(String name) throws IOException {
    return decoder.at(find(name, ValueType.BOOLEAN).start(), 1).get() != 0;
  }

  public boolean getBoolean(String name, boolean fallback) throws IOException {
    return has(name) ? getBoolean(name) : fallback;
  }

  public String getText(String name) throws IOException {
    return new String(open(find(name, ValueType.TEXT)).readAllBytes(), StandardCharsets.UTF_8);
  }

  public <E extends Enum<E>> E getEnum(String name, Class<E> type) throws IOException {
    String text = getText(name);
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equals(text)) {
        return constant;
      }
    }
    throw fault("has " + text + " as " + name + ", which this cnoma does not know");
  }

  public int[] getInts(String name) throws IOException {
    long[] wide = getLongs(name);
    int[] array = new int[wide.length];
    for (int i = 0; i < array.length; i++) {
      array[i] = narrow(name, wide[i]);
    }
    return array;
  }

  /** Reads an array whose length the settings fix. */
  public void readInts(String name, int[] into) throws IOException {
    int[] array = getInts(name);
    requireCount(name, array.length, into.length);
    System.arraycopy(array, 0, into, 0, into.length);
  }

  public long[] getLongs(String name) throws IOException {
    long[] array = new long[count(find(name, ValueType.LONGS))];
    readLongs(name, array.length, (index, value) -> array[index] = value);
    return array;
  }

  /** Takes the elements of an array one by one. */
  @FunctionalInterface
  public interface LongElements {
    void set(int index, long value);
  }

  /** Reads an array of {@code count} values without making a copy of them. */
  public void readLongs(String name, int count, LongElements into) throws IOException {
    Value value = find(name, ValueType.LONGS);
    requireCount(name, count(value), count);
    for (int i = 0; i < count; i++) {
      into.set(i, decoder.at(value.start() + (long) i * Long.BYTES, Long.BYTES).getLong());
    }
  }

  public double[] getDoubles(String name) throws IOException {
    double[] array = new double[count(find(name, ValueType.DOUBLES))];
    readDoubles(name, array);
    return array;
  }

  /** Reads an array whose length the settings fix. */
  public void readDoubles(String name, double[] into) throws IOException {
    Value value = find(name, ValueType.DOUBLES);
    requireCount(name, count(value), into.length);
    for (int i = 0; i < into.length; i++) {
      into[i] = decoder.at(value.start() + (long) i * Double.BYTES, Double.BYTES).getDouble();
    }
  }

  public byte[] getBytes(String name) throws IOException {
    return open(find(name, ValueType.BYTES)).readAllBytes();
  }

  /** Gives a {@link Stateful} part the bytes that it saved. It must read them all, and no more. */
  public void readBytes(String name, Stateful part) throws IOException {
    Value value = find(name, ValueType.BYTES);
    DataInputStream in = open(value);
    String saved = " than the " + value.length() + " bytes that it saved";
    try {
      part.restore(in);
    } catch (EOFException e) {
      throw fault("reads more" + saved);
    } catch (IOException e) {
      UnreadableStateException refusal = fault("is refused by its owner: " + e);
      refusal.initCause(e);
      throw refusal;
    }
    if (in.available() > 0) {
      throw fault("reads less" + saved);
    }
  }

  /** Restores a part from its section. */
  public void restore(String name, Checkpointed part) throws IOException {
    section(name).restoreInto(part);
  }

  /** Restores a part from this section. */
  public void restoreInto(Checkpointed part) throws IOException {
    part.restore(this);
    // A part without state reads nothing, and must still refuse the state of a newer release.
    version(newestKnownVersion);
  }

  /** Restores parts whose number the settings fix, each from its section of a list. */
  public void restoreList(String name, List<? extends Checkpointed> parts) throws IOException {
    List<StateReader> items = list(name, parts.size());
    for (int i = 0; i < items.size(); i++) {
      items.get(i).restoreInto(parts.get(i));
    }
  }

  public StateReader section(String name) throws IOException {
    return new StateReader(decoder, find(name, ValueType.SECTION), pathOf(name));
  }

  public List<StateReader> list(String name) throws IOException {
    return items(name, find(name, ValueType.LIST));
  }

  /** A list whose length the settings fix. */
  public List<StateReader> list(String name, int count) throws IOException {
    List<StateReader> items = list(name);
    requireCount(name, items.size(), count);
    return items;
  }

  /** An exception that names this section, for a saved value that the part cannot use. */
  public UnreadableStateException fault(String what) {
    return new UnreadableStateException(
        (path.isEmpty() ? "the top section" : "section " + path) + " " + what);
  }

  int storedVersion() throws IOException {
    return decoder.at(section.start(), 1).get();
  }

  Map<String, Value> values() throws IOException {
    Map<String, Value> byName = values;
    if (byName == null) {
      byName = new LinkedHashMap<>();
      for (Value value : decoder.values(section.start() + 1, section.end())) {
        byName.put(decoder.nameOf(value), value);
      }
      values = byName;
    }
    return byName;
  }

  /** The sections of a list, or the value itself if it is a section. */
  List<StateReader> items(String name, Value value) throws IOException {
    if (value.is(ValueType.SECTION)) {
      return List.of(new StateReader(decoder, value, pathOf(name)));
    }
    List<StateReader> items = new ArrayList<>();
    for (Value item : decoder.values(value.start(), value.end())) {
      items.add(new StateReader(decoder, item, pathOf(name) + "[" + items.size() + "]"));
    }
    return items;
  }

  DataInputStream open(Value value) {
    return decoder.open(value.start(), value.end());
  }

  String pathOf(String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  private Map<String, Value> checkedValues() throws IOException {
    if (values == null) {
      version(newestKnownVersion);
    }
    return values();
  }

  private Value find(String name, ValueType type) throws IOException {
    Value value = checkedValues().get(name);
    if (value == null) {
      throw fault("lacks " + name);
    }
    if (!value.is(type)) {
      throw fault("does not hold " + name + " as " + type.description);
    }
    return value;
  }

  private static int count(Value array) {
    return Math.toIntExact(array.length() / Long.BYTES);
  }

  private void requireCount(String name, int found, int expected) throws IOException {
    if (found != expected) {
      throw fault("has " + found + " items in " + name + ", where " + expected + " are needed");
    }
  }

  private int narrow(String name, long value) throws IOException {
    if (value != (int) value) {
      throw fault("has " + value + " in " + name + ", which is out of range");
    }
    return (int) value;
  }
}
