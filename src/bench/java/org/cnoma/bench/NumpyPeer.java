package org.cnoma.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What numpy_cell.py, the same job in NumPy and SciPy, measured of itself. */
record NumpyPeer(double decisionMicros, double ttiMicros, double spectralEfficiency) {
  /** Runs the script with {@code $PYTHON}, or else {@code python3}. */
  static NumpyPeer run(int users, int ttis) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                System.getenv().getOrDefault("PYTHON", "python3"),
                "src/bench/python/numpy_cell.py",
                Integer.toString(users),
                Integer.toString(ttis))
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    // These hold OpenBLAS to an older kernel, which would slow the peer.
    builder.environment().remove("OPENBLAS_CORETYPE");
    builder.environment().remove("OPENBLAS_L2_SIZE");
    Process process = builder.start();
    String json = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("numpy_cell.py failed; it needs NumPy and SciPy");
    }
    return new NumpyPeer(
        field(json, "decision_us"), field(json, "tti_us"), field(json, "spectral_efficiency"));
  }

  private static double field(String json, String name) throws IOException {
    Matcher matcher = Pattern.compile('"' + name + "\": ([^,}]+)").matcher(json);
    if (!matcher.find()) {
      throw new IOException("numpy_cell.py printed no " + name + ": " + json);
    }
    return Double.parseDouble(matcher.group(1));
  }
}
