package org.cnoma.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.settings.Node.Origin;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds nodes from the YAML parser's events. It checks the limits on size and depth as it goes, so
 * that an oversized file cannot exhaust the memory.
 */
final class YamlReader {
  static final int MAX_CHARS = 3_000_000;
  static final int MAX_DEPTH = 20;
  private static final int MAX_VALUES = 500_000;
  private static final int MAX_KEYS = 2000;
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  /** Text copied from a web page has no-break spaces where YAML needs plain ones. */
  private static final Pattern PASTED_SPACES =
      Pattern.compile("(?m)(?:^|(?<=[-:,])) *+\\u00a0[ \\u00a0]*+");

  /** The node that an alias refers to, with its number of values and its depth. */
  private record Anchored(Node node, int values, int levels) {}

  private final Iterator<Event> events;
  private final Origin origin;
  private final List<String> faults;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int deepest;

  private YamlReader(String yaml, Origin origin, List<String> faults) {
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(2 * MAX_CHARS).build();
    this.events = new Parse(settings).parseString(withPlainSpaces(yaml)).iterator();
    this.origin = origin;
    this.faults = faults;
  }

  /** Reads one document. Keys given twice are added to {@code faults}; worse faults are thrown. */
  static Node read(String yaml, Origin origin, List<String> faults) {
    try {
      return new YamlReader(yaml, origin, faults).document();
    } catch (MarkedYamlEngineException e) {
      Origin at = origin.atLine(e.getProblemMark().map(Mark::getLine).orElse(-1) + 1);
      String context =
          e.getContextMark()
              .map(mark -> " (" + e.getContext() + " from line " + (mark.getLine() + 1) + ")")
              .orElse("");
      throw new BadInputException(at + ": not valid YAML: " + e.getProblem() + context, e);
    } catch (YamlEngineException | NumberFormatException e) {
      throw new BadInputException(origin + ": not valid YAML: " + e.getMessage(), e);
    }
  }

  static boolean isNull(String plainText) {
    return NULLS.contains(plainText);
  }

  private static String withPlainSpaces(String yaml) {
    return PASTED_SPACES.matcher(yaml).replaceAll(run -> " ".repeat(run.group().length()));
  }

  private Node document() {
    Node root = new Node.Mapping(Map.of(), origin);
    boolean found = false;
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent event) {
        Node document = node(event, at(event), 0);
        if (document instanceof Node.Mapping mapping && mapping.children().isEmpty()) {
          continue;
        }
        if (found) {
          throw new BadInputException(
              at(event) + ": a second YAML document; a file holds one scenario");
        }
        root = document;
        found = true;
      }
    }
    return root;
  }

  private Node node(Event event, Origin at, int depth) {
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw new BadInputException(
            at + ": the alias *" + alias.getAlias() + " has no complete anchor before it");
      }
      count(anchored.values(), depth + anchored.levels(), at);
      return anchored.node();
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = 0;
    count(1, depth, at);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      boolean empty = scalar.isPlain() && isNull(scalar.getValue());
      node = empty ? new Node.Mapping(Map.of(), at) : new Node.Scalar(scalar.getValue(), at);
    } else {
      node =
          event instanceof MappingStartEvent start
              ? mapping(at, depth, start.isFlow())
              : sequence(at, depth);
    }
    Anchored anchored = new Anchored(node, values - valuesBefore, deepest - depth);
    ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Node sequence(Origin at, int depth) {
    List<Node> items = new ArrayList<>();
    for (Event e = events.next(); !(e instanceof CollectionEndEvent); e = events.next()) {
      items.add(node(e, at(e), depth + 1));
    }
    return new Node.Sequence(items, at);
  }

  private Node mapping(Origin at, int depth, boolean isFlow) {
    String previousText = "";
    Map<String, Node> children = new LinkedHashMap<>();
    Map<String, Node> merged = new LinkedHashMap<>();
    for (Event e = events.next(); !(e instanceof CollectionEndEvent); e = events.next()) {
      if (!(e instanceof ScalarEvent key)) {
        throw new BadInputException(at(e) + ": a key must be a plain name");
      }
      if (isFlow && key.getValue().matches("\\d.*") && Document.isCutTuple(previousText)) {
        throw new BadInputException(at(key) + ": " + Document.cutTupleFault(previousText));
      }
      Node value = node(events.next(), at(key), depth + 1);
      previousText = value instanceof Node.Scalar scalar ? scalar.text() : "";
      if (key.isPlain() && key.getValue().equals("<<")) {
        merge(value, merged);
        continue;
      }
      if (children.size() == MAX_KEYS) {
        throw new BadInputException(
            at(key) + ": over the limit of " + MAX_KEYS + " keys in a section");
      }
      Node first = children.putIfAbsent(key.getValue(), value);
      if (first != null) {
        faults.add(
            at(key)
                + ": "
                + Words.quote(key.getValue())
                + " is given twice, first at "
                + first.origin());
      }
    }
    merged.forEach(children::putIfAbsent);
    return new Node.Mapping(children, at);
  }

  private static void merge(Node value, Map<String, Node> merged) {
    if (value instanceof Node.Mapping mapping) {
      mapping.children().forEach(merged::putIfAbsent);
    } else if (value instanceof Node.Sequence sequence) {
      sequence.items().forEach(item -> merge(item, merged));
    } else {
      throw new BadInputException(value.origin() + ": << takes an alias of a section");
    }
  }

  private void count(int more, int depth, Origin at) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (values > MAX_VALUES) {
      throw new BadInputException(
          at + ": over the limit of " + MAX_VALUES + " values, with aliases written out");
    }
    if (depth > MAX_DEPTH) {
      throw new BadInputException(
          at + ": nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
  }

  private Origin at(Event event) {
    return origin.atLine(event.getStartMark().map(Mark::getLine).orElse(-1) + 1);
  }
}
