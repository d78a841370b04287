package org.cnoma.cli.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cnoma.settings.Settings;
import org.cnoma.state.Logs;
import picocli.CommandLine.Model.CommandSpec;

/** Prints warnings and notes on standard error, and configures Log4j, which starts on first use. */
public final class Diagnostics {
  /** The option that turns a package's log on. */
  public static final String LOG_OPTION = "--log";

  private static final String CONFIGURATION_FILE = "log4j2.configurationFile";

  private Diagnostics() {}

  /** Prints warnings, such as those of a scenario's settings. */
  public static void warn(CommandSpec command, List<String> warnings) {
    for (String warning : warnings) {
      command.commandLine().getErr().println("warning: " + warning);
    }
  }

  /** Prints a note, which informs the user of something that is not a problem. */
  public static void note(CommandSpec command, String note) {
    command.commandLine().getErr().println("note: " + note);
  }

  /** Prints the notes and the warnings of settings that have been read. */
  public static void tell(CommandSpec command, Settings settings) {
    settings.notes().forEach(note -> note(command, note));
    warn(command, settings.warnings());
  }

  /**
   * Configures logging for the whole JVM. Only the command line may call this, because a program
   * that uses cnoma as a library configures its own logs.
   */
  public static void configure(List<String> args, boolean verbose) {
    bypassLauncherFilter();
    if (System.getProperty(CONFIGURATION_FILE) != null
        || System.getProperty("log4j.configurationFile") != null
        || System.getenv("LOG4J_CONFIGURATION_FILE") != null) {
      return;
    }
    // The debug level logs every grant, so only --log turns it on, and --verbose does not.
    String level = verbose ? "INFO" : "WARN";
    if (Boolean.getBoolean("cnoma.spark") || asksForLog(args)) {
      // Spark insists on Log4j's core, and only the core has a level for each package.
      System.setProperty("cnoma.log.level", level);
      System.setProperty(CONFIGURATION_FILE, "classpath:org/cnoma/cli/log4j2.properties");
    } else {
      // The simple logger of Log4j's API writes to standard error, and avoids the core's slow
      // start.
      System.setProperty(
          "log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
      System.setProperty(Logs.OFF, String.valueOf(!verbose));
      System.setProperty("log4j2.simplelogLevel", level);
      System.setProperty("log4j2.simplelogShowShortLogname", "false");
    }
  }

  private static boolean asksForLog(List<String> args) {
    // This is a loop because linking a JVM's first lambda would slow down --help.
    for (String argument : args) {
      if (argument.equals(LOG_OPTION) || argument.startsWith(LOG_OPTION + "=")) {
        return true;
      }
    }
    return false;
  }

  /**
   * The Unix launcher pipes descriptor 2 through a filter that drops the JVM's line about the
   * vector module, and passes the real standard error under another number. Writing there keeps our
   * messages unbuffered and in order with standard output.
   */
  private static void bypassLauncherFilter() {
    Integer number = Integer.getInteger("cnoma.stderr");
    if (number == null) {
      return;
    }
    try {
      Constructor<FileDescriptor> descriptor =
          FileDescriptor.class.getDeclaredConstructor(int.class);
      if (descriptor.trySetAccessible()) {
        System.setErr(
            new PrintStream(
                new FileOutputStream(descriptor.newInstance(number)),
                true,
                StandardCharsets.UTF_8));
      }
    } catch (ReflectiveOperationException otherJvm) {
      // The filter still passes whole lines, so only the progress bar must go.
      System.setProperty(Progress.TERMINAL, "false");
    }
  }
}
