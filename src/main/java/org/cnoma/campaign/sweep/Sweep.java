package org.cnoma.campaign.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cnoma.analysis.pooled.Estimate;
import org.cnoma.campaign.Run;
import org.jspecify.annotations.Nullable;

/**
 * Runs what a campaign still lacks, and writes its tables.
 *
 * <p>It works in rounds. The runs of a round depend only on the results of earlier rounds, so
 * neither the threads nor an interruption can change which runs are made to reach a precision.
 */
public final class Sweep {
  private static final long TABLES_PERIOD_NANOS = 5_000_000_000L;

  /** The pause after writing the tables is at least this many times as long as the writing took. */
  private static final int PAUSE_PER_WRITING = 100;

  private final Campaign campaign;
  private final Plan plan;
  private final Run.Progress progress;
  private final BooleanSupplier stop;
  private final Consumer<String> notices;

  /** The reason for each failed run, by the run's folder. */
  private final Map<String, String> failures = new ConcurrentHashMap<>();

  private final AtomicLong ttisDone = new AtomicLong();
  private final Lock tablesLock = new ReentrantLock();
  private volatile long tablesDueNanos = System.nanoTime();

  /** The operating system's message, once a disk has been found full. */
  private volatile @Nullable String noRoom;

  private long ttisToDo;
  private int simulated;

  /** A sweep that tells of its progress and its failed runs as they happen, on any thread. */
  public Sweep(
      Campaign campaign, Run.Progress progress, BooleanSupplier stop, Consumer<String> notices) {
    this.campaign = campaign;
    this.plan = campaign.plan();
    this.progress = progress;
    this.stop = stop;
    this.notices = notices;
  }

  /**
   * Runs to the plan's goal, or until asked to stop. The tables hold whatever has finished.
   *
   * @throws IOException also when a disk is full, after all runs have stopped
   */
  public Results run(Workers workers) throws IOException {
    try {
      Results results = runRounds(workers);
      if (noRoom == null) {
        return results;
      }
    } catch (IOException e) {
      if (noRoom == null) {
        noRoom = Faults.noRoom(e, campaign.folder()).orElseThrow(() -> e);
      }
    }
    throw new IOException(
        ("the sweep has stopped, because " + fullDisk() + " is full: " + noRoom)
            + ". What it has written is kept. Make room, then go on with: "
            + Run.resumeCommand(campaign.folder()));
  }

  private String fullDisk() {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    if (Faults.isFull(campaign.folder())) {
      return "the disk of " + campaign.folder();
    }
    return Faults.isFull(temporary) ? "the disk of the temporary folder " + temporary : "a disk";
  }

  private boolean stopping() {
    return noRoom != null || stop.getAsBoolean();
  }

  private Results runRounds(Workers workers) throws IOException {
    int[] runs = new int[plan.points().size()];
    Arrays.fill(runs, plan.goal().runs());
    while (true) {
      List<Job> jobs = missing(runs);
      try {
        simulate(jobs, workers);
      } catch (IOException e) {
        writeTables();
        throw e;
      }
      Results results = writeTables();
      if (stopping() || !addRuns(runs, results)) {
        return results;
      }
    }
  }

  /** The number of runs that this call started or resumed. */
  public int simulated() {
    return simulated;
  }

  private Results writeTables() throws IOException {
    Results results = Results.read(campaign, failures);
    ResultFiles.write(results, campaign.folder());
    return results;
  }

  /** Keeps the tables fit to read while the sweep goes on, and after it is killed. */
  private void refreshTables() {
    long start = System.nanoTime();
    if (start - tablesDueNanos < 0 || !tablesLock.tryLock()) {
      return;
    }
    try {
      writeTables();
    } catch (IOException e) {
      Faults.noRoom(e, campaign.folder())
          .ifPresentOrElse(
              words -> noRoom = words,
              () -> notices.accept("warning: the tables are not up to date: " + e.getMessage()));
    } finally {
      long end = System.nanoTime();
      tablesDueNanos = end + Math.max(TABLES_PERIOD_NANOS, PAUSE_PER_WRITING * (end - start));
      tablesLock.unlock();
    }
  }

  /**
   * The jobs that are still to do. They are ordered by run number, so that a sweep that is stopped
   * early has results for every point.
   */
  private List<Job> missing(int[] runs) {
    List<Job> jobs = new ArrayList<>();
    int most = Arrays.stream(runs).max().orElse(0);
    for (int run = 0; run < most; run++) {
      for (int i = 0; i < runs.length; i++) {
        if (run < runs[i]) {
          Point point = plan.points().get(i);
          Job job = point.job(point.firstRun() + run);
          if (!failures.containsKey(job.folder())
              && !Job.finished(campaign.folder().resolve(job.folder()))) {
            jobs.add(job);
          }
        }
      }
    }
    return jobs;
  }

  private void simulate(List<Job> jobs, Workers workers) throws IOException {
    if (!jobs.isEmpty()) {
      if (simulated == 0) {
        ChangedSchedulers.warnings(campaign).forEach(notices);
      }
      simulated += jobs.size();
      ttisToDo += jobs.stream().mapToLong(Job::ttis).sum();
      progress.update(ttisDone.get(), ttisToDo);
      workers.run(campaign, jobs, new Watch());
    }
  }

  /**
   * Raises the number of runs of each point that has not reached the precision, and returns whether
   * any was raised. A point with a failed run gets no more, since they would probably fail too.
   */
  private boolean addRuns(int[] runs, Results results) throws IOException {
    if (plan.goal().precision() == 0) {
      return false;
    }
    boolean added = false;
    for (int i = 0; i < runs.length; i++) {
      Point point = plan.points().get(i);
      PointRuns first = results.of(point).before(point.firstRun() + runs[i]);
      if (first.runs().size() == runs[i]) {
        Estimate estimate =
            new Estimator(first, why -> {}).of(plan.goal().metric(), null).estimate();
        int next = plan.goal().nextRuns(runs[i], estimate);
        added |= next > runs[i];
        runs[i] = next;
      }
    }
    return added;
  }

  private final class Watch implements Workers.Listener {
    @Override
    public boolean stopping() {
      return Sweep.this.stopping();
    }

    @Override
    public void diskFull(String systemMessage) {
      noRoom = systemMessage;
    }

    @Override
    public void advanced(long ttis) {
      progress.update(ttisDone.addAndGet(ttis), ttisToDo);
      refreshTables();
    }

    @Override
    public void notice(Job job, String text) {
      notices.accept(job.folder() + ": " + text);
    }

    @Override
    public void failed(Job job, String why) {
      failures.put(job.folder(), why);
      notices.accept("error: " + job.folder() + " failed: " + why);
    }
  }
}
