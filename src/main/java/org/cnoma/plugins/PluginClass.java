package org.cnoma.plugins;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.channel.Carrier;
import org.cnoma.input.BadInputException;
import org.cnoma.schedulers.Plugin;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A plug-in's class, with the name and the settings that it declares.
 *
 * @param settings its own settings, by their whole keys
 * @param loader loads the class anew, so that runs do not share its static fields
 */
public record PluginClass(
    PluginKind kind,
    String name,
    String description,
    List<Setting<?>> settings,
    boolean threadSafe,
    Class<?> type,
    Supplier<Class<?>> loader) {

  /** Describes a class, under the name that it gives itself unless one is given here. */
  static PluginClass of(PluginKind kind, @Nullable String givenName, Supplier<Class<?>> loader) {
    Class<?> type = loader.get();
    Plugin plugin = instantiate(type) instanceof Plugin described ? described : new Unnamed(type);
    PluginClass found;
    try {
      found =
          new PluginClass(
              kind,
              givenName == null ? plugin.name() : givenName,
              plugin.description(),
              plugin.settings().stream().<Setting<?>>map(own -> own.under(kind.section())).toList(),
              plugin.threadSafe(),
              type,
              loader);
    } catch (RuntimeException | LinkageError e) {
      throw new BadInputException(type.getName() + " failed to list its settings: " + e, e);
    }
    found.requireDistinct(List.of());
    return found;
  }

  /** Refuses a key that is declared twice, or that the section or one of {@code others} has. */
  void requireDistinct(List<Setting<?>> others) {
    List<String> taken = new ArrayList<>(kind.takenKeys());
    others.forEach(setting -> taken.add(setting.key()));
    for (Setting<?> setting : settings) {
      if (taken.contains(setting.key())) {
        throw new BadInputException(
            type.getName() + " declares " + setting.key() + ", which is taken; choose another key");
      }
      taken.add(setting.key());
    }
  }

  /** Checks its settings, and gives a copy of the view from which {@link #start} can read them. */
  Settings read(Settings view) {
    settings.forEach(view::get);
    return view.copy();
  }

  /** The same class, loaded anew. */
  PluginClass forRun() {
    return new PluginClass(kind, name, description, settings, threadSafe, loader.get(), loader);
  }

  Object newInstance() {
    return instantiate(type);
  }

  /**
   * Starts an instance, if it is a {@link Plugin}.
   *
   * @param values the settings that {@link #read} returned. Each look-up works on a copy, so runs
   *     can share them.
   */
  void start(Object instance, Settings values, Carrier carrier, UniformRandomProvider random) {
    if (instance instanceof Plugin plugin) {
      plugin.start(new Context(this, values, carrier, random));
    }
  }

  private static Object instantiate(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (NoSuchMethodException e) {
      throw new BadInputException(type.getName() + " needs a constructor without arguments", e);
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw new BadInputException(type.getName() + " failed to start: " + e.getCause(), e);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new BadInputException(type.getName() + " cannot be loaded: " + e, e);
    }
  }

  /** Gives the default name and settings for a class that does not implement {@link Plugin}. */
  private record Unnamed(Class<?> type) implements Plugin {
    @Override
    public String name() {
      return type.getSimpleName();
    }
  }

  private record Context(
      PluginClass plugin, Settings values, Carrier carrier, UniformRandomProvider random)
      implements Plugin.Context {
    @Override
    public <T> T get(Setting<T> setting) {
      Setting<T> whole = setting.under(plugin.kind.section());
      if (plugin.settings.stream().noneMatch(own -> own.key().equals(whole.key()))) {
        throw new IllegalArgumentException(setting.key() + " is not among its settings()");
      }
      return values.copy().get(whole);
    }
  }
}
