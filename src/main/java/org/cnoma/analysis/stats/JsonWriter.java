package org.cnoma.analysis.stats;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collection;
import org.cnoma.input.Numbers;

/**
 * Writes JSON, with numbers formatted as in the traces. A number that is not finite becomes null.
 */
public record JsonWriter(JsonGenerator generator) {
  /** Writes one item of a list. */
  @FunctionalInterface
  public interface Item<T> {
    void write(T item) throws IOException;
  }

  /** Writes the fields of an object. */
  @FunctionalInterface
  public interface Fields {
    void write() throws IOException;
  }

  /** Writes a field. */
  public JsonWriter put(String key, double value) throws IOException {
    generator.writeFieldName(key);
    number(value);
    return this;
  }

  /** Writes a field. */
  public JsonWriter put(String key, String value) throws IOException {
    generator.writeStringField(key, value);
    return this;
  }

  /** Writes a count, exactly. */
  public JsonWriter count(String key, long value) throws IOException {
    generator.writeNumberField(key, value);
    return this;
  }

  /** Writes a field that is an object. */
  public void object(String key, Fields fields) throws IOException {
    generator.writeObjectFieldStart(key);
    fields.write();
    generator.writeEndObject();
  }

  /** Writes a field that is a list. {@code value} writes each item as one complete JSON value. */
  public <T> void list(String key, Collection<T> items, Item<T> value) throws IOException {
    generator.writeArrayFieldStart(key);
    for (T item : items) {
      value.write(item);
    }
    generator.writeEndArray();
  }

  /** Writes a field that is a list of objects, given their fields. */
  public <T> void objects(String key, Collection<T> items, Item<T> fields) throws IOException {
    list(
        key,
        items,
        item -> {
          generator.writeStartObject();
          fields.write(item);
          generator.writeEndObject();
        });
  }

  /** Writes a field that is a list of texts. */
  public void texts(String key, Collection<String> texts) throws IOException {
    list(key, texts, generator::writeString);
  }

  /** Writes a list of numbers as a value. */
  public void tuple(double... values) throws IOException {
    generator.writeStartArray();
    for (double value : values) {
      number(value);
    }
    generator.writeEndArray();
  }

  private void number(double value) throws IOException {
    if (Double.isFinite(value)) {
      generator.writeNumber(Numbers.format(value));
    } else {
      generator.writeNull();
    }
  }
}
