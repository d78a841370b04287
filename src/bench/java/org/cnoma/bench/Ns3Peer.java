package org.cnoma.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Times a built ns-3 program: one LTE cell of 100 RBs under proportional fairness, which takes
 * {@code --n=USERS --seconds=SECONDS}. ns-3 also simulates the uplink, RRC and RLC.
 */
record Ns3Peer(Path program) {
  private static final double SHORT_SECONDS = 0.5;
  private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");

  /**
   * The CPU seconds for a simulated one, from two runs that differ by {@code seconds}. Set-up
   * cancels.
   */
  double cpuPerSimulatedSecond(int users, double seconds) throws IOException, InterruptedException {
    return (cpuSeconds(users, SHORT_SECONDS + seconds) - cpuSeconds(users, SHORT_SECONDS))
        / seconds;
  }

  private double cpuSeconds(int users, double seconds) throws IOException, InterruptedException {
    // The last line of the shell's "times" is the user and system time of its children.
    ProcessBuilder builder =
        new ProcessBuilder(
                "sh",
                "-c",
                "\"$@\" >/dev/null && times",
                "sh",
                program.toAbsolutePath().toString(),
                "--n=" + users,
                "--seconds=" + seconds)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    String times = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(program + " failed; it must be a built ns-3 program");
    }
    return TIME.matcher(times)
        .results()
        .skip(2)
        .mapToDouble(
            time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
        .sum();
  }
}
