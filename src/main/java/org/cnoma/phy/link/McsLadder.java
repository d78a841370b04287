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
   * @param triesInCodeWord how many tries it takes to send the whole LDPC code word; at least 1
   */
  record Rung(
      int mcs,
      int bits,
      double rate,
      double sinr,
      ErrorCurve curve,
      SinrMapping mapping,
      double triesInCodeWord) {}

  private final Rung[] byMcs;
  private final Rung[] rungs;
  private final SinrMapping[] mappings;
  private final Staircase rates;
  private final Staircase sinrs;

  /** By the number of rungs that are reached, the rate of the highest. */
  private final double[] rateByCount;

  /** The bits that 1 bit/s/Hz carries on these RBs turn sizes into rates. */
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
    int bits = TransportBlocks.size(dataElements * codeRate * mcs.modulationOrder(), codeRate);
    int codeBlocks = TransportBlocks.codeBlocks(bits, codeRate);
    ErrorCurve curve =
        new ErrorCurve(
            mcs.modulationOrder(),
            profile.marginDb(),
            TransportBlocks.codeBlockBits(bits, codeBlocks),
            (double) dataElements / codeBlocks,
            codeBlocks);
    double sinr = curve.threshold(profile.targetErrorRate());
    double codedBits =
        codeBlocks
            * TransportBlocks.codeBlockBits(bits, codeBlocks)
            / TransportBlocks.motherCodeRate(bits, codeRate);
    double tries = Math.max(1, codedBits / (dataElements * mcs.modulationOrder()));
    return new Rung(
        mcs.index(), bits, bits / bitsAtUnitRate, sinr, curve, profile.mappingOf(mcs), tries);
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

  /** Writes {@link #rateAt} for each of some SINRs times a factor. */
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
