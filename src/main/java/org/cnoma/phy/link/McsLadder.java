package org.cnoma.phy.link;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * The blocks that are worth sending on one number of RBs, in rising order of both size and needed
 * SINR. An MCS is left out where another gives as many bits for less SINR.
 */
final class McsLadder {
  /**
   * One block that can be sent.
   *
   * @param sinr the effective SINR at which it meets the target error rate
   * @param transmissionsPerCodeWord how many transmissions it takes to send the whole LDPC code
   *     word; at least 1
   */
  record Rung(
      int mcs,
      int bits,
      double rate,
      double sinr,
      ErrorCurve curve,
      SinrMapping mapping,
      double transmissionsPerCodeWord) {}

  private final Rung[] byMcs;
  private final Rung[] rungs;
  private final SinrMapping[] mappings;
  private final Staircase rates;
  private final Staircase sinrs;

  /** At index n, the rate of the n-th rung from the bottom. Index 0 holds 0. */
  private final double[] rateByCount;

  /**
   * Makes the ladder for a block of this many resource elements.
   *
   * @param bitsAtUnitRate the bits that the block's RBs carry at 1 bit/s/Hz, which turns sizes into
   *     rates
   */
  McsLadder(NrProfile profile, int dataElements, double bitsAtUnitRate) {
    byMcs =
        Mcs.table(profile.mcsTable()).stream()
            .map(mcs -> rung(profile, mcs, dataElements, bitsAtUnitRate))
            .toArray(Rung[]::new);
    List<Rung> largestFirst =
        List.of(byMcs).stream()
            .sorted(Comparator.comparingInt(Rung::bits).reversed().thenComparingDouble(Rung::sinr))
            .toList();
    Deque<Rung> useful = new ArrayDeque<>();
    for (Rung rung : largestFirst) {
      if (useful.isEmpty() || rung.sinr() < useful.getFirst().sinr()) {
        useful.addFirst(rung);
      }
    }
    rungs = useful.toArray(Rung[]::new);
    mappings = useful.stream().map(Rung::mapping).toArray(SinrMapping[]::new);
    rates = new Staircase(useful.stream().mapToDouble(Rung::rate).toArray());
    sinrs = new Staircase(useful.stream().mapToDouble(Rung::sinr).toArray());
    rateByCount = new double[rungs.length + 1];
    Arrays.setAll(rateByCount, count -> count == 0 ? 0 : rungs[count - 1].rate());
  }

  /** The block of an MCS in this many resource elements. */
  static Rung rung(NrProfile profile, Mcs mcs, int dataElements, double bitsAtUnitRate) {
    double codeRate = mcs.codeRate();
    int bits = TransportBlockSizes.size(dataElements * codeRate * mcs.modulationOrder(), codeRate);
    int codeBlocks = TransportBlockSizes.codeBlocks(bits, codeRate);
    ErrorCurve curve =
        new ErrorCurve(
            mcs.modulationOrder(),
            profile.marginDb(),
            TransportBlockSizes.codeBlockBits(bits, codeBlocks),
            (double) dataElements / codeBlocks,
            codeBlocks);
    double sinr = curve.threshold(profile.targetErrorRate());
    double codedBits =
        codeBlocks
            * TransportBlockSizes.codeBlockBits(bits, codeBlocks)
            / TransportBlockSizes.motherCodeRate(bits, codeRate);
    double transmissions = Math.max(1, codedBits / (dataElements * mcs.modulationOrder()));
    return new Rung(
        mcs.index(),
        bits,
        bits / bitsAtUnitRate,
        sinr,
        curve,
        profile.mappingOf(mcs),
        transmissions);
  }

  int height() {
    return rungs.length;
  }

  Rung rung(int step) {
    return rungs[step];
  }

  Rung ofMcs(int mcs) {
    return byMcs[mcs];
  }

  /** The rate of the highest rung that needs no more than this SINR; 0 if there is none. */
  double rateAt(double sinr) {
    return rateByCount[sinrs.countUpTo(sinr)];
  }

  /** For each i below {@code count}, writes {@link #rateAt} of {@code values[i] * factor}. */
  void ratesAt(double[] values, double factor, int count, double[] out) {
    sinrs.levels(values, factor, count, rateByCount, out);
  }

  /**
   * The rate of the highest rung that some unequal RBs carry; 0 if there is none. Each modulation
   * has an effective SINR of its own, so this walks down from the rung that the mean SINR reaches.
   */
  double rateOn(ExpectedSinrs expected, double tolerance) {
    SinrMapping used = null;
    double sinr = 0;
    for (int step = sinrs.countUpTo(expected.mean() * tolerance) - 1; step >= 0; step--) {
      if (!mappings[step].equals(used)) {
        used = mappings[step];
        sinr = expected.effective(used) * tolerance;
      }
      if (sinrs.step(step) <= sinr) {
        return rateByCount[step + 1];
      }
    }
    return 0;
  }

  /** How many rungs have no more than this rate. */
  int countUpToRate(double rate) {
    return rates.countUpTo(rate);
  }
}
