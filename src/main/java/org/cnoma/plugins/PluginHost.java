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

  /**
   * The instance that serves the whole run. It is null for a traffic source, of which each user has
   * its own.
   */
  private @Nullable Object shared;

  /** What is still to be closed, in the order of its start. */
  private final List<Closeable> open = new ArrayList<>();

  /** Volatile, because the thread that writes checkpoints reads it too. */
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

  /** The seed key from which the random streams of the plug-in's links are derived. */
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

  /**
   * Notes a class whose state a checkpoint needs. Unless it is {@link Stateful}, the run cannot be
   * resumed.
   */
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

  /** The error for an invalid value that the plug-in returned. */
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

  /**
   * The checkpoint section that holds an object's own state. It is empty unless the object is
   * {@link Stateful}.
   */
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

  /**
   * A traffic plug-in never rules threads out, since it is called only on the simulator's thread.
   */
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
