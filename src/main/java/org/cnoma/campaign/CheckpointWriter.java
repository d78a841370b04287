package org.cnoma.campaign;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.LongConsumer;
import org.cnoma.state.AtomicFile;
import org.cnoma.trace.output.TraceFiles;

/**
 * Writes a run's checkpoints, and keeps the last two. A new checkpoint gets its final name only
 * once it and the traces are on the disk. A background thread waits for the disk, so that the
 * simulation can continue.
 */
final class CheckpointWriter implements Closeable {
  private final Path latest;
  private final Path previous;
  private final Path draft;
  private final String inputs;
  private final LongConsumer published;
  private CompletableFuture<Void> pending = CompletableFuture.completedFuture(null);

  /**
   * {@code published} is called on the background thread with the TTI count of each checkpoint that
   * has reached the disk.
   */
  CheckpointWriter(Path folder, String inputs, LongConsumer published) {
    this.published = published;
    this.latest = files(folder).get(0);
    this.previous = files(folder).get(1);
    this.draft = AtomicFile.draftOf(latest);
    this.inputs = inputs;
  }

  /** Where a folder's checkpoints are, the latest first. */
  static List<Path> files(Path folder) {
    return List.of(folder.resolve("checkpoint.bin"), folder.resolve("checkpoint-previous.bin"));
  }

  /** Whether the last checkpoint is still on its way to the disk. */
  boolean busy() {
    return !pending.isDone();
  }

  /**
   * Saves the state now, leaves the rest to another thread, and gives the state's size in bytes.
   */
  long begin(Simulation simulation) throws IOException {
    await();
    Checkpoint.writeDraft(draft, inputs, simulation);
    long bytes = Files.size(draft);
    TraceFiles traces = simulation.files();
    long ttis = simulation.ttisDone();
    pending =
        CompletableFuture.runAsync(
            () -> publish(traces, ttis), task -> new Thread(task, "cnoma-checkpoint").start());
    return bytes;
  }

  /** Waits until the last checkpoint is on the disk, and throws any failure to write it. */
  void await() throws IOException {
    try {
      pending.join();
    } catch (CompletionException e) {
      pending = CompletableFuture.completedFuture(null);
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      await();
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void publish(TraceFiles traces, long ttis) {
    try {
      traces.sync();
      Checkpoint.seal(draft);
      if (Files.exists(latest)) {
        Files.move(latest, previous, StandardCopyOption.ATOMIC_MOVE);
      }
      Files.move(draft, latest, StandardCopyOption.ATOMIC_MOVE);
      published.accept(ttis);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
