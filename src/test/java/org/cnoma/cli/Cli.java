package org.cnoma.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one command, run in this process, gave. */
public record Cli(int exitCode, String out, String err) {
  /** Runs {@code cnoma} with these arguments, which may be paths and numbers too. */
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(exitCode, out.toString(), err.toString());
  }

  /** The standard output of a command that has to succeed. */
  public static String succeed(Object... args) {
    Cli result = run(args);
    if (result.exitCode != 0) {
      throw new AssertionError("exit code " + result.exitCode + "\n" + result.err);
    }
    return result.out;
  }
}
