package org.cnoma.settings;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cnoma.input.Internal;

/** A JSON Schema (draft 7) of scenario files, with which an editor completes and checks keys. */
@Internal
public final class Schema {
  /** Plug-ins may declare further keys in this section, and in any whose model may be a plug-in. */
  private static final String PLUG_IN_SECTION = "scheduler";

  private static final String MODEL = "model";
  private static final String PLUG_IN_FILE = "\\.([jJ][aA][vV][aA]|[jJ][aA][rR])$";

  private final Map<String, Schema> children = new LinkedHashMap<>();

  /** Several models may each declare the same key. */
  private final List<Setting<?>> declarations = new ArrayList<>();

  private Schema() {}

  /** Writes the schema of a catalog. */
  public static void write(List<Setting<?>> catalog, Writer out) throws IOException {
    Schema root = new Schema();
    for (Setting<?> setting : catalog) {
      Schema node = root;
      for (String key : Source.split(setting.key())) {
        node = node.children.computeIfAbsent(key, unused -> new Schema());
      }
      node.declarations.add(setting);
    }
    JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
    json.writeStartObject();
    json.writeStringField("$schema", "http://json-schema.org/draft-07/schema#");
    json.writeStringField("title", "cnoma scenario");
    root.writeSection(json, "");
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private void writeSection(JsonGenerator json, String name) throws IOException {
    writeWords(json, "type", List.of("object", "null"));
    Schema model = children.get(MODEL);
    boolean pluggable = model != null && model.takesPlugin();
    json.writeBooleanField("additionalProperties", pluggable || name.equals(PLUG_IN_SECTION));
    if (pluggable) {
      writeKeysWithoutPlugin(json);
    }
    json.writeObjectFieldStart("properties");
    for (Map.Entry<String, Schema> child : children.entrySet()) {
      child.getValue().writeField(json, child.getKey());
    }
    if (name.isEmpty()) {
      writeGroups(json);
    }
    json.writeEndObject();
  }

  private boolean takesPlugin() {
    return declarations.stream()
        .anyMatch(each -> each.kind().shape() instanceof Kind.OneOf choice && choice.orPlugin());
  }

  /** Allows only the declared keys in a section, unless its model names a plug-in's file. */
  private void writeKeysWithoutPlugin(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("if");
    writeWords(json, "required", List.of(MODEL));
    json.writeObjectFieldStart("properties");
    json.writeFieldName(MODEL);
    writePluginFile(json);
    json.writeEndObject();
    json.writeEndObject();
    json.writeObjectFieldStart("else");
    json.writeObjectFieldStart("propertyNames");
    writeWords(json, "enum", List.copyOf(children.keySet()));
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writePluginFile(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "string");
    json.writeStringField("pattern", PLUG_IN_FILE);
    json.writeEndObject();
  }

  /** Declares {@code groups}, whose entries have any names and the same schema as the top level. */
  private static void writeGroups(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("groups");
    json.writeStringField("description", "Groups of users by name, each with settings of its own.");
    writeWords(json, "type", List.of("object", "null"));
    json.writeObjectFieldStart("additionalProperties");
    json.writeStringField("$ref", "#");
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeField(JsonGenerator json, String name) throws IOException {
    json.writeObjectFieldStart(name);
    if (declarations.isEmpty()) {
      writeSection(json, name);
    } else {
      json.writeStringField(
          "description",
          declarations.stream().map(Schema::describe).distinct().collect(Collectors.joining("\n")));
      json.writeArrayFieldStart("anyOf");
      for (Kind.Shape shape :
          declarations.stream().map(each -> each.kind().shape()).distinct().toList()) {
        writeShape(json, shape);
      }
      if (takesPlugin()) {
        writePluginFile(json);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static String describe(Setting<?> setting) {
    Optional<String> byDefault = setting.defaultText().filter(text -> !text.isEmpty());
    return setting.help()
        + " Takes "
        + setting.allowed()
        + "."
        + byDefault.map(text -> " Default: " + text + ".").orElse("");
  }

  private static void writeShape(JsonGenerator json, Kind.Shape shape) throws IOException {
    json.writeStartObject();
    if (shape instanceof Kind.Bounded number) {
      json.writeStringField("type", number.jsonType());
      json.writeFieldName("minimum");
      json.writeNumber(number.min());
      json.writeFieldName("maximum");
      json.writeNumber(number.max());
    } else if (shape instanceof Kind.Measured) {
      // A quantity is a string with a unit, or the bare number 0.
      writeWords(json, "type", List.of("string", "integer"));
      json.writeNumberField("minimum", 0);
      json.writeNumberField("maximum", 0);
    } else if (shape instanceof Kind.OneOf choice) {
      writeWords(json, "enum", choice.words());
    } else {
      writeWords(
          json, "type", shape instanceof Kind.Typed typed ? typed.jsonTypes() : List.of("string"));
    }
    json.writeEndObject();
  }

  private static void writeWords(JsonGenerator json, String name, List<String> words)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(words.toArray(String[]::new), 0, words.size());
  }
}
