package org.cnoma.paper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.cnoma.input.BadInputException;
import org.cnoma.state.Seed;

/** Runs the paper's experiments. Only the timings depend on the machine or on the threads. */
public final class Reproduction {
  /** Is told how much of the work is done. Any thread may call it. */
  @FunctionalInterface
  public interface Observer {
    /** Notes that {@code done} of {@code total} units of work are finished. */
    void progress(long done, long total);
  }

  private static final int MOST_TRIALS = 1_000_000_000;
  private static final int MOST_THREADS = 4096;

  private final List<Figure> figures;
  private final int trials;
  private final long seed;
  private final int threads;

  /**
   * Checks what is asked for.
   *
   * @param numbers the figures to run; none means all
   */
  public Reproduction(List<Integer> numbers, long trials, long seed, int threads) {
    List<Figure> all = PaperFigures.all();
    List<String> faults = new ArrayList<>();
    int last = all.get(all.size() - 1).number();
    numbers.forEach(number -> checkRange("--figure", number, all.get(0).number(), last, faults));
    checkRange("--trials", trials, 2, MOST_TRIALS, faults);
    checkRange("--threads", threads, 1, MOST_THREADS, faults);
    if (!faults.isEmpty()) {
      throw new BadInputException(faults);
    }
    figures = all.stream().filter(f -> numbers.isEmpty() || numbers.contains(f.number())).toList();
    this.trials = (int) trials;
    this.seed = seed;
    this.threads = threads;
  }

  private static void checkRange(String option, long value, int min, int max, List<String> faults) {
    if (value < min || value > max) {
      faults.add(option + " is " + value + "; it must be from " + min + " to " + max);
    }
  }

  /** Runs the experiments, and returns the files that it wrote into {@code folder}. */
  public List<Path> run(Path folder, boolean overwrite, Observer observer) throws IOException {
    OutputFolder output = new OutputFolder(folder, overwrite);
    List<Measurement> estimates = estimate(experiments(), observer);
    List<DecisionTime> times = new ArrayList<>();
    for (Figure figure : figures) {
      if (figure.variable() == Figure.Variable.USERS) {
        times.addAll(DecisionTime.measure(figure.curves().get(0), seedOf(figure)));
      }
    }
    return output.write(new Measurements(figures, estimates, times));
  }

  List<Experiment> experiments() {
    List<Experiment> experiments = new ArrayList<>();
    for (Figure figure : figures) {
      for (Figure.Curve curve : figure.curves()) {
        int count = Math.min(trials, curve.scheme().solver().mostTrials);
        for (Setup setup : curve.setups()) {
          experiments.add(
              new Experiment(figure.number(), setup, curve.scheme(), count, seedOf(figure)));
        }
      }
    }
    return experiments;
  }

  /**
   * All points of a figure use the same random draws, scaled to their own means, which keeps the
   * curves smooth.
   */
  private Seed seedOf(Figure figure) {
    return Seed.of(seed, 1).child("paper").child(figure.number());
  }

  private List<Measurement> estimate(List<Experiment> experiments, Observer observer) {
    long total = experiments.stream().mapToLong(Experiment::effort).sum();
    AtomicLong done = new AtomicLong();
    observer.progress(0, total);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<Measurement>> pending = new ArrayList<>();
      for (Experiment experiment : experiments) {
        pending.add(
            CompletableFuture.supplyAsync(
                () -> {
                  Measurement estimate = experiment.run();
                  observer.progress(done.addAndGet(experiment.effort()), total);
                  return estimate;
                },
                pool));
      }
      return pending.stream().map(CompletableFuture::join).toList();
    } finally {
      pool.shutdownNow();
    }
  }
}
