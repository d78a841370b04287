package org.cnoma.campaign.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Sends executors what a campaign's runs need: the code, the plug-ins and the input files. */
final class Shipment implements Closeable {
  /**
   * One class from each jar that a run needs, by which the jar is found. With spark-submit they are
   * all in one jar.
   */
  private static final List<String> FROM_EACH_JAR =
      List.of(
          "org.cnoma.campaign.Run",
          "umontreal.ssj.simevents.Simulator",
          "org.apache.commons.rng.UniformRandomProvider",
          "org.apache.commons.rng.core.BaseProvider",
          "org.apache.commons.rng.sampling.ListSampler",
          "org.apache.commons.csv.CSVFormat",
          "org.snakeyaml.engine.v2.api.LoadSettings",
          "com.fasterxml.jackson.core.JsonFactory",
          "org.jgrapht.Graph",
          "org.jheaps.Heap",
          "org.hipparchus.util.FastMath",
          "org.hipparchus.transform.FastFourierTransformer",
          "org.jspecify.annotations.Nullable");

  private final Path staging;
  private final Path token;
  private final RemoteRun task;

  private Shipment(Path staging, Path token, RemoteRun task) {
    this.staging = staging;
    this.token = token;
    this.task = task;
  }

  static Shipment send(JavaSparkContext spark, Campaign campaign) throws IOException {
    if (!spark.isLocal()) {
      for (Path jar : jars()) {
        if (spark.jars().stream().noneMatch(sent -> sent.endsWith("/" + jar.getFileName()))) {
          spark.addJar(jar.toUri().toString());
        }
      }
    }
    // Spark identifies a file by its name without the folder, and two inputs may have the same
    // name. So each is copied under a unique name.
    Path staging = Files.createTempDirectory("cnoma-spark");
    List<RemoteRun.Input> inputs = new ArrayList<>();
    for (Plan.Input input : campaign.plan().inputs()) {
      String name = "cnoma-input-" + inputs.size();
      spark.addFile(Files.copy(input.file(), staging.resolve(name)).toUri().toString());
      inputs.add(
          new RemoteRun.Input(
              input.file().toString(), name, input.digest(), Files.isExecutable(input.file())));
    }
    // An executor that sees this new file shares the campaign's folder with the driver.
    Path token = campaign.folder().toAbsolutePath().resolve(".driver-" + UUID.randomUUID());
    if (mayShareDisk(spark.getConf())) {
      Files.createFile(token);
    }
    long returnedBytes = spark.getConf().getSizeAsBytes("spark.cnoma.maxReturned", "64m");
    return new Shipment(
        staging,
        token,
        new RemoteRun(
            token.toString(),
            inputs,
            campaign.plan().comparison(),
            returnedBytes,
            spark.broadcast(new ExecutorCache())));
  }

  static boolean mayShareDisk(SparkConf conf) {
    return conf.getBoolean("spark.cnoma.sharedDisk", true);
  }

  private static Set<Path> jars() throws IOException {
    Set<Path> jars = new LinkedHashSet<>();
    for (String name : FROM_EACH_JAR) {
      try {
        Class<?> type = Class.forName(name, false, Shipment.class.getClassLoader());
        jars.add(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
      } catch (ClassNotFoundException | URISyntaxException e) {
        throw new IOException("the jar of " + name + " cannot be found to send it to Spark", e);
      }
    }
    return jars;
  }

  RemoteRun task() {
    return task;
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(token);
    Parcel.deleteFolder(staging);
  }
}
