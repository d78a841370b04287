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

  /** The two sizes of sub-band that NR has for this carrier. The first is the default. */
  private static final int[] SUBBAND_RBS = {4, 8};

  private ArraysBench() {}

  /** Takes the number of rounds, by default 1. Each round times release 1 anew. */
  public static void main(String[] args) throws IOException, InterruptedException {
    String ours = System.getProperty("java.class.path");
    String releaseOne = CityBench.buildReleaseOne() + File.pathSeparator + ours;
    for (int left = args.length > 0 ? Integer.parseInt(args[0]) : 1; left > 0; left--) {
      round(releaseOne, ours);
    }
  }

  private static void round(String releaseOne, String ours)
      throws IOException, InterruptedException {
    double before = CityBench.cost(releaseOne, 1, "duration=4s").cpu();
    System.out.printf(Locale.ROOT, "%-32s %16s %16s%n", "", "CPU ms a TTI", "over release 1");
    print("Release 1, one antenna", before, before);
    for (int rbs : SUBBAND_RBS) {
      String subbands = "fading.subband_rbs=" + rbs;
      String name = " ports, " + rbs + " RBs a sub-band";
      print(
          "8 x 2" + name,
          CityBench.cost(ours, 1, "duration=4s", CLUSTERED, SMALL, subbands).cpu(),
          before);
      print(
          "32 x 4" + name,
          CityBench.cost(ours, 1, "duration=1s", CLUSTERED, LARGE, subbands).cpu(),
          before);
    }
  }

  private static void print(String job, double cpu, double before) {
    System.out.printf(Locale.ROOT, "%-32s %16.2f %16.2f%n", job, cpu, cpu / before);
  }
}
