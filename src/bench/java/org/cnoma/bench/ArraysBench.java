package org.cnoma.bench;

import java.io.File;
import java.io.IOException;
import java.util.Locale;

/** The city with antenna arrays, beside release 1's city with one antenna. */
public final class ArraysBench {
  private static final String CLUSTERED = "fading.model=clustered";
  private static final String SMALL =
      "arrays={bs_shape: \"(8,4,2,1,1;1,4)\", ue_shape: \"(1,1,2)\"}";
  private static final String LARGE =
      "arrays={bs_shape: \"(8,8,2,1,1;2,8)\", ue_shape: \"(1,2,2)\"}";

  private ArraysBench() {}

  /** Runs one round. */
  public static void main(String[] args) throws IOException, InterruptedException {
    String ours = System.getProperty("java.class.path");
    String releaseOne = CityBench.buildReleaseOne() + File.pathSeparator + ours;
    double before = CityBench.cost(releaseOne, 1, "duration=4s").cpu();
    System.out.printf(Locale.ROOT, "%-24s %16s %16s%n", "", "CPU ms a TTI", "over release 1");
    print("Release 1, one antenna", before, before);
    print("8 x 2 ports", CityBench.cost(ours, 1, "duration=3s", CLUSTERED, SMALL).cpu(), before);
    print("32 x 4 ports", CityBench.cost(ours, 1, "duration=1s", CLUSTERED, LARGE).cpu(), before);
  }

  private static void print(String job, double cpu, double before) {
    System.out.printf(Locale.ROOT, "%-24s %16.2f %16.2f%n", job, cpu, cpu / before);
  }
}
