package org.cnoma.phy.link;

import static org.cnoma.phy.link.ShannonLink.ROUNDING;

import org.cnoma.channel.Carrier;
import org.cnoma.channel.Ports;
import org.cnoma.phy.link.McsLadder.Rung;
import org.jspecify.annotations.Nullable;

/**
 * NR's shared channel: MCS tables, transport block sizes and block errors. A block on several
 * layers counts each RB once for each layer.
 */
final class NrLink implements LinkModel {
  private final NrProfile profile;
  private final HarqCombining combining;
  private final double bitsPerRb;

  /**
   * By the number of RBs and the duplex mode, each made when it is first needed. A ladder is
   * immutable, so two threads that race for one merely make it twice.
   */
  private final @Nullable McsLadder[] ladders;

  NrLink(NrProfile profile, HarqCombining combining, Carrier carrier) {
    this.combining = combining;
    this.profile = profile;
    this.bitsPerRb = carrier.bitsPerRb();
    this.ladders = new McsLadder[2 * Ports.MAX_AT_UE * carrier.resourceBlocks()];
  }

  @Override
  public double rate(double sinr, int rbs, boolean halfDuplex) {
    return ladder(rbs, halfDuplex).rateAt(sinr * ROUNDING);
  }

  @Override
  public void rates(double[] sinrs, double factor, int count, int rbs, double[] out) {
    ladder(rbs, false).ratesAt(sinrs, factor * ROUNDING, count, out);
  }

  @Override
  public double rate(ExpectedSinrs sinrs, int rbs, boolean halfDuplex) {
    return profile.bitInformation()
        ? ladder(rbs, halfDuplex).rateOn(sinrs, ROUNDING)
        : rate(sinrs.effective(MeanCapacity.MAPPING), rbs, halfDuplex);
  }

  @Override
  public SinrMapping mapping(double rate, int rbs, boolean halfDuplex) {
    McsLadder ladder = ladder(rbs, halfDuplex);
    return ladder
        .rung(Math.min(ladder.countUpToRate(rate / ROUNDING), ladder.height() - 1))
        .mapping();
  }

  @Override
  public double requiredSinr(double rate, int rbs, boolean halfDuplex) {
    if (rate <= 0) {
      return 0;
    }
    McsLadder ladder = ladder(rbs, halfDuplex);
    int tooSlow = ladder.countUpToRate(rate / ROUNDING);
    return tooSlow == ladder.height() ? Double.POSITIVE_INFINITY : ladder.rung(tooSlow).sinr();
  }

  @Override
  public boolean dependsOnLength() {
    return true;
  }

  @Override
  public void format(double rate, int rbs, boolean halfDuplex, BlockFormat out) {
    McsLadder ladder = ladder(rbs, halfDuplex);
    int fitting = ladder.countUpToRate(rate * ROUNDING);
    if (fitting == 0) {
      out.set(0, 0, 0, BlockFormat.NO_MCS, rbs, halfDuplex);
    } else {
      Rung rung = ladder.rung(fitting - 1);
      double granted = fitting == ladder.height() ? rate : rung.rate();
      out.set(granted, rung.rate(), rung.bits(), rung.mcs(), rbs, halfDuplex);
    }
  }

  @Override
  public double receive(BlockFormat block, RbSinrs sinrs, SoftBuffer buffer) {
    Rung rung = rungOf(block);
    if (combining == HarqCombining.INCREMENTAL) {
      return receiveIncremental(block, rung.mapping().effectiveSinr(sinrs), buffer);
    }
    // Under mean-capacity, chase combining adds the effective SINRs of the transmissions.
    buffer.setSinr(
        profile.bitInformation()
            ? rung.mapping().effectiveSinr(buffer.addOnEachRb(sinrs))
            : buffer.sinr() + rung.mapping().effectiveSinr(sinrs));
    return errorProbability(block, buffer.sinr());
  }

  @Override
  public double receiveWithoutKeeping(BlockFormat block, RbSinrs sinrs, SoftBuffer buffer) {
    buffer.setSinr(rungOf(block).mapping().effectiveSinr(sinrs));
    return errorProbability(block, buffer.sinr());
  }

  /**
   * Incremental redundancy: the block's bits are spread over the symbols of all its transmissions.
   * Once the whole code word has been sent, further transmissions repeat it, and so add power but
   * no new symbols.
   */
  private double receiveIncremental(BlockFormat block, double latestSinr, SoftBuffer buffer) {
    Rung rung = rungOf(block);
    RbSinrs transmissions = buffer.addTransmission(latestSinr);
    double lengths = Math.min(transmissions.count(), rung.transmissionsPerCodeWord());
    double sinr = rung.mapping().effectiveSinr(transmissions) * transmissions.count() / lengths;
    double equivalent = rung.curve().equivalentSinr(sinr, lengths);
    if (transmissions.count() == 1 || equivalent <= latestSinr) {
      // A poor earlier transmission must not make a good one worse.
      buffer.setSinr(latestSinr);
      return errorProbability(block, latestSinr);
    }
    buffer.setSinr(equivalent);
    return claimsTooMuch(block, equivalent) ? 1 : rung.curve().errorProbability(sinr, lengths);
  }

  @Override
  public double errorProbability(BlockFormat block, double sinr) {
    if (block.mcs() == BlockFormat.NO_MCS) {
      return 0;
    }
    return claimsTooMuch(block, sinr) ? 1 : rungOf(block).curve().errorProbability(sinr);
  }

  private static boolean claimsTooMuch(BlockFormat block, double sinr) {
    boolean cutDown = block.grantedRate() > block.rate();
    return cutDown && !ShannonLink.carries(sinr, block.grantedRate(), block.halfDuplex());
  }

  @Override
  public CqiSteps cqiSteps(int table, int rbs) {
    int elements = rbs * profile.dataElementsPerRb(false);
    return new CqiSteps(
        table, cqi -> McsLadder.rung(profile, cqi, elements, 1).sinr(), profile::mappingOf);
  }

  private Rung rungOf(BlockFormat block) {
    return ladder(block.rbs(), block.halfDuplex()).ofMcs(block.mcs());
  }

  private McsLadder ladder(int rbs, boolean halfDuplex) {
    int index = 2 * (rbs - 1) + (halfDuplex ? 1 : 0);
    McsLadder ladder = ladders[index];
    if (ladder == null) {
      ladder = new McsLadder(profile, rbs * profile.dataElementsPerRb(halfDuplex), rbs * bitsPerRb);
      ladders[index] = ladder;
    }
    return ladder;
  }
}
