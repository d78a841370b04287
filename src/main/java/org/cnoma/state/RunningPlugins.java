package org.cnoma.state;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cnoma.input.Internal;

/** The plug-ins of one run that model its channel and its traffic, in the order of their start. */
@Internal
public final class RunningPlugins implements Checkpointed, Closeable {
  /** One plug-in during a run. */
  public interface Member extends Checkpointed, Closeable {
    /** What it models and its name, such as "channel My.java". */
    String title();

    /** Whether the plug-in can be restored from a checkpoint. Once false, this stays false. */
    boolean savesState();

    /** Whether the plug-in allows cells to run in parallel. */
    boolean allowsThreads();
  }

  /** A plug-in with its checked settings, from which each run makes a model of type {@code T}. */
  @FunctionalInterface
  public interface Starter<T> {
    /** Starts the plug-in, and adds it to those of the run. */
    T start(Seed seed, RunningPlugins plugins);
  }

  private final List<Member> members = new ArrayList<>();

  public void add(Member plugin) {
    members.add(plugin);
  }

  /** The title of the first plug-in that does not save its state, if there is one. */
  public Optional<String> unsaved() {
    return members.stream().filter(each -> !each.savesState()).map(Member::title).findFirst();
  }

  public boolean allowThreads() {
    return members.stream().allMatch(Member::allowsThreads);
  }

  /** Writes into the caller's own section. It writes nothing if there are no plug-ins. */
  @Override
  public void save(StateWriter out) throws IOException {
    Optional<String> unsaved = unsaved();
    if (unsaved.isPresent()) {
      throw new IllegalStateException(unsaved.get() + " is not Stateful, so it cannot be saved");
    }
    if (!members.isEmpty()) {
      out.putList("plugins", members);
    }
  }

  @Override
  public void restore(StateReader in) throws IOException {
    if (!members.isEmpty()) {
      in.restoreList("plugins", members);
    }
  }

  @Override
  public void close() throws IOException {
    closeFrom(0);
  }

  /** Closes the rest even if one fails. */
  private void closeFrom(int index) throws IOException {
    if (index < members.size()) {
      try {
        members.get(index).close();
      } finally {
        closeFrom(index + 1);
      }
    }
  }
}
