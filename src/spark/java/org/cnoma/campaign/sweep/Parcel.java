package org.cnoma.campaign.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A run folder on its way from an executor to the driver.
 *
 * @param whole false if its largest traces were left behind
 */
record Parcel(Map<String, byte[]> files, boolean whole) implements Serializable {
  /**
   * Packs the files from the smallest up, until they reach {@code mostBytes}. The file users.csv
   * and the files that are not traces are packed even beyond that limit.
   */
  static Parcel of(Path folder, long mostBytes) throws IOException {
    List<Path> smallestFirst = new ArrayList<>(list(folder));
    smallestFirst.sort(Comparator.comparingLong(file -> file.toFile().length()));
    Map<String, byte[]> files = new TreeMap<>();
    long bytes = 0;
    for (Path file : smallestFirst) {
      String name = String.valueOf(file.getFileName());
      bytes += Files.size(file);
      if (bytes <= mostBytes || !name.contains(".csv") || name.startsWith("users.")) {
        files.put(name, Files.readAllBytes(file));
      }
    }
    return new Parcel(files, files.size() == smallestFirst.size());
  }

  /**
   * Writes the run's folder, which appears complete or not at all. It replaces any unfinished
   * attempt at the same run.
   */
  void unpack(Path folder) throws IOException {
    Path draft = folder.resolveSibling(".arriving-" + folder.getFileName());
    deleteFolder(draft);
    Files.createDirectories(draft);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(
          draft.resolve(file.getKey()),
          file.getValue(),
          StandardOpenOption.CREATE_NEW,
          StandardOpenOption.SYNC);
    }
    deleteFolder(folder);
    Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes a folder of plain files, if it is there. */
  static void deleteFolder(Path folder) throws IOException {
    if (Files.exists(folder)) {
      for (Path file : list(folder)) {
        Files.delete(file);
      }
      Files.delete(folder);
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
