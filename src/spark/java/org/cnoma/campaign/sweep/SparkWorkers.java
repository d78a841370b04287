package org.cnoma.campaign.sweep;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.jspecify.annotations.Nullable;

/**
 * Runs each job as a Spark job of one task.
 *
 * <p>Spark tries a task again when its executor is lost or at fault, and gives the driver one
 * result for it. So no run is lost or doubled, and a run that crashes its executors does not make
 * other runs fail.
 */
final class SparkWorkers extends Workers {
  private static final int POLL_MILLIS = 50;
  private static final int LEAST_SUBMITTED = 16;
  private static final long SILENCE_NANOS = 30_000_000_000L;

  private final SparkConf conf;
  private @Nullable JavaSparkContext context;
  private @Nullable Shipment shipment;

  SparkWorkers(String master) {
    if (!master.matches("local(\\[.+])?|yarn|(spark|k8s)://.+")) {
      throw new BadInputException(
          ("--spark: found " + Words.quote(master) + ", expected spark://HOST:PORT, local[N],")
              + " yarn or k8s://URL");
    }
    conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "cnoma")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    if (master.startsWith("local")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    } else {
      // Spark brings its own, older versions of some of cnoma's libraries.
      conf.setIfMissing("spark.executor.userClassPathFirst", "true");
      // A faulty executor fails fast and is free again at once, so it would otherwise use up all of
      // a task's attempts.
      conf.setIfMissing("spark.excludeOnFailure.taskAndStage.enabled", "true");
    }
    if (Shipment.mayShareDisk(conf)) {
      // Speculation would let two copies of a run write the same folder, and not every file system
      // has locks to prevent that.
      conf.set("spark.speculation", "false");
    }
  }

  @Override
  void run(Campaign campaign, List<Job> jobs, Listener listener) throws IOException {
    JavaSparkContext spark = connect();
    if (shipment == null) {
      shipment = Shipment.send(spark, campaign);
    }
    Queue<Job> waiting = new ArrayDeque<>(jobs);
    Map<Job, JavaFutureAction<List<RemoteRun.Outcome>>> submitted = new LinkedHashMap<>();
    long warnAt = System.nanoTime() + SILENCE_NANOS;
    while (!listener.stopping() && !(waiting.isEmpty() && submitted.isEmpty())) {
      if (spark.sc().isStopped()) {
        throw new IOException("Spark at " + spark.master() + " has stopped, or cannot be reached");
      }
      int room = Math.max(LEAST_SUBMITTED, 2 * spark.defaultParallelism());
      while (submitted.size() < room && !waiting.isEmpty()) {
        Job job = waiting.remove();
        submitted.put(job, spark.parallelize(List.of(job), 1).map(shipment.task()).collectAsync());
      }
      pause();
      if (!listener.stopping() && !spark.sc().isStopped()) {
        collect(campaign, submitted, listener);
      }
      if (System.nanoTime() > warnAt) {
        warnAt = Long.MAX_VALUE;
        if (!spark.isLocal() && spark.statusTracker().getExecutorInfos().length < 2) {
          listener.notice(jobs.get(0), "is still waiting for Spark to give it an executor");
        }
      }
    }
  }

  private JavaSparkContext connect() throws IOException {
    if (context == null) {
      try {
        context = new JavaSparkContext(conf);
      } catch (Exception e) {
        // Scala throws checked exceptions without declaring them.
        throw new IOException("Spark at " + conf.get("spark.master") + " cannot be reached", e);
      }
    }
    return context;
  }

  private static void collect(
      Campaign campaign,
      Map<Job, JavaFutureAction<List<RemoteRun.Outcome>>> submitted,
      Listener listener)
      throws IOException {
    for (Job job : List.copyOf(submitted.keySet())) {
      JavaFutureAction<List<RemoteRun.Outcome>> future = submitted.get(job);
      if (future == null || !future.isDone()) {
        continue;
      }
      submitted.remove(job);
      try {
        receive(campaign, job, future.get().get(0), listener);
      } catch (ExecutionException e) {
        giveUp(job, String.valueOf(e.getCause()), listener);
      } catch (InterruptedException e) {
        throw interrupted();
      }
      listener.advanced(job.ttis());
    }
  }

  /**
   * Reports a task whose every attempt failed. Spark's message contains the fault of the last
   * attempt.
   */
  private static void giveUp(Job job, String sparksText, Listener listener) {
    int fault = Math.max(0, sparksText.indexOf(RemoteRun.EXECUTOR_FAULT));
    String why = sparksText.substring(fault).lines().findFirst().orElse("");
    if (Faults.saysNoRoom(why)) {
      listener.diskFull(why);
    } else {
      listener.failed(job, why);
    }
  }

  private static void receive(
      Campaign campaign, Job job, RemoteRun.Outcome outcome, Listener listener) throws IOException {
    outcome.notices().forEach(text -> listener.notice(job, text));
    if (outcome.failure() != null && outcome.diskFull()) {
      listener.diskFull(outcome.failure());
    } else if (outcome.failure() != null) {
      listener.failed(job, outcome.failure());
    } else if (outcome.parcel() != null) {
      outcome.parcel().unpack(campaign.folder().resolve(job.folder()));
    }
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("the sweep was interrupted");
  }

  @Override
  public void close() throws IOException {
    if (context != null) {
      context.close();
    }
    if (shipment != null) {
      shipment.close();
    }
  }
}
