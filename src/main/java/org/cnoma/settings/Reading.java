package org.cnoma.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;
import org.cnoma.settings.Node.Origin;

/**
 * Records which settings of one {@link Source} have been read, and the faults that were found. All
 * {@link Settings} views of that source share it.
 */
final class Reading {
  private static final int MAX_FAULTS_SHOWN = 50;

  private record Fault(Origin origin, String text) {}

  final Source source;

  /** The values in force, defaults included. */
  final Map<List<String>, Node> resolved = new HashMap<>();

  /**
   * The paths in the order in which they were first read. The resolved scenario uses this order,
   * which does not depend on whether a value was given.
   */
  final Set<List<String>> order = new LinkedHashSet<>();

  /** Every path that was looked up, whether or not the user gave it. */
  final Set<List<String>> asked = new LinkedHashSet<>();

  /** The paths that were opened as sections. */
  final Set<List<String>> sections = new LinkedHashSet<>();

  /** The paths whose value was invalid. Their readers got a placeholder instead. */
  final Set<List<String>> unreadable = new LinkedHashSet<>();

  final Map<List<String>, Path> files = new LinkedHashMap<>();
  final Set<String> warnings = new LinkedHashSet<>();
  final Set<String> notes = new LinkedHashSet<>();
  private final Set<Fault> faults = new LinkedHashSet<>();

  Reading(Source source) {
    this.source = source;
  }

  <T> Optional<T> parse(Kind<T> kind, List<String> path, Node node) {
    if (kind.shape() instanceof Kind.InputFile && node instanceof Node.Scalar scalar) {
      return file(path, scalar)
          .flatMap(file -> kind.parser().apply(new Node.Scalar(file.toString(), node.origin())));
    }
    resolved.put(path, node);
    Optional<T> value = kind.parser().apply(node);
    if (value.isEmpty()) {
      unexpected(path, culprit(kind, node), kind.allowed() + hint(kind, node));
      unreadable.add(path);
    }
    return value;
  }

  Optional<Path> file(List<String> path, Node.Scalar name) {
    resolved.put(path, name);
    try {
      Path file =
          source.relocation().apply(name.origin().folder().resolve(name.text()).toAbsolutePath());
      if (Files.isRegularFile(file)) {
        // If "folder" is a symbolic link, removing "folder/.." from the path leads to another file.
        Path tidy =
            Files.exists(file.normalize()) && Files.isSameFile(file, file.normalize())
                ? file.normalize()
                : file;
        files.put(path, tidy);
        return Optional.of(tidy);
      }
      fault(
          name.origin(),
          path,
          (Files.isDirectory(file) ? "a folder, not a file: " : "no such file: ") + file);
    } catch (InvalidPathException | IOException e) {
      unexpected(path, name, "the path of a file");
    }
    return Optional.empty();
  }

  void unexpected(List<String> path, Node node, String expected) {
    String text = node instanceof Node.Scalar scalar ? scalar.text() : YamlWriter.flow(node);
    String found = text.isEmpty() || text.equals("{}") ? "nothing" : Words.quote(text);
    fault(node.origin(), path, "found " + found + ", expected " + expected);
  }

  void fault(Origin origin, List<String> path, String what) {
    faults.add(new Fault(origin, origin + ": " + String.join(".", path) + ": " + what));
  }

  /** Where a key stands, or else the nearest section around it. */
  Origin originOf(List<String> path) {
    Node node = Source.find(source.root(), path);
    return node != null ? node.origin() : originOf(path.subList(0, path.size() - 1));
  }

  boolean hasFaults() {
    return !faults.isEmpty() || !source.faults().isEmpty();
  }

  /** Whether there is no use in looking for further faults. */
  boolean hasTooManyFaults() {
    return faults.size() > MAX_FAULTS_SHOWN;
  }

  /** The faults, in the order of the file and then of the command line. */
  List<String> faults() {
    List<String> all = new ArrayList<>(source.faults());
    faults.stream()
        .sorted(
            Comparator.comparing(
                Fault::origin,
                Comparator.comparingInt(Origin::layer).thenComparingInt(Origin::line)))
        .forEach(fault -> all.add(fault.text()));
    if (all.size() > MAX_FAULTS_SHOWN) {

      all.subList(MAX_FAULTS_SHOWN, all.size()).clear();
      all.add("and more faults than these " + MAX_FAULTS_SHOWN);
    }
    return all;
  }

  String yaml(Function<Path, String> fileNames, boolean withDefaults) {
    Node.Mapping tree = new Node.Mapping(Map.of(), Origin.DEFAULT);
    for (List<String> path : order) {
      Node value = resolved.get(path);
      if (value != null && (withDefaults || Source.find(source.root(), path) != null)) {
        Path file = files.get(path);
        tree =
            Source.put(
                tree,
                path,
                file == null ? value : new Node.Scalar(fileNames.apply(file), Origin.DEFAULT));
      }
    }
    return YamlWriter.write(tree);
  }

  /** The first bad item of a list, or else the value itself. */
  private static Node culprit(Kind<?> kind, Node node) {
    if (node instanceof Node.Sequence list
        && kind.parser().apply(new Node.Sequence(List.of(), node.origin())).isPresent()) {
      for (Node item : list.items()) {
        if (kind.parser().apply(new Node.Sequence(List.of(item), item.origin())).isEmpty()) {
          return item;
        }
      }
    }
    return node;
  }

  private static String hint(Kind<?> kind, Node node) {
    if (!(node instanceof Node.Scalar scalar)) {
      return "";
    } else if (kind.shape() instanceof Kind.OneOf choice) {
      return Words.nearest(scalar.text(), choice.words())
          .map(word -> "; did you mean " + word + "?")
          .orElse(choice.orPlugin() ? ", or a plug-in such as My.java or my.jar" : "");
    }
    if (scalar.text().matches("[-+]?\\d+,\\d.*")) {
      return "; write a decimal point, and no thousands separators";
    }
    return kind.shape() instanceof Kind.Measured && Numbers.parse(scalar.text()).isPresent()
        ? "; add the unit"
        : "";
  }
}
