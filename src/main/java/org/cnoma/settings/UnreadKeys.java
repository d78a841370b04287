package org.cnoma.settings;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cnoma.input.Words;

/** Finds the keys that the user gave and nothing read, and says why each is wrong. */
final class UnreadKeys {
  private static final List<String> SCHEDULER_NAME = List.of("scheduler", "name");

  private final Reading reading;
  private final List<List<String>> catalog;

  UnreadKeys(Reading reading, List<Setting<?>> catalog) {
    this.reading = reading;
    this.catalog = catalog.stream().map(setting -> Source.split(setting.key())).toList();
  }

  void report() {
    visit(List.of(), reading.source.root());
  }

  private void visit(List<String> path, Node node) {
    if (reading.asked.contains(path) || reading.hasTooManyFaults()) {
      return;
    }
    if (node instanceof Node.Mapping mapping && (path.isEmpty() || !mapping.children().isEmpty())) {
      mapping.children().forEach((key, child) -> visit(Settings.join(path, List.of(key)), child));
      return;
    }
    Set<List<String>> known = knownAround(path);
    boolean section =
        reading.sections.contains(path)
            || known.stream().anyMatch(key -> key.size() > path.size() && startsWith(key, path));
    String name = String.join(".", path);
    if (section && !known.contains(path)) {
      if (!(node instanceof Node.Mapping)) {
        reading.unexpected(path, node, "a section of 'key: value' lines" + keysUnder(path, known));
      }
    } else if (belongsToReplacedScheduler(path, node)) {
      reading.warnings.add(
          node.origin() + ": " + name + " is dropped: the chosen scheduler has no use for it");
    } else if (!known.contains(path)) {
      reading.fault(node.origin(), path, "unknown setting" + advice(path, known));
    } else if (!besideUnreadable(path)) {
      reading.fault(
          node.origin(),
          path,
          "has no effect here, with the models and options chosen; remove it"
              + (node.origin().layer() < reading.source.layer()
                  ? ", or add --set " + name + "=null"
                  : ""));
    }
  }

  /**
   * The valid paths near this one: all that were looked up, and the catalog's keys at the top level
   * and under each enclosing section.
   */
  private Set<List<String>> knownAround(List<String> path) {
    Set<List<String>> known = new LinkedHashSet<>(reading.asked);
    for (int depth = 0; depth < path.size(); depth++) {
      List<String> prefix = path.subList(0, depth);
      if (depth == 0 || reading.sections.contains(prefix)) {
        catalog.forEach(key -> known.add(Settings.join(prefix, key)));
      }
    }
    return known;
  }

  /**
   * Whether the key's section has an invalid value. If a model's name is misspelt, the keys beside
   * it may be right for the model that was meant, so they are not reported.
   */
  private boolean besideUnreadable(List<String> path) {
    return reading.unreadable.stream()
        .anyMatch(bad -> bad.size() > 1 && startsWith(path, bad.subList(0, bad.size() - 1)));
  }

  private boolean belongsToReplacedScheduler(List<String> path, Node node) {
    Node name = Source.find(reading.source.root(), SCHEDULER_NAME);
    return name != null
        && path.get(0).equals(SCHEDULER_NAME.get(0))
        && node.origin().layer() < name.origin().layer();
  }

  private static String advice(List<String> path, Set<List<String>> known) {
    String name = String.join(".", path);
    String last = path.get(path.size() - 1);
    List<String> names = known.stream().map(key -> String.join(".", key)).toList();
    if (names.contains(name)) {
      return "; in a file, write each part of a dotted key as a section of its own";
    } else if (last.matches("\\d.*")) {
      return "; inside { }, a decimal comma starts a new key: write a decimal point";
    }
    List<String> parent = path.subList(0, path.size() - 1);
    Optional<String> nearest =
        Words.nearest(last, childrenOf(parent, known))
            .map(sibling -> String.join(".", Settings.join(parent, List.of(sibling))))
            .or(() -> names.stream().filter(key -> ("." + key).endsWith("." + last)).findFirst())
            .or(() -> Words.nearest(name, names));
    return nearest
        .map(key -> "; did you mean " + key + "?")
        .orElseGet(() -> keysUnder(parent, known));
  }

  private static String keysUnder(List<String> section, Set<List<String>> known) {
    List<String> keys = childrenOf(section, known);
    return keys.isEmpty() || keys.size() > 20
        ? "; 'cnoma settings' lists them all"
        : "; the keys here are " + String.join(", ", keys);
  }

  private static List<String> childrenOf(List<String> section, Set<List<String>> known) {
    return known.stream()
        .filter(key -> key.size() > section.size() && startsWith(key, section))
        .map(key -> key.get(section.size()))
        .distinct()
        .toList();
  }

  private static boolean startsWith(List<String> path, List<String> prefix) {
    return path.size() >= prefix.size() && path.subList(0, prefix.size()).equals(prefix);
  }
}
