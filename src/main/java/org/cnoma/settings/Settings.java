package org.cnoma.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cnoma.input.BadInputException;
import org.cnoma.input.InputCache;
import org.cnoma.input.Internal;
import org.cnoma.input.TextInput;
import org.cnoma.input.Words;

/**
 * A view of a scenario that checks each value as it is read. Each model reads only the settings
 * that affect it. A bad value is recorded as a fault and reading continues, so that {@link #finish}
 * can report all faults at once, along with the keys that nothing read.
 *
 * <p>One thread reads a view. {@link #with} gives another thread a copy of its own.
 */
public final class Settings {
  /** The version of the scenario format. */
  @Internal
  public static final Setting<Integer> FORMAT =
      Setting.integer(
          "format",
          1,
          1,
          Integer.MAX_VALUE,
          "The version of the scenario format. This release reads 1.");

  private final Reading reading;

  /** The sections in which a key is looked for, innermost first. */
  private final List<List<String>> scopes;

  private Settings(Reading reading, List<List<String>> scopes) {
    this.reading = reading;
    this.scopes = scopes;
  }

  /** Reads a scenario file, and lays {@code key.path=value} overrides over it. */
  @Internal
  public static Settings load(Path file, List<String> overrides) {
    String yaml = TextInput.readAll(file, YamlReader.MAX_CHARS);
    if (yaml.lines().map(String::strip).allMatch(line -> line.isEmpty() || line.startsWith("#"))) {
      throw new BadInputException(file + ": is empty; a scenario of defaults alone is written {}");
    }
    Source source = Source.parse(yaml, file.toString(), file.resolveSibling(""));
    return of(overrides.isEmpty() ? source : source.with(overrides));
  }

  /** Reads a scenario from text. Relative paths start at the working folder. */
  @Internal
  public static Settings parse(String yaml) {
    return of(Source.parse(yaml, "scenario", Path.of("")));
  }

  private static Settings of(Source source) {
    Settings settings = new Settings(new Reading(source), List.of(List.of()));
    int format = settings.get(FORMAT);
    if (format > FORMAT.fallback()) {
      throw new BadInputException(
          settings.reading.originOf(List.of(FORMAT.key()))
              + ": format "
              + format
              + " needs a newer cnoma; this one reads format "
              + FORMAT.fallback());
    }
    return settings;
  }

  /**
   * A copy of the whole scenario with further {@code key.path=value} overrides. The copy is unread:
   * none of its settings count as read yet.
   */
  @Internal
  public Settings with(List<String> overrides) {
    return of(reading.source.with(overrides));
  }

  /** An unread copy of this view, in which keys are looked for in the same sections. */
  @Internal
  public Settings copy() {
    return new Settings(new Reading(reading.source), scopes);
  }

  /** As {@link #with}, for overrides that stand in a file. Relative paths start at that file. */
  @Internal
  public Settings withFrom(Path file, List<String> overrides) {
    return of(reading.source.with(overrides, file.toString(), file.resolveSibling("")));
  }

  /** An unread copy that finds each input file where {@code relocation} sends its absolute path. */
  @Internal
  public Settings withFiles(UnaryOperator<Path> relocation) {
    return of(reading.source.withFiles(relocation));
  }

  /** An unread copy that keeps its parsed input files in the given cache. */
  @Internal
  public Settings withCache(InputCache cache) {
    return of(reading.source.withCache(cache));
  }

  /**
   * An unread copy that is treated as the stored scenario of a run or a sweep. A stored scenario
   * lists every default that it used. A missing key was therefore added in a later release, and
   * gets its {@linkplain Setting#withEarlierDefault earlier default}.
   */
  @Internal
  public Settings asStored() {
    return of(reading.source.asStored());
  }

  /**
   * Whether this is a {@linkplain #asStored stored scenario}. A reader asks this if an earlier
   * default depends on other settings.
   */
  @Internal
  public boolean isStored() {
    return reading.source.stored();
  }

  /** The cache of parsed input files, which copies of these settings share. */
  @Internal
  public InputCache cache() {
    return reading.source.cache();
  }

  /**
   * The value that the user gave, or else the default. If the value is invalid, the fault is
   * recorded and a placeholder is returned.
   */
  public <T> T get(Setting<T> setting) {
    if (isStored() && setting.earlierDefault().isPresent()) {
      return get(setting, setting.fallback());
    }
    Optional<T> given = find(setting);
    List<String> path = pathOf(setting);
    if (given.isEmpty() && Source.find(reading.source.root(), path) == null) {
      Node byDefault = setting.defaultNode();
      if (byDefault == null) {
        reading.fault(reading.originOf(path), path, "is required here: " + setting.allowed());
      } else {
        reading.resolved.put(path, byDefault);
      }
    }
    return given.orElse(setting.fallback());
  }

  /**
   * The value given, or else a default that depends on other settings. Unlike {@code
   * find(setting).orElse(...)}, this writes the default into the resolved scenario, so that a run
   * keeps it when a later release computes another.
   */
  @Internal
  public <T> T get(Setting<T> setting, T computedDefault) {
    Optional<T> given = find(setting);
    T byDefault = isStored() ? setting.earlierDefault().orElse(computedDefault) : computedDefault;
    List<String> path = pathOf(setting);
    if (Source.find(reading.source.root(), path) == null) {
      setting.kind().defaultOf(byDefault).ifPresent(node -> reading.resolved.put(path, node));
    }
    return given.orElse(byDefault);
  }

  /** The value, if the user gave one and it is valid. */
  public <T> Optional<T> find(Setting<T> setting) {
    List<String> path = pathOf(setting);
    reading.asked.add(path);
    reading.order.add(path);
    Node node = Source.find(reading.source.root(), path);
    return node == null ? Optional.empty() : reading.parse(setting.kind(), path, node);
  }

  /**
   * A setting's value, if some model has already read it. This call does not count as reading it.
   */
  @Internal
  public <T> Optional<T> inForce(Setting<T> setting) {
    return Optional.ofNullable(reading.resolved.get(pathOf(setting)))
        .flatMap(setting.kind().parser());
  }

  /**
   * Reads a text setting that turns out to name an input file, as {@link Setting#file} would. It
   * gives nothing if there is no such file, and notes the fault.
   */
  @Internal
  public Optional<Path> asFile(Setting<String> setting) {
    return find(Setting.file(setting.key(), setting.help()));
  }

  /**
   * The text that the user gave for a setting, if it is not one of the allowed values. This call
   * does not count as reading the setting.
   */
  @Internal
  public Optional<String> otherText(Setting<?> setting) {
    return Source.find(reading.source.root(), pathOf(setting)) instanceof Node.Scalar scalar
            && setting.kind().parser().apply(scalar).isEmpty()
        ? Optional.of(Words.trim(scalar.text()))
        : Optional.empty();
  }

  /**
   * Keeps {@link #finish} from reporting a section's unread keys. Call it after a fault that makes
   * it impossible to tell which of them are valid.
   */
  @Internal
  public void excuse(String section) {
    scopes.forEach(scope -> reading.asked.add(join(scope, Source.split(section))));
  }

  /** The folder at which relative paths in this setting's value start. */
  @Internal
  public Path folderOf(Setting<?> setting) {
    return reading.originOf(pathOf(setting)).folder().toAbsolutePath();
  }

  /** Notes a fault that the declaration cannot see, such as a clash with another setting. */
  public void reject(Setting<?> setting, String why) {
    List<String> path = pathOf(setting);
    reading.asked.add(path);
    if (!reading.unreadable.contains(path)) {
      reading.fault(reading.originOf(path), path, why);
    }
  }

  /** Notes something that the user should know, but that does not stop the run. */
  public void warn(String warning) {
    reading.warnings.add(warning);
  }

  /** Tells the user how an input was understood, where nothing seems wrong with it. */
  @Internal
  public void note(String note) {
    reading.notes.add(note);
  }

  /** Whether any fault has been recorded in the scenario. If so, values may be placeholders. */
  public boolean hasFaults() {
    return reading.hasFaults();
  }

  /** A view in which keys are relative to the section {@code key}. */
  public Settings section(String key) {
    List<List<String>> inner =
        scopes.stream().map(scope -> join(scope, Source.split(key))).toList();
    reading.sections.addAll(inner);
    return new Settings(reading, inner);
  }

  /** The sections that the user named under {@code key}, in the order of the file. */
  public List<Settings> sections(String key) {
    List<String> path = section(key).scopes.get(0);
    List<Settings> sections = new ArrayList<>();
    if (Source.find(reading.source.root(), path) instanceof Node.Mapping mapping) {
      for (String name : mapping.children().keySet()) {
        List<String> scope = join(path, List.of(name));
        reading.sections.add(scope);
        reading.order.add(scope);
        reading.resolved.putIfAbsent(scope, new Node.Mapping(Map.of(), Node.Origin.DEFAULT));
        sections.add(new Settings(reading, List.of(scope)));
      }
    }
    return sections;
  }

  /** The name of this section, which is empty at the top. */
  public String name() {
    List<String> scope = scopes.get(0);
    return scope.isEmpty() ? "" : scope.get(scope.size() - 1);
  }

  /** A view that takes from {@code outer} what this section does not give. */
  public Settings orElse(Settings outer) {
    return new Settings(reading, join(scopes, outer.scopes));
  }

  /**
   * Ends the reading.
   *
   * @param catalog every setting there is, to tell a key without effect from an unknown one
   * @throws BadInputException with every fault, if there is any
   */
  @Internal
  public void finish(List<Setting<?>> catalog) {
    new UnreadKeys(reading, catalog).report();
    if (reading.hasFaults()) {
      throw new BadInputException(reading.faults());
    }
  }

  /** Every setting that was read, defaults included, as a scenario. Paths are absolute. */
  @Internal
  public String resolvedYaml() {
    return resolvedYaml(Path::toString);
  }

  /** As {@link #resolvedYaml()}, with each input file named by {@code fileNames}. */
  @Internal
  public String resolvedYaml(Function<Path, String> fileNames) {
    return reading.yaml(fileNames, /* withDefaults= */ true);
  }

  /** As {@link #resolvedYaml()}, with only the settings that the user gave. */
  @Internal
  public String givenYaml() {
    return reading.yaml(Path::toString, /* withDefaults= */ false);
  }

  /** The absolute paths of the input files that the settings read so far name. */
  @Internal
  public List<Path> files() {
    return reading.files.values().stream().distinct().toList();
  }

  /** The warnings and notices so far, each once. {@link #finish} may add some. */
  @Internal
  public List<String> warnings() {
    return List.copyOf(reading.warnings);
  }

  /** The notes so far, each once. */
  @Internal
  public List<String> notes() {
    return List.copyOf(reading.notes);
  }

  static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Where the setting is given, or else its place in the innermost section. */
  private List<String> pathOf(Setting<?> setting) {
    List<String> key = Source.split(setting.key());
    for (List<String> scope : scopes) {
      List<String> path = join(scope, key);
      if (Source.find(reading.source.root(), path) != null) {
        return path;
      }
    }
    return join(scopes.get(0), key);
  }
}
