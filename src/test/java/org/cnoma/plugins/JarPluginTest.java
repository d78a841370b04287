package org.cnoma.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.cnoma.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarPluginTest {
  private static final String SERVICES = "META-INF/services/org.cnoma.schedulers.Plugin";
  private static final Path EXAMPLE = Plugins.EXAMPLES.resolve("jar");

  @TempDir private Path folder;

  private Path jar(String services, Path... sources) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    entries.put(SERVICES, services.getBytes(StandardCharsets.UTF_8));
    for (Path source : sources) {
      SourceCompiler.compile(source.getFileName().toString(), Files.readString(source))
          .forEach((name, bytes) -> entries.put(name + ".class", bytes));
    }
    Path jar = folder.resolve("my.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar;
  }

  @Test
  void theExampleJarRunsOnAStreamThatTheRunNumberFixes() throws IOException {
    Path jar = jar(Files.readString(EXAMPLE.resolve(SERVICES)), EXAMPLE.resolve("Lottery.java"));
    Plugins plugins = new Plugins(folder);
    assertThat(plugins.grants(jar, "first"))
        .isEqualTo(plugins.grants(EXAMPLE.resolve("Lottery.java"), "again"))
        .isNotEqualTo(plugins.grants(jar, "other", "run=2"));
    plugins.assertResumes(jar);
  }

  @Test
  void aJarWithSeveralPluginsNeedsAChoice() throws IOException {
    Path jar =
        jar(
            "Lottery\nAlphaFair\n",
            EXAMPLE.resolve("Lottery.java"),
            Plugins.EXAMPLES.resolve("AlphaFair.java"));
    Plugins plugins = new Plugins(folder);
    assertThat(plugins.failure(2, jar)).contains("lottery, AlphaFair", "scheduler.plugin");
    assertThat(plugins.grants(jar, "zero", "scheduler.plugin=alpha-fair", "scheduler.fairness=0"))
        .isEqualTo(plugins.grants("max-rate", "max"));
  }

  @Test
  void oneJarHoldsPluginsOfSeveralKinds() throws IOException {
    Path jar =
        jar(
            "AlphaFair\nReflectingSurface\nAerialBaseStation",
            Plugins.EXAMPLES.resolve("AlphaFair.java"),
            Models.EXAMPLES.resolve("ReflectingSurface.java"),
            Models.EXAMPLES.resolve("AerialBaseStation.java"));
    Models models = new Models(folder);
    assertThat(models.resume("channel: {model: my.jar, elements: 8}\nscheduler: {name: my.jar}"))
        .contains("Scheduler AlphaFair does not save");
    assertThat(Cli.succeed("list", jar))
        .contains("scheduler.fairness", "channel.elements", "path_loss.los_excess");
    assertThat(models.failure(2, "traffic: {model: my.jar}"))
        .contains("must implement org.cnoma.traffic.TrafficModel");
  }

  @Test
  void aJarThatCannotServeIsRefusedWithTheCause() throws IOException {
    Plugins plugins = new Plugins(folder);
    assertThat(plugins.failure(2, jar(""))).contains(SERVICES);
    assertThat(plugins.failure(2, jar("Absent"))).contains("Absent not found");
    assertThat(plugins.failure(2, Files.writeString(folder.resolve("text.jar"), "text")))
        .contains("not a readable jar");
  }
}
