package org.cnoma.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The city and its variants, beside release 1 as built from its commit. */
public final class CityBench {
  private static final String ORTHOGONAL = "scheduler.name=proportional-fair";

  /** The city carries about 2.8 Mbit/s for each user, and 0.35 files a second are half of that. */
  private static final String FILES =
      "traffic={model: ftp3, file_size: 0.5MB, files_per_second: 0.35}";

  /**
   * The seconds that a simulated second takes in the second half of a run.
   *
   * @param wholeCpu the seconds of CPU that the whole process takes, start-up included
   */
  record Cost(double cpu, double wall, double wholeCpu) {}

  private final String ours = System.getProperty("java.class.path");
  private final String releaseOne;
  private final Map<String, List<Double>> figures = new LinkedHashMap<>();

  private CityBench(String releaseOneClassPath) {
    releaseOne = releaseOneClassPath + File.pathSeparator + ours;
  }

  /** Takes an odd number of rounds; by default 3. */
  public static void main(String[] args) throws IOException, InterruptedException {
    CityBench bench = new CityBench(buildReleaseOne());
    int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 3;
    for (int round = 0; round < rounds; round++) {
      bench.round();
    }
    System.out.printf(Locale.ROOT, "%-52s %7s %7s %7s%n", "", "median", "least", "most");
    bench.figures.forEach(
        (what, values) -> {
          Spread spread = Spread.of(values.stream().mapToDouble(x -> x).toArray());
          System.out.printf(
              Locale.ROOT,
              "%-52s %7.2f %7.2f %7.2f%n",
              what,
              spread.median(),
              spread.least(),
              spread.most());
        });
  }

  static String buildReleaseOne() throws IOException, InterruptedException {
    Path checkout = Path.of(Scratch.outputOf(new ProcessBuilder(".ci/build-release-1.sh")).strip());
    try (Stream<Path> files = Files.walk(checkout.resolve("target/launcher"), 2)) {
      Path jar = files.filter(file -> file.endsWith("cnoma.jar")).findFirst().orElseThrow();
      return jar + File.pathSeparator + Files.readString(jar.resolveSibling("classpath")).strip();
    }
  }

  private void round() throws IOException, InterruptedException {
    Cost before = cost(releaseOne, 1);
    Cost city = cost(ours, 1);
    add("CPU seconds for a simulated second: release 1", before.cpu());
    add("CPU seconds for a simulated second: this code", city.cpu());
    add("Speed over release 1", before.cpu() / city.cpu());
    add("The same for the whole run, with start-up", before.wholeCpu() / city.wholeCpu());
    add("Speed on two threads over one, by wall time", city.wall() / cost(ours, 2).wall());
    add(
        "Speed over release 1 under proportional-fair",
        cost(releaseOne, 1, ORTHOGONAL).cpu() / cost(ours, 1, ORTHOGONAL).cpu());
    add(
        "Cost with idle relays and files, over the city's",
        cost(ours, 1, "radio.relay_when_idle=true", FILES).cpu() / city.cpu());
    add(
        "Cost with four grants a user, over the city's",
        cost(ours, 1, "mac.grants_per_user=4").cpu() / city.cpu());
    add(
        "Cost of 169 sites, over the city's",
        cost(ours, 1, "duration=1600ms", "layout.sites=169", "users.count=5070").cpu()
            / city.cpu());
  }

  private void add(String what, double value) {
    figures.computeIfAbsent(what, key -> new ArrayList<>()).add(value);
    System.err.printf(Locale.ROOT, "%s: %.2f%n", what, value);
  }

  /** Each side runs as its launcher starts it, and only this one's asks for large pages. */
  private static List<String> optionsFor(String classPath) {
    boolean largePages =
        classPath.equals(System.getProperty("java.class.path"))
            && Files.exists(Path.of("/sys/kernel/mm/transparent_hugepage"));
    return largePages ? List.of("-Xmx4g", "-XX:+UseTransparentHugePages") : List.of("-Xmx4g");
  }

  static Cost cost(String classPath, int threads, String... overrides)
      throws IOException, InterruptedException {
    Path temp = Files.createTempDirectory("cnoma-city");
    try {
      List<String> args = new ArrayList<>(List.of(temp.resolve("run").toString(), "" + threads));
      args.addAll(List.of(overrides));
      ProcessBuilder jvm = Scratch.jvm(classPath, CityProbe.class, optionsFor(classPath), args);
      double[] printed =
          Stream.of(Scratch.outputOf(jvm).split(" ")).mapToDouble(Double::parseDouble).toArray();
      return new Cost(printed[0], printed[1], printed[2]);
    } finally {
      Scratch.delete(temp);
    }
  }
}
