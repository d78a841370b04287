package org.cnoma.campaign.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cnoma.input.BadInputException;

/** Finds the study files that a command names, and the folder for the results of each. */
public final class StudyFiles {
  private static final String ENDING = "(?i)\\.ya?ml$";

  private StudyFiles() {}

  /**
   * Each study file with its folder, in the order in which they run. A lone file has {@code out}
   * itself. Otherwise each has a folder in {@code out} that is named after it.
   *
   * @param given files, and folders that stand for the YAML files directly in them
   */
  public static Map<Path, Path> withFolders(List<Path> given, Path out) throws IOException {
    if (given.size() == 1 && !Files.isDirectory(given.get(0))) {
      return Map.of(given.get(0), out);
    }
    Map<Path, Path> folders = new LinkedHashMap<>();
    Map<String, Path> byName = new HashMap<>();
    for (Path path : given) {
      for (Path file : Files.isDirectory(path) ? filesIn(path) : List.of(path)) {
        String name = nameOf(file).replaceFirst("(?<=[^.])" + ENDING, "");
        // Some file systems do not tell capitals from small letters.
        Path earlier = byName.put(name.toLowerCase(Locale.ROOT), file);
        if (earlier != null) {
          throw new BadInputException(
              (earlier + " and " + file + " would both write to " + out.resolve(name))
                  + "; give each study once, under a name of its own");
        }
        folders.put(file, out.resolve(name));
      }
    }
    return folders;
  }

  /** Hidden files, such as an editor's, are left out. */
  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> files =
          entries
              .filter(file -> nameOf(file).matches("[^.].*" + ENDING) && !Files.isDirectory(file))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new BadInputException(folder + ": holds no study file that ends in .yaml or .yml");
      }
      return files;
    }
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
