package org.cnoma.mac.cell;

import java.util.stream.IntStream;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.engine.Exp2;
import org.cnoma.engine.Log2;
import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.Grant;
import org.cnoma.mac.beams.BeamState;
import org.cnoma.mac.beams.RateCurve;
import org.cnoma.mac.beams.Streams;
import org.cnoma.mac.user.UserContext;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Role;
import org.cnoma.phy.beams.AntennaArrays;
import org.cnoma.phy.beams.BeamGains;
import org.cnoma.phy.beams.MimoSettings;

/** The read-only window through which a scheduler sees its cell's antenna arrays. */
final class AntennaView implements BeamState {
  private final CellView cell;
  private final BeamPlan plan;
  private final AntennaArrays arrays;
  private final MimoSettings settings;
  private final Streams streams;
  private final RateCurve curve;
  private final RbSet wholeCarrier;
  private final RbSet asked;

  AntennaView(AirInterface air, CellView cell, BeamPlan plan) {
    this.cell = cell;
    this.plan = plan;
    arrays = plan.arrays();
    settings = arrays.settings();
    streams = new Streams(arrays);
    curve = new RateCurve(air.link(), arrays.resourceBlocks());
    asked = air.newRbSet();
    wholeCarrier = air.newRbSet();
    IntStream.range(0, arrays.resourceBlocks()).forEach(wholeCarrier::add);
  }

  /** Gives a pair's problem the weak user's SNR on the beam that is aimed at the strong one. */
  void shareBeam(int strong, int weak, PairProblem out) {
    if (arrays.bsPorts() > 1) {
      double snr = snrOnBeamOf(strong, weak, wholeCarrier);
      out.gains(out.snrStrong(), snr, out.d2dGain(), out.selfInterferenceGain(Mode.FD));
    }
  }

  @Override
  public double snrOnBeamOf(int strong, int weak, int[] rbs, int from, int to) {
    asked.clear();
    for (int i = from; i < to; i++) {
      asked.add(cell.carrierRb(rbs[i]));
    }
    return snrOnBeamOf(strong, weak, asked);
  }

  private double snrOnBeamOf(int strong, int weak, RbSet rbs) {
    plan.turnTo(cell.context(strong), rbs);
    UserContext user = cell.context(weak);
    double snr = Exp2.of(plan.listen(user, false).capacity()) - 1;
    return Math.max(0, snr) * user.adaptation().margin();
  }

  @Override
  public void describeLimits(int strong, int weak, int rbs, PairProblem out) {
    cell.describeOnOwnBeams(strong, weak, rbs, out);
  }

  @Override
  public int bsPorts() {
    return arrays.bsPorts();
  }

  @Override
  public int uePorts() {
    return arrays.uePorts();
  }

  @Override
  public int maxLayers() {
    return settings.maxLayers();
  }

  @Override
  public int maxUserLayers() {
    return settings.maxUserLayers();
  }

  @Override
  public int layersInUse(int rb) {
    int onCarrier = cell.carrierRb(rb);
    int layers = 0;
    for (int i = 0; i < retransmissions(); i++) {
      layers += retransmissionHas(i, onCarrier) ? retransmissionLayers(i) : 0;
    }
    return layers;
  }

  @Override
  public int subbands() {
    return arrays.spatial().subbands();
  }

  @Override
  public int subband(int rb) {
    return cell.carrierRb(rb) / subbandRbs();
  }

  @Override
  public double real(int user, int subband, int uePort, int bsPort) {
    SubbandMatrices channel = cell.context(user).matrices().directions().whitened();
    return channel.real()[entry(channel, subband, uePort, bsPort)];
  }

  @Override
  public double imaginary(int user, int subband, int uePort, int bsPort) {
    SubbandMatrices channel = cell.context(user).matrices().directions().whitened();
    return channel.imaginary()[entry(channel, subband, uePort, bsPort)];
  }

  private int entry(SubbandMatrices channel, int subband, int uePort, int bsPort) {
    return channel.start(
            checked("UE port", uePort, uePorts()), checked("base station port", bsPort, bsPorts()))
        + checked("sub-band", subband, subbands());
  }

  private static int checked(String what, int index, int count) {
    if (index < 0 || index >= count) {
      throw new BrokenRule(what + " " + index + " is not one of 0 to " + (count - 1));
    }
    return index;
  }

  @Override
  public int subbandRbs() {
    return arrays.spatial().subbandRbs();
  }

  @Override
  public boolean zeroForces() {
    return settings.precoder() == MimoSettings.Precoder.ZERO_FORCING;
  }

  @Override
  public double regularisation() {
    return settings.regularisation();
  }

  @Override
  public RateCurve rateCurve() {
    return curve;
  }

  @Override
  public double outerLoopFactor(int user) {
    return cell.context(user).adaptation().factor(Role.ALONE);
  }

  @Override
  public double sinrFactor(int user) {
    return sinrFactorOf(cell.context(user));
  }

  @Override
  public double gain(int user, int layer, int subband) {
    return cell.context(user).matrices().directions().gain(layer, subband);
  }

  @Override
  public int bestSubband(int user) {
    return cell.context(user).matrices().directions().bestSubband();
  }

  private static double sinrFactorOf(UserContext user) {
    return user.adaptation().margin() * user.adaptation().factor(Role.ALONE);
  }

  @Override
  public int retransmissions() {
    return plan.sharingRetransmissions();
  }

  @Override
  public int retransmissionLayers(int retransmission) {
    return plan.beam(retransmission).layers();
  }

  @Override
  public boolean retransmissionHas(int retransmission, int rb) {
    return plan.beam(retransmission).has(rb);
  }

  @Override
  public double retransmissionAverageBps(int retransmission) {
    return plan.userOf(retransmission).averageBps();
  }

  @Override
  public double retransmissionSinrFactor(int retransmission) {
    return sinrFactorOf(plan.userOf(retransmission));
  }

  @Override
  public Streams streams(int[] users, int count) {
    streams.clear();
    for (int i = 0; i < retransmissions(); i++) {
      streams.add(plan.aimOf(i).matrices().directions());
    }
    for (int i = 0; i < count; i++) {
      streams.add(cell.context(users[i]).matrices().directions());
    }
    streams.update(plan.tools().math());
    return streams;
  }

  @Override
  public void hear(Grant grant, int user, boolean relays, Hearing out) {
    UserContext context = cell.context(user);
    plan.turnTo((BeamDraft) grant);
    BeamGains gains = plan.listen(context, relays);
    double margin = context.adaptation().margin();
    double capacity = gains.capacity();
    out.capacity = margin == 1 ? capacity : Log2.of(1 + (Exp2.of(capacity) - 1) * margin);
    out.relayFactor = gains.meanNoiseShare() / context.report().meanNoiseShare();
  }
}
