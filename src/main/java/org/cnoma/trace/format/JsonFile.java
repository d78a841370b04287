package org.cnoma.trace.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.input.TextInput;

/** The small JSON files of a run folder: one object of plain values, with a key on each line. */
public final class JsonFile {
  private static final int MAX_CHARS = 1 << 20;

  private final String source;
  private final Map<String, String> values = new LinkedHashMap<>();

  /** Writes the fields of an object. */
  @FunctionalInterface
  public interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Parses a text. Faults name it as {@code source}. */
  public JsonFile(String text, String source) {
    this.source = source;
    try (JsonParser json = new JsonFactory().createParser(text)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInputException(source + ": is damaged: it holds no JSON object");
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        JsonToken value = json.nextToken();
        if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
          values.put(json.currentName(), json.getText());
        }
        json.skipChildren();
      }
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
      throw new BadInputException(source + line + ": is damaged: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a file. Nulls and nested values count as absent. */
  public static JsonFile read(Path file) {
    return new JsonFile(TextInput.readAll(file, MAX_CHARS), file.toString());
  }

  /** The text of an object, the same on every system, with a line end after it. */
  public static String format(Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
              .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  String source() {
    return source;
  }

  public Set<String> keys() {
    return values.keySet();
  }

  public String text(String key) {
    String text = values.get(key);
    if (text == null) {
      throw damaged(key, "is missing");
    }
    return text;
  }

  public BigDecimal number(String key) {
    return Numbers.parseExact(text(key)).orElseThrow(() -> damaged(key, "is not a number"));
  }

  /** A number that may be absent or null. */
  public Optional<BigDecimal> findNumber(String key) {
    return values.containsKey(key) ? Optional.of(number(key)) : Optional.empty();
  }

  private BadInputException damaged(String key, String fault) {
    return new BadInputException(source + ": is damaged: \"" + key + "\" " + fault);
  }
}
