package org.cnoma.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cnoma.input.BadInputException;
import org.cnoma.input.InputCache;
import org.cnoma.input.Words;
import org.cnoma.settings.Node.Origin;
import org.jspecify.annotations.Nullable;

/**
 * What the user wrote: a file with the overrides laid over it. Immutable, so runs can share it.
 *
 * @param faults what was found wrong while parsing
 * @param layer how many lists of overrides have been applied
 * @param relocation gives the present place of an input file that the scenario names
 * @param cache what has been read from input files
 * @param stored whether it is the scenario of a run or a sweep that has begun
 */
record Source(
    Node.Mapping root,
    List<String> faults,
    int layer,
    UnaryOperator<Path> relocation,
    InputCache cache,
    boolean stored) {
  static Source parse(String yaml, String name, Path folder) {
    List<String> faults = new ArrayList<>();
    Origin origin = new Origin(name, 0, folder, 0);
    Node root = YamlReader.read(yaml, origin, faults);
    if (!(root instanceof Node.Mapping mapping)) {
      throw new BadInputException(
          root.origin() + ": a scenario is made of 'key: value' lines, such as 'duration: 10s'");
    }
    return new Source(
        new Node.Mapping(mapping.children(), origin),
        faults,
        0,
        UnaryOperator.identity(),
        new InputCache(),
        false);
  }

  /** With {@code key.path=value} overrides. The value {@code null} takes a key away. */
  Source with(List<String> overrides) {
    return with(overrides, "command line", Path.of(""));
  }

  /** Applies overrides from a named source, whose relative paths start at {@code folder}. */
  Source with(List<String> overrides, String name, Path folder) {
    Node.Mapping tree = root;
    List<String> found = new ArrayList<>(faults);
    Set<String> keys = new HashSet<>();
    Origin origin = new Origin(name, 0, folder, layer + 1);
    for (String override : overrides) {
      int equals = override.indexOf('=');
      String key = Words.trim(override.substring(0, Math.max(0, equals)));
      List<String> path = path(tree, key);
      if (path.contains("") || path.size() > YamlReader.MAX_DEPTH) {
        found.add(origin + ": found " + Words.quote(override) + ", expected key.path=value");
      } else if (!keys.add(key)) {
        found.add(origin + ": " + key + " is given twice");
      } else {
        Node value = value(Words.trim(override.substring(equals + 1)), origin, found);
        if (value == null && find(tree, path) == null) {
          found.add(origin + ": " + key + ": the scenario has no such key to take away");
        } else {
          tree = put(tree, path, value);
        }
      }
    }
    return new Source(tree, found, layer + 1, relocation, cache, stored);
  }

  Source withFiles(UnaryOperator<Path> otherRelocation) {
    return new Source(root, faults, layer, otherRelocation, cache, stored);
  }

  Source withCache(InputCache otherCache) {
    return new Source(root, faults, layer, relocation, otherCache, stored);
  }

  Source asStored() {
    return new Source(root, faults, layer, relocation, cache, true);
  }

  static List<String> split(String key) {
    return List.of(key.split("\\.", -1));
  }

  static @Nullable Node find(Node from, List<String> path) {
    Node node = from;
    for (String key : path) {
      node = node instanceof Node.Mapping mapping ? mapping.children().get(key) : null;
    }
    return node;
  }

  /** A copy of the tree with one value replaced, or taken away if it is null. */
  static Node.Mapping put(Node.Mapping tree, List<String> path, @Nullable Node value) {
    Map<String, Node> children = new LinkedHashMap<>(tree.children());
    String key = path.get(0);
    if (path.size() > 1) {
      Node.Mapping section =
          children.get(key) instanceof Node.Mapping existing
              ? existing
              : new Node.Mapping(Map.of(), value == null ? tree.origin() : value.origin());
      children.put(key, put(section, path.subList(1, path.size()), value));
    } else if (value == null) {
      children.remove(key);
    } else {
      children.put(key, value);
    }
    return new Node.Mapping(children, tree.origin());
  }

  /** Splits a key at its dots, except those inside the name of one of the file's sections. */
  private static List<String> path(Node.Mapping tree, String key) {
    for (Map.Entry<String, Node> child : tree.children().entrySet()) {
      String name = child.getKey();
      if (key.startsWith(name + ".") && child.getValue() instanceof Node.Mapping section) {
        List<String> path = new ArrayList<>(List.of(name));
        path.addAll(path(section, key.substring(name.length() + 1)));
        return path;
      }
    }
    return split(key);
  }

  /**
   * Parses an override's value. Only lists, sections and quoted text are parsed as YAML, so that a
   * path may hold any character.
   */
  private static @Nullable Node value(String text, Origin origin, List<String> faults) {
    if (text.equals("null")) {
      return null;
    }
    boolean yaml = !text.isEmpty() && "[{\"'".indexOf(text.charAt(0)) >= 0;
    return yaml ? YamlReader.read(text, origin, faults) : new Node.Scalar(text, origin);
  }
}
