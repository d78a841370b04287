package org.cnoma.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cnoma.cli.terminal.Diagnostics;
import org.cnoma.cli.terminal.Failures;
import org.cnoma.cli.terminal.OwnerWatch;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;

/** The {@code cnoma} command. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    List<String> words = Arrays.asList(args);
    Diagnostics.configure(words, words.contains(Parser.VERBOSE));
    // What a plug-in prints must not mix with the results.
    System.setOut(System.err);
    String owner = System.getenv(OwnerWatch.VARIABLE);
    if (owner != null) {
      OwnerWatch.start(Long.parseLong(owner), () -> System.exit(Failures.OTHER));
    }
    PrintWriter out =
        new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    System.exit(run(out, new PrintWriter(System.err, true, StandardCharsets.UTF_8), args));
  }

  /** Runs one command in this process, and gives its exit code. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    List<String> words = new ArrayList<>(Arrays.asList(args));
    boolean verbose = words.contains(Parser.VERBOSE);
    while (!words.isEmpty() && words.get(0).equals(Parser.VERBOSE)) {
      words.add(words.remove(0));
      if (words.stream().allMatch(Parser.VERBOSE::equals)) {
        words.clear();
      }
    }
    try {
      int code = dispatch(words, out, err);
      if (out.checkError() && code == 0) {
        err.println("error: standard output was closed or is full, so the results are cut short");
        return Failures.OTHER;
      }
      return code;
    } catch (RuntimeException | OutOfMemoryError failure) {
      out.flush();
      return Failures.report(failure, verbose, err);
    } finally {
      err.flush();
    }
  }

  private static int dispatch(List<String> words, PrintWriter out, PrintWriter err) {
    if (words.isEmpty()) {
      err.print(Subcommand.overview());
      return Failures.BAD_INPUT;
    }
    String first = words.get(0);
    List<String> rest = new ArrayList<>(words.subList(1, words.size()));
    if (first.equals("--version") || first.equals("-V")) {
      String version = Main.class.getPackage().getImplementationVersion();
      out.println("cnoma ".concat(Objects.requireNonNullElse(version, "(not packaged)")));
      return 0;
    }
    if (first.equals("--help") || first.equals("-h") || first.equals("help")) {
      if (rest.isEmpty() || rest.get(0).startsWith("-")) {
        out.print(Subcommand.overview());
        return 0;
      }
      rest.add("--help");
      return dispatch(rest, out, err);
    }
    Subcommand command = Subcommand.named(first);
    if (command == null) {
      List<String> names = Arrays.stream(Subcommand.values()).map(Subcommand::word).toList();
      String advice =
          Words.nearest(first, names)
              .map(name -> "did you mean " + name + "?")
              .orElse("'cnoma --help' lists them");
      throw new BadInputException("unknown command " + Words.quote(first) + "; " + advice);
    }
    return HelpPages.print(command, rest, out) ? 0 : Parser.execute(command, rest, out, err);
  }
}
