package org.cnoma;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
  private static final Path DOCS = Path.of("docs");
  private static final Path EXAMPLES = Path.of("examples");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  @Test
  void theIndexOfExamplesNamesExactlyTheFilesOfTheFolder() throws IOException {
    List<String> names = namesOfExamples();
    List<Path> files;
    try (Stream<Path> all = Files.walk(EXAMPLES)) {
      files =
          all.filter(Files::isRegularFile)
              .map(EXAMPLES::relativize)
              .filter(file -> !isCache(file))
              .toList();
    }
    assertThat(files)
        .as("each example is in docs/examples.md")
        .isNotEmpty()
        .allMatch(file -> names.stream().anyMatch(name -> matcher(name).matches(file)));
    assertThat(names)
        .as("each name in docs/examples.md is an example")
        .allMatch(name -> files.stream().anyMatch(matcher(name)::matches));
  }

  @Test
  void theIndexLinksToEveryPage() throws IOException {
    String index = Files.readString(DOCS.resolve("README.md"));
    try (Stream<Path> files = Files.list(DOCS)) {
      assertThat(files.map(file -> String.valueOf(file.getFileName())))
          .filteredOn(name -> name.endsWith(".md") && !name.equals("README.md"))
          .isNotEmpty()
          .allMatch(name -> index.contains("(" + name + ")"));
    }
  }

  /** An entry of the index is a list item with names, a colon and a description. */
  private static List<String> namesOfExamples() throws IOException {
    return Files.readAllLines(DOCS.resolve("examples.md")).stream()
        .filter(line -> line.startsWith("- "))
        .flatMap(line -> CODE.matcher(line.substring(0, line.indexOf(':'))).results())
        .map(name -> name.group(1))
        .toList();
  }

  /** A star in a name stands for any text, folders included. */
  private static PathMatcher matcher(String name) {
    return FileSystems.getDefault().getPathMatcher("glob:" + name.replace("*", "**"));
  }

  /** Python and its tools leave caches beside the examples that they read. */
  private static boolean isCache(Path file) {
    String path = "/" + file.toString().replace('\\', '/');
    return path.contains("/__pycache__/") || path.contains("/.");
  }
}
