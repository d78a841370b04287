package org.cnoma.analysis.pooled;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.read.TraceReader;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.TraceKind;
import org.cnoma.trace.Metric;
import org.cnoma.trace.Summary;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.Manifest;

/** A value that each user of a run has in users.csv, and that can be pooled over runs. */
public enum UserQuantity {
  /** The throughput of the users that had data after the warm-up. */
  USER_THROUGHPUT_BPS {
    @Override
    DoubleSupplier valueIn(TraceReader users, Manifest manifest) {
      int bits = users.column("measured_bits");
      int ttis = users.column("measured_ttis");
      int idle = manifest.has(Feature.PACKETS) ? users.column("measured_idle_ttis") : -1;
      return () ->
          users.whole(ttis) > (idle < 0 ? 0 : users.whole(idle))
              ? manifest.bps(users.whole(bits), users.whole(ttis))
              : Double.NaN;
    }
  },

  /** The user perceived throughput of the users that had packets after the warm-up. */
  UPT_BPS {
    @Override
    DoubleSupplier valueIn(TraceReader users, Manifest manifest) {
      if (!manifest.header(TraceKind.USERS).contains(key())) {
        return () -> Double.NaN;
      }
      int upt = users.column(key());
      return () -> users.real(upt);
    }

    @Override
    public boolean isIn(Summary run) {
      return run.get(Metric.UPT_MEAN_BPS).isPresent();
    }
  };

  /**
   * Whether a run recorded this quantity. A run of an earlier release may not have, and is then
   * left out of the pool.
   */
  public boolean isIn(Summary run) {
    return true;
  }

  /** Gives the quantity in the reader's current row, or NaN for a user that has none. */
  abstract DoubleSupplier valueIn(TraceReader users, Manifest manifest);

  /** Its name in a figure's settings. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The values of a finished run's users.
   *
   * @throws BadInputException if the run has no users.csv, or one that is not whole
   */
  public double[] read(Path runFolder) throws IOException {
    RunTraces run = RunTraces.open(runFolder);
    DoubleStream.Builder values = DoubleStream.builder();
    long measured = 0;
    try (TraceReader users = run.read(TraceKind.USERS, cutLine -> {})) {
      DoubleSupplier value = valueIn(users, run.manifest());
      int ttis = users.column("measured_ttis");
      while (users.next()) {
        measured += users.whole(ttis) > 0 ? 1 : 0;
        values.add(value.getAsDouble());
      }
    }
    long expected =
        (long) run.summary().map(s -> s.get(Metric.USERS).orElse(0)).orElse(0.0).doubleValue();
    if (measured != expected) {
      throw new BadInputException(
          runFolder + ": users.csv has " + measured + " users, and the summary " + expected);
    }
    return values.build().filter(Double::isFinite).toArray();
  }
}
