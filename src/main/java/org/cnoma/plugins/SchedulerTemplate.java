package org.cnoma.plugins;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;

/** The source file that a newcomer starts from. */
public final class SchedulerTemplate {
  private static final String SUFFIX = ".java";

  /** Names that the template uses, or that Java allows for anything but a class. */
  private static final Set<String> TAKEN =
      Set.of(
          "CellState",
          "Grants",
          "Scheduler",
          "Math",
          "Override",
          "permits",
          "record",
          "sealed",
          "var",
          "yield");

  private static final String TEXT =
      """
      import org.cnoma.mac.CellState;
      import org.cnoma.mac.Grants;
      import org.cnoma.mac.Scheduler;

      /** Gives the whole TTI to the user whose rate is highest for its average. */
      public final class NAME implements Scheduler {
        @Override
        public void schedule(CellState cell, Grants grants) {
          int rbs = cell.resourceBlocks();
          int best = 0;
          double highest = -1;
          // The cell lists the users that have data, from 0.
          for (int user = 0; user < cell.users(); user++) {
            double rate = cell.rateAlone(user, cell.snr(user), rbs);
            // Change this line first: the rate alone, for one, gives the highest throughput.
            double priority = rate / Math.max(cell.averageBps(user), 1);
            if (priority > highest) {
              highest = priority;
              best = user;
            }
          }
          // For two users on the same RBs: grants.pair(strong, weak, mode, alpha, relayWatts).
          grants.serve(best).addRbs(0, rbs);
        }
      }
      """;

  private SchedulerTemplate() {}

  /** Writes a new file for a class name, which may have a folder before it and .java after it. */
  public static Path write(String name) throws IOException {
    Path file = Path.of(name.endsWith(SUFFIX) ? name : name + SUFFIX);
    String fileName = String.valueOf(file.getFileName());
    String className = fileName.substring(0, fileName.length() - SUFFIX.length());
    if (!SourceVersion.isIdentifier(className)
        || SourceVersion.isKeyword(className)
        || TAKEN.contains(className)) {
      throw new BadInputException(
          Words.quote(className)
              + " cannot name the class; take letters and digits that are not a word of Java or"
              + " cnoma, such as MyScheduler");
    }
    return create(file, TEXT.replace("NAME", className));
  }

  static Path create(Path file, String text) throws IOException {
    try {
      return Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(file + " exists already, and is left as it is", e);
    } catch (NoSuchFileException e) {
      throw new BadInputException(file.getParent() + ": no such folder", e);
    }
  }
}
