package org.cnoma.bench;

import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH method in a JVM of its own. */
final class Jmh {
  private static final TimeValue ITERATION = TimeValue.milliseconds(300);

  private Jmh() {}

  /**
   * The nanoseconds that a call takes: the median of nine iterations, after twenty to warm up.
   *
   * @param parameters the names and values of the class's {@code @Param} fields, in turn
   */
  static double nanos(Class<?> type, String method, String... parameters) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(type.getCanonicalName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            // Left to itself, the change to vector kernels may fall among the timed iterations.
            .jvmArgsAppend("-Dcnoma.vector=on")
            .warmupIterations(20)
            .warmupTime(ITERATION)
            .measurementIterations(9)
            .measurementTime(ITERATION)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    for (int i = 0; i < parameters.length; i += 2) {
      options.param(parameters[i], parameters[i + 1]);
    }
    return new Runner(options.build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }
}
