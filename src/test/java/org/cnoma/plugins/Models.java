package org.cnoma.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.cnoma.campaign.Folders;
import org.cnoma.cli.Cli;

/** Runs plug-ins for the channel and the traffic in a small network, as a user would. */
record Models(Path folder) {
  static final Path EXAMPLES = Path.of("examples/channels");

  /** The methods of a {@code Stateful} class that has no state. */
  static final String NO_STATE =
      " public void save(DataOutput out) {} public void restore(DataInput in) {} ";

  private static final String IMPORTS =
      "import org.cnoma.channel.*; import org.cnoma.traffic.*; import org.cnoma.state.*;"
          + " import org.cnoma.schedulers.*; import org.cnoma.settings.*; import java.util.*;"
          + " import java.io.*; import org.apache.commons.rng.*; ";

  /** Writes a source file whose first line also holds the usual imports. */
  Path source(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".java"), IMPORTS + text);
  }

  /** Writes a scenario of 100 ms, beside the sources. */
  Path scenario(String yaml) throws IOException {
    return Files.writeString(
        folder.resolve("scenario.yaml"), "duration: 100ms\nreport: false\n" + yaml);
  }

  Cli attempt(String yaml, String out, Object... options) throws IOException {
    return Cli.run(
        Stream.concat(
                Stream.of("run", scenario(yaml), "--out", folder.resolve(out)), Stream.of(options))
            .toArray());
  }

  /** The folder of a run that has to succeed. */
  Path run(String yaml, String out, Object... options) throws IOException {
    Cli result = attempt(yaml, out, options);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return folder.resolve(out);
  }

  /** The message of a run that has to fail with this exit code and without a stack trace. */
  String failure(int exitCode, String yaml, Object... options) throws IOException {
    Cli result = attempt(yaml, "failed", options);
    assertThat(result.exitCode()).as(result.err()).isEqualTo(exitCode);
    assertThat(result.err()).doesNotContain("\tat ");
    return result.err();
  }

  /**
   * Extends a run from 100 ms to 200, expects the bytes of one run of 200, and gives the notices.
   */
  String resume(String yaml) throws IOException {
    Path parts = run(yaml, "parts");
    Cli resumed = Cli.run("resume", parts, "--set", "duration=200ms");
    assertThat(resumed.exitCode()).as(resumed.err()).isZero();
    assertThat(Folders.sum(Folders.rows(parts, "users"), "delivered_bits")).isPositive();
    assertThat(Folders.results(parts))
        .isEqualTo(Folders.results(run(yaml, "whole", "--set", "duration=200ms")));
    return resumed.err();
  }

  /** The digests of a run's traces and its summary. */
  static Map<String, String> traces(Path run) throws IOException {
    Map<String, String> digests = Folders.digests(run);
    digests.keySet().removeIf(name -> !name.endsWith(".csv") && !name.equals("summary.json"));
    return digests;
  }

  /** The linear gains in channel.csv of one kind of link. */
  static double[] gains(Path run, String link) throws IOException {
    return Folders.rows(run, "channel").stream()
        .filter(row -> row.get("link").equals(link))
        .mapToDouble(row -> Math.pow(10, Double.parseDouble(row.get("gain_db")) / 10))
        .toArray();
  }
}
