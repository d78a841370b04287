package org.cnoma.plugins;

import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cnoma.input.BadInputException;
import org.cnoma.input.TextInput;

/** The compiled classes of one source file. */
final class SourcePlugin {
  private static final int MAX_CHARS = 4_000_000;
  private static final int MAX_REMEMBERED = 64;

  private record Source(String fileName, String text) {}

  /**
   * A sweep reads its scenario once for each run, and compiling takes a second. The classes depend
   * on the key alone and are bytes, never loaded classes, so no run can tell that they were kept.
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

  /** The file's scheduler or rule, from a class loader of its own. */
  Class<?> load() {
    Loader loader = new Loader(classes);
    List<Class<?>> found = new ArrayList<>();
    for (String name : classes.keySet()) {
      Class<?> type = loader.own(name);
      if (type.getEnclosingClass() == null
          && !Modifier.isAbstract(type.getModifiers())
          && PluginFactory.decides(type)) {
        found.add(type);
      }
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          fileName + " has no top-level class that implements " + PluginFactory.KINDS);
    }
    if (found.size() > 1) {
      found.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
    }
    if (found.size() != 1) {
      throw new BadInputException(
          fileName + " has several schedulers or rules; make exactly one of them public");
    }
    return found.get(0);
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
