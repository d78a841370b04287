package org.cnoma.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;
import org.cnoma.campaign.Run;
import org.cnoma.scenario.Scenario;
import org.cnoma.state.ParallelLoop;

/**
 * The share of the city's work that only one thread can do. The flight recorder samples both
 * threads in the second half of a run. Samples in which a thread waits for the other count for
 * neither.
 */
public final class SerialShareBench {
  private SerialShareBench() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException {
    Path temp = Files.createTempDirectory("cnoma-serial");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(2));
      Run.Progress startAtHalf =
          (done, ttis) -> {
            if (2 * done >= ttis && recording.getStartTime() == null) {
              recording.start();
            }
          };
      Scenario city = Scenario.load(Path.of("examples/city.yaml"), List.of());
      new Run().threads(2).progress(startAtHalf).start(city, temp.resolve("run"));
      recording.dump(temp.resolve("samples.jfr"));
      print(RecordingFile.readAllEvents(temp.resolve("samples.jfr")));
    } finally {
      Scratch.delete(temp);
    }
  }

  private static void print(List<RecordedEvent> samples) {
    int serial = 0;
    int parallel = 0;
    for (RecordedEvent sample : samples) {
      List<RecordedFrame> frames = sample.getStackTrace().getFrames();
      if (has(frames, ParallelLoop.class.getName() + ".runRound")) {
        parallel++;
      } else if (!has(frames, ParallelLoop.class.getName()) && has(frames, "org.cnoma.network")) {
        serial++;
      }
    }
    double share = (double) serial / (serial + parallel);
    System.out.printf(
        Locale.ROOT, "Serial share: %.1f%% of %d samples%n", 100 * share, serial + parallel);
    for (int cores : new int[] {2, 8, 64}) {
      double speed = 1 / (share + (1 - share) / cores);
      System.out.printf(Locale.ROOT, "Amdahl's bound on %d cores: %.1fx%n", cores, speed);
    }
  }

  private static boolean has(List<RecordedFrame> frames, String nameStart) {
    return frames.stream()
        .map(frame -> frame.getMethod().getType().getName() + "." + frame.getMethod().getName())
        .anyMatch(name -> name.startsWith(nameStart));
  }
}
