package org.cnoma.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Each command's help, laid out by the build: picocli takes several JVM starts' time to do it. */
public final class HelpPages {
  private static final String FOLDER = "org/cnoma/cli/help/";

  private HelpPages() {}

  /** Writes the pages under the folder of classes that the only argument names. */
  public static void main(String[] args) throws IOException {
    Files.createDirectories(Path.of(args[0], FOLDER));
    for (Subcommand command : Subcommand.values()) {
      Files.writeString(Path.of(args[0], resource(command)), Parser.of(command).getUsageMessage());
    }
  }

  /** Prints the page if the arguments ask for just that, and the build has written it. */
  static boolean print(Subcommand command, List<String> args, PrintWriter out) {
    if (!args.equals(List.of("--help")) && !args.equals(List.of("-h"))) {
      return false;
    }
    try (InputStream page = HelpPages.class.getModule().getResourceAsStream(resource(command))) {
      if (page != null) {
        out.print(new String(page.readAllBytes(), StandardCharsets.UTF_8));
      }
      return page != null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first + on strings would cost 20 ms of start-up. */
  private static String resource(Subcommand command) {
    return FOLDER.concat(command.word()).concat(".txt");
  }
}
