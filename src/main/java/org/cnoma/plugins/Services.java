package org.cnoma.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.schedulers.Plugin;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/** Plug-ins that {@link ServiceLoader} finds, in one jar or on the class path. */
final class Services {
  static final Setting<String> PLUGIN =
      Setting.text("scheduler.plugin", "", "Which plug-in of a jar to take, if it holds several.")
          .withoutDefault();

  private Services() {}

  static List<SchedulerChoice> onClassPath() {
    return types(Plugin.class.getClassLoader()).stream()
        .map(type -> PluginFactory.choice(null, () -> type))
        .toList();
  }

  static SchedulerChoice inJar(Path jar, Settings settings) {
    URL url = urlOf(jar);
    ClassLoader loader = newLoader(url);
    List<SchedulerChoice> choices =
        types(loader).stream()
            .filter(type -> type.getClassLoader().equals(loader))
            .map(type -> PluginFactory.choice(null, () -> reload(type, url)))
            .toList();
    if (choices.isEmpty()) {
      throw new BadInputException(
          jar + " lists no plug-in of its own in META-INF/services/" + Plugin.class.getName());
    }
    Optional<String> wanted = settings.find(PLUGIN);
    if (wanted.isEmpty() && choices.size() == 1) {
      return choices.get(0);
    }
    String names = choices.stream().map(SchedulerChoice::name).collect(Collectors.joining(", "));
    return wanted
        .flatMap(name -> SchedulerChoice.find(name, choices))
        .orElseThrow(
            () ->
                new BadInputException(
                    (jar + " holds " + names)
                        + wanted.map(name -> ", and not " + Words.quote(name)).orElse("")
                        + ("; choose with " + PLUGIN.key())));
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

  private static List<Class<?>> types(ClassLoader loader) {
    try {
      return ServiceLoader.load(Plugin.class, loader).stream()
          .<Class<?>>map(ServiceLoader.Provider::type)
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException("a plug-in cannot be loaded: " + e.getMessage(), e);
    }
  }
}
