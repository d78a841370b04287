package org.cnoma.trace.stats;

import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.cnoma.trace.Metric;
import org.cnoma.trace.format.Counter;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.Manifest;

/**
 * Computes the shares of the modes in which users were served. They are shares of grants, so they
 * add up to 1 even if a user is in several modes in one TTI. With one grant per user, a run has no
 * counters of grants, and the counters of TTIs have the same values.
 */
final class ModeShares {
  private ModeShares() {}

  static void put(Manifest manifest, ToDoubleFunction<Counter> sum, ObjDoubleConsumer<Metric> out) {
    boolean several = manifest.has(Feature.SEVERAL_GRANTS);
    double alone = sum.applyAsDouble(several ? Counter.ALONE_GRANTS : Counter.ALONE_TTIS);
    double noma = sum.applyAsDouble(several ? Counter.NOMA_GRANTS : Counter.NOMA_TTIS);
    double hd = sum.applyAsDouble(several ? Counter.HD_GRANTS : Counter.HD_TTIS);
    double fd = sum.applyAsDouble(several ? Counter.FD_GRANTS : Counter.FD_TTIS);
    double weak = sum.applyAsDouble(several ? Counter.WEAK_GRANTS : Counter.WEAK_TTIS);
    double relayed =
        sum.applyAsDouble(manifest.countsHelpers() ? Counter.RELAYED_PAIRS : Counter.RELAY_TTIS);
    double paired = noma + hd + fd;
    double all = alone + paired;
    out.accept(Metric.ALONE_SHARE, alone / all);
    out.accept(Metric.NOMA_SHARE, noma / all);
    out.accept(Metric.HD_SHARE, hd / all);
    out.accept(Metric.FD_SHARE, fd / all);
    out.accept(Metric.SILENT_FD_SHARE, sum.applyAsDouble(Counter.SILENT_FD_GRANTS) / all);
    out.accept(Metric.RELAYING_SHARE, relayed / (paired - weak));
    out.accept(Metric.HELPED_SHARE, sum.applyAsDouble(Counter.HELPED_GRANTS) / alone);
  }
}
