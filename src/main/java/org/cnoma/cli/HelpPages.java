package org.cnoma.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Each command's help page, which the build writes in advance. Laying a page out with picocli would
 * take several times as long as starting the JVM.
 */
public final class HelpPages {
  private static final String FOLDER = "org/cnoma/cli/help/";

  private HelpPages() {}

  /** Writes the pages. The only argument is the build's folder of compiled classes. */
  public static void main(String[] args) throws IOException {
    Files.createDirectories(Path.of(args[0], FOLDER));
    for (Subcommand command : Subcommand.values()) {
      Files.writeString(Path.of(args[0], resource(command)), Parser.of(command).getUsageMessage());
    }
  }

  /** Prints the page, and returns true, if the arguments ask only for help and the page exists. */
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

  /** Uses {@code concat}, because the first {@code +} on strings in a JVM takes 20 ms to link. */
  private static String resource(Subcommand command) {
    return FOLDER.concat(command.word()).concat(".txt");
  }
}
