package org.cnoma.analysis.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cnoma.analysis.read.Draft;
import org.cnoma.input.BadInputException;

/**
 * The folder that an export goes to.
 *
 * @param overwrite whether files that are there may be replaced
 * @param written is told of each file once it is whole
 */
public record Destination(Path folder, boolean overwrite, Consumer<Path> written) {
  /** Fills a file. */
  @FunctionalInterface
  interface Content {
    void writeTo(Path file) throws IOException;
  }

  record Output(String name, Content content) {}

  /** Writes the files, or none if one of them is in the way. */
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
      try (Draft draft = new Draft(folder.resolve(output.name))) {
        output.content.writeTo(draft.path());
        draft.publish();
      }
      written.accept(folder.resolve(output.name));
    }
  }
}
