package org.cnoma.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.schedulers.Plugin;
import org.cnoma.settings.Settings;

/** Plug-ins that {@link ServiceLoader} finds, in one jar or on the class path. */
final class Services {
  private Services() {}

  static List<PluginClass> onClassPath(PluginKind kind) {
    return types(kind, Plugin.class.getClassLoader()).stream()
        .filter(kind::includes)
        .map(type -> PluginClass.of(kind, null, () -> type))
        .toList();
  }

  static List<PluginClass> allInJar(PluginKind kind, Path jar) {
    URL url = urlOf(jar);
    return ownTypes(kind, url).stream()
        .filter(kind::includes)
        .map(type -> PluginClass.of(kind, null, () -> reload(type, url)))
        .toList();
  }

  /** The jar's one plug-in of this kind, or the one that the settings choose. */
  static PluginClass inJar(PluginKind kind, Path jar, Settings settings) {
    List<PluginClass> choices = allInJar(kind, jar);
    if (choices.isEmpty()) {
      List<Class<?>> others = ownTypes(kind, urlOf(jar));
      throw new BadInputException(
          others.isEmpty()
              ? listsNothing(jar)
              : others.get(0).getName() + " must implement " + kind.needs(others));
    }
    Optional<String> wanted = settings.find(kind.choiceInJar());
    if (wanted.isEmpty() && choices.size() == 1) {
      return choices.get(0);
    }
    String names = choices.stream().map(PluginClass::name).collect(Collectors.joining(", "));
    return wanted
        .flatMap(name -> find(name, choices))
        .orElseThrow(
            () ->
                new BadInputException(
                    (jar + " holds " + names)
                        + wanted.map(name -> ", and not " + Words.quote(name)).orElse("")
                        + ("; choose with " + kind.choiceInJar().key())));
  }

  static Optional<PluginClass> find(String name, List<PluginClass> choices) {
    return find(name, choices, PluginClass::name);
  }

  /** The first choice with this name, where names are compared by {@link Words#fold}. */
  static <T> Optional<T> find(String name, List<T> choices, Function<T, String> nameOf) {
    return choices.stream()
        .filter(choice -> Words.fold(nameOf.apply(choice)).equals(Words.fold(name)))
        .findFirst();
  }

  static String listsNothing(Path jar) {
    return jar + " lists no plug-in of its own in META-INF/services/" + Plugin.class.getName();
  }

  private static List<Class<?>> ownTypes(PluginKind kind, URL jar) {
    ClassLoader loader = newLoader(jar);
    return types(kind, loader).stream()
        .filter(type -> type.getClassLoader().equals(loader))
        .toList();
  }

  private static URL urlOf(Path jar) {
    try {
      // A class loader would skip a damaged jar in silence.
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new BadInputException(jar + " is not a readable jar: " + e.getMessage(), e);
    }
  }

  /** The garbage collector closes the jar, once the last class from it is out of use. */
  private static ClassLoader newLoader(URL jar) {
    return new URLClassLoader(new URL[] {jar}, Plugin.class.getClassLoader());
  }

  private static Class<?> reload(Class<?> type, URL jar) {
    try {
      return Class.forName(type.getName(), false, newLoader(jar));
    } catch (ClassNotFoundException e) {
      throw new BadInputException(jar.getPath() + " no longer holds " + type.getName(), e);
    }
  }

  /** The services of {@link Plugin}, and those of the kind's own interfaces. */
  private static List<Class<?>> types(PluginKind kind, ClassLoader loader) {
    try {
      return Stream.concat(Stream.of(Plugin.class), kind.interfaces().stream())
          .flatMap(service -> ServiceLoader.load(service, loader).stream())
          .<Class<?>>map(ServiceLoader.Provider::type)
          .distinct()
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException("a plug-in cannot be loaded: " + e.getMessage(), e);
    }
  }
}
