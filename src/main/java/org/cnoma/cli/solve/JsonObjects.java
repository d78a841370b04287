package org.cnoma.cli.solve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cnoma.input.BadInputException;
import org.cnoma.input.LineReader;
import org.cnoma.input.Numbers;
import org.cnoma.input.TextInput;
import org.cnoma.input.Words;
import org.jspecify.annotations.Nullable;

/** Streams the objects of a user's file: JSON lines, indented objects, or one list of them. */
final class JsonObjects implements AutoCloseable {
  private static final int MAX_DEPTH = 20;
  private static final int MAX_VALUES = 4_100_000;

  /**
   * A JSON value. A list has {@code items}, a finite number has {@code number}, and anything else
   * has only {@code text}.
   */
  record Value(String text, double number, @Nullable List<Value> items) {
    boolean isNumber() {
      return !Double.isNaN(number);
    }

    /** The value as an error message shows it. */
    String describe() {
      if (items != null) {
        return "a list of " + items.size();
      }
      return isNumber() ? Numbers.format(number) : Words.quote(text);
    }
  }

  private final Path file;
  private final TextInput input;
  private final JsonParser parser;
  private int line;
  private int values;

  JsonObjects(Path file) {
    this.file = file;
    input = TextInput.open(file);
    try {
      parser =
          JsonFactory.builder()
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
              .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
              .build()
              .createParser(new LineReader(input::readLine));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The keys and values of the next object, or null at the end of the file. */
  @Nullable Map<String, Value> next() {
    try {
      JsonToken token = parser.nextToken();
      while (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
        token = parser.nextToken();
      }
      if (token == null) {
        return null;
      }
      line = parser.currentTokenLocation().getLineNr();
      if (token != JsonToken.START_OBJECT) {
        throw fault("found " + Words.quote(parser.getText()) + ", expected a JSON object");
      }
      values = 0;
      Map<String, Value> object = new LinkedHashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        object.put(key, value());
      }
      return object;
    } catch (JsonProcessingException e) {
      line = (int) Math.min(parser.currentLocation().getLineNr(), input.lineNumber());
      // Cut off the end of Jackson's message, which names its own classes and options.
      throw fault(
          "not valid JSON: " + e.getOriginalMessage().split(" \\(start|, from `|: enable", 2)[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A fault in the object last read, for the caller to throw. */
  BadInputException fault(String what) {
    return new BadInputException(file + ":" + line + ": " + what);
  }

  @Override
  public void close() {
    input.close();
  }

  private Value value() throws IOException {
    if (++values > MAX_VALUES) {
      throw fault("the object is over the limit of " + MAX_VALUES + " values");
    }
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_ARRAY) {
      List<Value> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value());
      }
      return new Value("", Double.NaN, items);
    } else if (token == JsonToken.START_OBJECT) {
      parser.skipChildren();
      return new Value("{...}", Double.NaN, null);
    } else if (token.isNumeric() && Double.isFinite(parser.getDoubleValue())) {
      // Keep the digits of a field's number, since a double cannot hold every long id exactly.
      boolean keepDigits = parser.getParsingContext().inObject();
      return new Value(keepDigits ? parser.getText() : "", parser.getDoubleValue(), null);
    }
    return new Value(parser.getText(), Double.NaN, null);
  }
}
