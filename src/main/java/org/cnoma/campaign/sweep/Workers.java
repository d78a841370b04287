package org.cnoma.campaign.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.cnoma.campaign.Run;
import org.cnoma.input.BadInputException;

/** Where a campaign's runs are simulated: on this machine's threads, or on a cluster. */
public abstract class Workers implements Closeable {
  /** Is told about the jobs' progress, on any thread. */
  interface Listener {
    /** Whether the jobs should write their checkpoints and stop. */
    boolean stopping();

    void advanced(long ttis);

    void notice(Job job, String text);

    void failed(Job job, String why);

    /** A disk is full, so every other job would fail too. */
    void diskFull(String systemMessage);
  }

  Workers() {}

  /** This many threads of this process. */
  public static Workers threads(int count) {
    return threads(count, new Run());
  }

  /** This many threads, whose runs take their options, such as checkpoints, from {@code runner}. */
  public static Workers threads(int count, Run runner) {
    return new ThreadWorkers(count, runner);
  }

  /** The executors of a Spark master. It connects only when there is something to run. */
  public static Workers spark(String master) {
    try {
      return Class.forName(Workers.class.getPackageName() + ".SparkWorkers")
          .asSubclass(Workers.class)
          .getDeclaredConstructor(String.class)
          .newInstance(master);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof BadInputException fault) {
        throw fault;
      }
      throw withoutSpark(e);
    } catch (ReflectiveOperationException | NoClassDefFoundError e) {
      throw withoutSpark(e);
    }
  }

  private static BadInputException withoutSpark(Throwable cause) {
    return new BadInputException(
        "--spark: this build has no Spark. Use ./cnoma in a checkout, which fetches it, or give"
            + " spark-submit the jar that 'mvn -Pspark package' makes",
        cause);
  }

  /** Returns when each job has finished in its folder or failed, or the listener is stopping. */
  abstract void run(Campaign campaign, List<Job> jobs, Listener listener) throws IOException;

  @Override
  public void close() throws IOException {}
}
