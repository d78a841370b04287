package org.cnoma.analysis.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cnoma.input.BadInputException;
import org.cnoma.state.AtomicFile;

/**
 * The folder that an export goes to.
 *
 * @param overwrite whether files that are there may be replaced
 * @param written is called with each file once it is complete
 */
public record ExportFolder(Path folder, boolean overwrite, Consumer<Path> written) {
  record Output(String name, AtomicFile.Content content) {}

  /** Writes the files. If one of them exists and may not be replaced, none is written. */
  void write(List<Output> outputs) throws IOException {
    List<String> faults =
        outputs.stream()
            .map(output -> folder.resolve(output.name))
            .filter(file -> !overwrite && Files.exists(file))
            .map(file -> file + ": exists; choose another --out, or add --overwrite")
            .toList();
    if (!faults.isEmpty()) {
      throw new BadInputException(faults);
    } else if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + ": is a file; an export needs a folder");
    }
    for (Output output : outputs) {
      AtomicFile.writeUnlocked(folder.resolve(output.name), output.content);
      written.accept(folder.resolve(output.name));
    }
  }
}
