package org.cnoma.cli.options;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.cnoma.cli.terminal.Diagnostics;
import org.cnoma.input.Words;
import picocli.CommandLine.Option;

/** {@code --log}, as a picocli mixin. */
public final class LogOption {
  private static final String ROOT = "org.cnoma";
  private static final List<String> LEVELS =
      List.of("off", "error", "warn", "info", "debug", "trace");

  @Option(
      names = Diagnostics.LOG_OPTION,
      paramLabel = "PACKAGE[=LEVEL]",
      description =
          "Show a package's log, as in network or campaign=info. Default level: debug. Repeatable.")
  private List<String> requests = new ArrayList<>();

  /** Turns on the logs that were asked for. If there are none, Log4j is not loaded. */
  public void apply() throws IOException {
    if (requests.isEmpty()) {
      return;
    }
    List<String> packages = packages();
    Map<String, Level> levels = new LinkedHashMap<>();
    for (String request : requests) {
      String[] parts = request.toLowerCase(Locale.ROOT).split("=", 2);
      String name =
          Words.oneOf(packages, parts[0].strip().replaceFirst("^org\\.cnoma\\.", ""), "--log");
      String level = parts.length == 1 ? "debug" : Words.oneOf(LEVELS, parts[1].strip(), "--log");
      levels.put(ROOT + "." + name, Level.valueOf(level));
    }
    Configurator.setLevel(levels);
  }

  /**
   * The names that {@code --log} accepts: the packages under {@link #ROOT} in the jar or the folder
   * of classes. Top-level packages come first.
   */
  private static List<String> packages() throws IOException {
    Path code;
    try {
      code = Path.of(LogOption.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("--log cannot find cnoma's own jar", e);
    }
    if (Files.isDirectory(code)) {
      return packagesIn(code);
    }
    try (FileSystem jar = FileSystems.newFileSystem(code)) {
      return packagesIn(jar.getPath("/"));
    }
  }

  private static List<String> packagesIn(Path classes) throws IOException {
    Path root = classes.resolve(ROOT.replace('.', '/'));
    try (Stream<Path> folders =
        Files.find(root, Integer.MAX_VALUE, (path, kind) -> kind.isDirectory())) {
      return folders
          .map(folder -> root.relativize(folder).toString().replaceAll("[/\\\\]", "."))
          .filter(name -> !name.isEmpty() && !name.startsWith("shaded"))
          .sorted(
              Comparator.comparing((String name) -> name.contains("."))
                  .thenComparing(Comparator.naturalOrder()))
          .toList();
    }
  }
}
