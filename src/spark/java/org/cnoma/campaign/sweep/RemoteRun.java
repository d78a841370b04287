package org.cnoma.campaign.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.cnoma.campaign.Fingerprints;
import org.cnoma.campaign.Run;
import org.cnoma.input.InputCache;
import org.jspecify.annotations.Nullable;

/**
 * The task that simulates one run on an executor.
 *
 * @param token the path of a marker file in the campaign's folder. An executor that can see it
 *     shares that folder with the driver.
 * @param returnedBytes the limit on the size of a run's folder that is sent back to the driver
 */
record RemoteRun(
    String token,
    List<Input> inputs,
    boolean timed,
    long returnedBytes,
    Broadcast<ExecutorCache> readings)
    implements Function<Job, RemoteRun.Outcome> {

  /** An input file's path on the driver, and the name under which Spark has shipped it. */
  record Input(String path, String shippedAs, String digest, boolean executable)
      implements Serializable {

    /**
     * The original file if this machine has it with the same content, or else the shipped copy
     * under the original's name.
     */
    Path locate(InputCache cache) throws IOException {
      Path original = Path.of(path);
      if (Files.isRegularFile(original) && Fingerprints.of(original, cache).equals(digest)) {
        return original;
      }
      Path shipped = Path.of(SparkFiles.get(shippedAs)).toAbsolutePath();
      Path copy = shipped.resolveSibling(shippedAs + "-named").resolve(original.getFileName());
      synchronized (Input.class) {
        if (!Files.exists(copy)) {
          Files.createDirectories(copy.resolveSibling(""));
          Files.copy(shipped, copy).toFile().setExecutable(executable);
        }
      }
      return copy;
    }
  }

  /**
   * The result of a task: a failure, a run's folder to unpack, or neither if the run was written to
   * the shared disk.
   *
   * @param diskFull whether the failure is that the campaign's own disk has no room
   */
  record Outcome(
      List<String> notices, @Nullable String failure, boolean diskFull, @Nullable Parcel parcel)
      implements Serializable {}

  /**
   * The prefix of the message when the executor itself is at fault. The driver looks for it in the
   * text of Spark's exception.
   */
  static final String EXECUTOR_FAULT = "the executor failed: ";

  /**
   * Simulates the run. If the run fails, that is returned as an outcome, since another attempt
   * would fail too. If the executor is at fault, this throws, so that Spark tries the task
   * elsewhere.
   */
  @Override
  public Outcome call(Job job) throws IOException, InterruptedException {
    List<String> notices = new ArrayList<>();
    TaskContext task = TaskContext.get();
    Run runner = new Run().stopWhen(task::isInterrupted).notices(notices::add);
    try {
      Parcel parcel = run(job, timed ? runner.timeDecisions() : runner, notices);
      if (task.isInterrupted()) {
        throw new InterruptedException("Spark has stopped the task");
      }
      return new Outcome(notices, null, false, parcel);
    } catch (IOException | RuntimeException e) {
      if (!Faults.ofMachine(e)) {
        return new Outcome(notices, Faults.describe(e), false, null);
      }
      Path shared = Path.of(token);
      Optional<String> noRoom = Faults.noRoom(e, shared);
      if (noRoom.isPresent() && Faults.isFull(shared)) {
        return new Outcome(notices, noRoom.get(), true, null);
      }
      throw new IOException(EXECUTOR_FAULT + noRoom.orElseGet(() -> Faults.describe(e)), e);
    }
  }

  private @Nullable Parcel run(Job job, Run runner, List<String> notices)
      throws IOException, InterruptedException {
    InputCache cache = readings.value().get();
    Map<Path, Path> places = new HashMap<>();
    for (Input input : inputs) {
      places.put(Path.of(input.path()), input.locate(cache));
    }
    UnaryOperator<Path> located = file -> places.getOrDefault(file, file);
    if (Files.exists(Path.of(token))) {
      Path shared = Path.of(token).resolveSibling(job.folder());
      job.runWhenFree(shared, runner, located, cache, TaskContext.get()::isInterrupted);
      return null;
    }
    Path folder =
        Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "cnoma-")
            .resolve("run")
            .toAbsolutePath()
            .normalize();
    boolean keep = false;
    try {
      job.runIn(folder, runner.withoutCheckpoints(), located, cache);
      Parcel parcel = Parcel.of(folder, returnedBytes);
      keep = !parcel.whole();
      if (keep) {
        String host = SparkEnv.get().blockManager().blockManagerId().host();
        notices.add(
            "its largest traces are too big to bring back, and stay in " + host + ":" + folder);
      }
      return parcel;
    } finally {
      if (!keep) {
        Parcel.deleteFolder(folder);
      }
    }
  }
}
