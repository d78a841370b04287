package org.cnoma.plugins;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cnoma.input.BadInputException;
import org.cnoma.settings.Settings;

/** Finds the plug-ins in a Java source file or a jar. */
public final class PluginFiles {
  private PluginFiles() {}

  /** Whether this is the name of a Java source file or a jar. */
  public static boolean isJava(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".java") || isJar(name);
  }

  /** Every plug-in of every kind that a file holds. There is at least one. */
  public static List<PluginClass> all(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!Files.isRegularFile(file)) {
      throw new BadInputException("no such file: " + file);
    } else if (!isJava(name)) {
      throw new BadInputException(file + ": is neither a Java source file nor a jar");
    }
    List<PluginClass> found = new ArrayList<>();
    for (PluginKind kind : PluginKind.values()) {
      if (isJar(name)) {
        found.addAll(Services.allInJar(kind, file));
      } else if (SourcePlugin.of(file).holds(kind)) {
        found.add(inSource(kind, file));
      }
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          isJar(name)
              ? Services.listsNothing(file)
              : name + " has no top-level class that implements the interface of a plug-in");
    }
    return found;
  }

  /** The plug-ins on the class path, other than schedulers. */
  public static List<PluginClass> modelsOnClassPath() {
    return Arrays.stream(PluginKind.values())
        .filter(kind -> kind != PluginKind.SCHEDULER)
        .flatMap(kind -> Services.onClassPath(kind).stream())
        .toList();
  }

  /** The plug-in of one kind that a scenario takes from a file. */
  static PluginClass one(PluginKind kind, Path file, Settings settings) {
    return isJar(String.valueOf(file.getFileName()))
        ? Services.inJar(kind, file, settings)
        : inSource(kind, file);
  }

  private static PluginClass inSource(PluginKind kind, Path file) {
    SourcePlugin source = SourcePlugin.of(file);
    return PluginClass.of(kind, String.valueOf(file.getFileName()), () -> source.load(kind));
  }

  private static boolean isJar(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".jar");
  }
}
