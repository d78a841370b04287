package org.cnoma.plugins;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.channel.Carrier;
import org.cnoma.input.PluginException;
import org.cnoma.settings.Settings;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.NoState;
import org.cnoma.state.RunningPlugins;
import org.cnoma.state.Seed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.state.Stateful;
import org.jspecify.annotations.Nullable;

/** Starts, saves and closes the instances of one channel or traffic plug-in in one run. */
final class PluginHost implements RunningPlugins.Member {
  private final PluginClass plugin;
  private final Settings values;
  private final Carrier carrier;
  private final Seed seed;
  private final PluginRandom random;

  /** The instance that serves the whole run. Traffic that is a source for each user has none. */
  private @Nullable Object shared;

  /** What is still to be closed, in the order of its start. */
  private final List<Closeable> open = new ArrayList<>();

  /** The thread that writes checkpoints reads it too. */
  private volatile boolean savesState = true;

  PluginHost(PluginClass plugin, Settings values, Carrier carrier, Seed seed) {
    this.plugin = plugin;
    this.values = values;
    this.carrier = carrier;
    this.seed = seed;
    random = new PluginRandom(seed.child("stream"));
  }

  Class<?> type() {
    return plugin.type();
  }

  Carrier carrier() {
    return carrier;
  }

  PluginRandom random() {
    return random;
  }

  /** The root of the keys of its links. */
  long linkKey() {
    return seed.child("links").key();
  }

  /** Starts the instance that serves the whole run. */
  <T> T startShared(Class<T> as) {
    T instance = start(as, random);
    shared = instance;
    return instance;
  }

  <T> T start(Class<T> as, UniformRandomProvider stream) {
    Object instance = plugin.newInstance();
    try {
      plugin.start(instance, values, carrier, stream);
    } catch (RuntimeException | Error e) {
      throw failure("at its start", e, PluginClass.class);
    }
    closeLater(instance);
    return as.cast(instance);
  }

  /** Notes a class with state that a checkpoint needs. Unless it saves that, none can be used. */
  void needsStateOf(Class<?> part) {
    if (!Stateful.class.isAssignableFrom(part)) {
      savesState = false;
    }
  }

  @SuppressWarnings("ReferenceEquality") // A traffic model may give itself as a source.
  void closeLater(Object part) {
    if (part instanceof Closeable closeable && part != shared) {
      open.add(closeable);
    }
  }

  /** Closes a part before the run ends. */
  @SuppressWarnings("ReferenceEquality") // Equal sources may serve different users.
  void closeNow(Object part) {
    if (part instanceof Closeable closeable
        && part != shared
        && open.removeIf(each -> each == part)) {
      try {
        closeable.close();
      } catch (IOException | RuntimeException | Error e) {
        throw failure("at its end", e, PluginHost.class);
      }
    }
  }

  /** The error for a value that cannot be. */
  PluginException fault(String when, String what) {
    return new PluginException(title() + ", " + when + ": " + what, null);
  }

  /** The error for what a plug-in threw when {@code caller} called it. */
  PluginException failure(String when, Throwable thrown, Class<?> caller) {
    if (thrown instanceof OutOfMemoryError exhausted) {
      throw exhausted;
    }
    return new PluginException(
        title() + ", " + when + ": " + thrown + PluginException.origin(thrown, caller), thrown);
  }

  /** The section of a part's own bytes. It is empty unless the part is {@link Stateful}. */
  Checkpointed stateOf(@Nullable Object part) {
    Checkpointed state =
        part == null ? new NoState() : Checkpointed.of(part).orElseGet(NoState::new);
    return new Checkpointed() {
      @Override
      public void save(StateWriter out) throws IOException {
        try {
          state.save(out);
        } catch (RuntimeException | Error e) {
          throw failure("while saving", e, getClass());
        }
      }

      @Override
      public void restore(StateReader in) throws IOException {
        try {
          state.restore(in);
        } catch (RuntimeException | Error e) {
          throw in.fault("is refused by " + failure("while restoring", e, getClass()).getMessage());
        }
      }
    };
  }

  @Override
  public String title() {
    return plugin.kind().noun() + " " + plugin.name();
  }

  @Override
  public boolean savesState() {
    return savesState;
  }

  /** Packets arrive as events of the simulator, on its thread, whatever the cells do. */
  @Override
  public boolean allowsThreads() {
    return plugin.threadSafe() || plugin.kind() == PluginKind.TRAFFIC;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putBytes("random", random.own());
    out.put("instance", stateOf(shared));
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.readBytes("random", random.own());
    in.restore("instance", stateOf(shared));
  }

  /** Closes the latest first, and the rest even if one fails. */
  @Override
  public void close() {
    PluginException failed = null;
    while (!open.isEmpty()) {
      try {
        open.remove(open.size() - 1).close();
      } catch (IOException | RuntimeException | Error e) {
        failed = failed == null ? failure("at its end", e, PluginHost.class) : failed;
      }
    }
    if (failed != null) {
      throw failed;
    }
  }
}
