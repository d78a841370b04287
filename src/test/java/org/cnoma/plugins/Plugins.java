package org.cnoma.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cnoma.campaign.Folders;
import org.cnoma.cli.Cli;

/** Runs plug-ins in a small cell, as a user would. */
record Plugins(Path folder) {
  static final Path EXAMPLES = Path.of("examples/schedulers");

  private static final String IMPORTS =
      "import org.cnoma.mac.*; import org.cnoma.engine.*; import org.cnoma.schedulers.*;"
          + " import org.cnoma.settings.*; import java.util.*; import java.io.*; ";

  /** Writes a source file whose first line also holds the usual imports. */
  Path source(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".java"), IMPORTS + text);
  }

  Cli attempt(Object scheduler, String out, String... settings) {
    List<Object> words = new ArrayList<>(List.of("run", "examples/paper-cell.yaml"));
    words.addAll(List.of("--out", folder.resolve(out)));
    Stream.concat(
            Stream.of("scheduler.name=" + scheduler, "users.count=6", "report=false"),
            Stream.concat(Stream.of("duration=100ms", "traces.grants=true"), Stream.of(settings)))
        .forEach(setting -> words.addAll(List.of("--set", setting)));
    return Cli.run(words.toArray());
  }

  /** The folder of a run that has to succeed and to deliver something. */
  Path run(Object scheduler, String out, String... settings) throws IOException {
    Cli result = attempt(scheduler, out, settings);
    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(Folders.sum(Folders.rows(folder.resolve(out), "users"), "delivered_bits"))
        .isPositive();
    return folder.resolve(out);
  }

  String grants(Object scheduler, String out, String... settings) throws IOException {
    return Files.readString(run(scheduler, out, settings).resolve("grants.csv"));
  }

  /** Runs for 100 ms, extends that to 200, and expects the grants of one run of 200. */
  Cli assertResumes(Object scheduler) throws IOException {
    Path parts = run(scheduler, "parts");
    Cli resumed = Cli.run("resume", parts, "--set", "duration=200ms");
    assertThat(resumed.exitCode()).as(resumed.err()).isZero();
    Cli.succeed("run", parts.resolve("scenario.yaml"), "--out", folder.resolve("whole"));
    assertThat(Folders.rows(parts, "throughput")).hasSize(12);
    assertThat(parts.resolve("grants.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/grants.csv"));
    return resumed;
  }

  /** The message of a run that has to fail with this exit code and without a stack trace. */
  String failure(int exitCode, Object scheduler, String... settings) {
    Cli result = attempt(scheduler, "failed", settings);
    assertThat(result.exitCode()).as(result.err()).isEqualTo(exitCode);
    assertThat(result.err()).doesNotContain("\tat ");
    return result.err();
  }
}
