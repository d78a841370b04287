package org.cnoma.plugins;

import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cnoma.input.BadInputException;
import org.cnoma.input.TextInput;
import org.cnoma.traffic.TrafficModel;

/** The compiled classes of one source file. */
final class SourcePlugin {
  private static final int MAX_CHARS = 4_000_000;
  private static final int MAX_REMEMBERED = 64;

  private record Source(String fileName, String text) {}

  /**
   * A cache, since a sweep reads its scenario once for each run and compiling takes a second. It
   * holds byte code, never loaded classes, so no state passes from one run to another.
   */
  private static final Map<Source, SourcePlugin> COMPILED = new LinkedHashMap<>();

  private final String fileName;
  private final Map<String, byte[]> classes;

  private SourcePlugin(String fileName, Map<String, byte[]> classes) {
    this.fileName = fileName;
    this.classes = classes;
  }

  static SourcePlugin of(Path file) {
    String name = String.valueOf(file.getFileName());
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new BadInputException(
          (name + " must be compiled, but the Java in " + System.getProperty("java.home"))
              + " has no compiler; set JAVA_HOME to a JDK, or bring the plug-in as a jar");
    }
    Source source = new Source(name, TextInput.readAll(file, MAX_CHARS));
    synchronized (COMPILED) {
      if (COMPILED.size() == MAX_REMEMBERED && !COMPILED.containsKey(source)) {
        COMPILED.remove(COMPILED.keySet().iterator().next());
      }
      return COMPILED.computeIfAbsent(
          source, key -> new SourcePlugin(name, SourceCompiler.compile(name, key.text())));
    }
  }

  boolean holds(PluginKind kind) {
    return topLevelClasses().stream().anyMatch(kind::includes);
  }

  /** The file's plug-in of this kind, from a class loader of its own. */
  Class<?> load(PluginKind kind) {
    List<Class<?>> all = topLevelClasses();
    List<Class<?>> found = new ArrayList<>(all.stream().filter(kind::includes).toList());
    if (found.isEmpty()) {
      throw new BadInputException(
          fileName + " has no top-level class that implements " + kind.needs(all));
    }
    // If the file has a traffic model, any traffic sources in it belong to that model.
    if (kind == PluginKind.TRAFFIC
        && found.stream().anyMatch(TrafficModel.class::isAssignableFrom)) {
      found.removeIf(type -> !TrafficModel.class.isAssignableFrom(type));
    }
    if (found.size() > 1) {
      found.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
    }
    if (found.size() != 1) {
      throw new BadInputException(
          (fileName + " has several classes that could be the " + kind.noun())
              + "; make exactly one of them public");
    }
    return found.get(0);
  }

  private List<Class<?>> topLevelClasses() {
    Loader loader = new Loader(classes);
    return classes.keySet().stream()
        .<Class<?>>map(loader::own)
        .filter(type -> type.getEnclosingClass() == null)
        .filter(type -> !Modifier.isAbstract(type.getModifiers()))
        .toList();
  }

  /** The file's own classes hide any of the same name on the class path. */
  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> classes;

    Loader(Map<String, byte[]> classes) {
      super(SourcePlugin.class.getClassLoader());
      this.classes = classes;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      return classes.containsKey(name) ? own(name) : super.loadClass(name, resolve);
    }

    synchronized Class<?> own(String name) {
      Class<?> loaded = findLoadedClass(name);
      byte[] bytes = classes.getOrDefault(name, new byte[0]);
      return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }
  }
}
