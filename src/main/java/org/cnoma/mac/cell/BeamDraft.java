package org.cnoma.mac.cell;

import org.cnoma.engine.Mode;
import org.cnoma.mac.Grant;
import org.cnoma.mac.adaptation.RateFit;
import org.cnoma.mac.user.UserContext;
import org.cnoma.phy.RbGains;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.beams.AntennaArrays;
import org.cnoma.phy.beams.Beam;
import org.cnoma.phy.beams.BeamGains;
import org.cnoma.phy.beams.Beams;
import org.cnoma.phy.beams.OwnPrecoders;
import org.jspecify.annotations.Nullable;

/** A grant of a cell with antenna arrays. Its gains are those of its beam. */
final class BeamDraft extends GrantDraft {
  private final CellView cell;
  private final BeamPlan plan;
  private final AntennaArrays arrays;
  private int layers = 1;
  private @Nullable OwnPrecoders precoders;
  private boolean hasPrecoders;

  /** The value of {@link BeamPlan#changes} when its gains were loaded. */
  private long loadedAt = -1;

  /** Its place among the plan's drafts. */
  final int place;

  /** Its beam's number, while the plan is up to date. */
  int beam;

  BeamDraft(CellView cell, BeamPlan plan, int place, RateFit fit, RbSet rbs) {
    super(cell, fit, rbs);
    this.cell = cell;
    this.plan = plan;
    this.place = place;
    arrays = plan.arrays();
  }

  @Override
  GrantDraft start(int strong, int weak) {
    layers = 1;
    hasPrecoders = false;
    plan.started(this);
    return super.start(strong, weak);
  }

  @Override
  public Grant addRb(int rb) {
    plan.beamsChanged();
    return super.addRb(rb);
  }

  @Override
  public Grant addRbs(int[] list, int from, int to) {
    plan.beamsChanged();
    return super.addRbs(list, from, to);
  }

  @Override
  public GrantDraft clearRbs() {
    plan.beamsChanged();
    return super.clearRbs();
  }

  @Override
  public void cancel() {
    plan.beamsChanged();
    super.cancel();
  }

  @Override
  public Grant power(Mode mode, double alpha, double relayPowerWatts) {
    if (mode != mode() || relayPowerWatts != relayPowerWatts() || helper() != NOBODY) {
      plan.hopsChanged();
      forgetGains();
    }
    return super.power(mode, alpha, relayPowerWatts);
  }

  @Override
  public Grant relayBy(int relay, Mode mode, double relayPowerWatts) {
    if (layers > 1) {
      throw new BrokenRule(
          "the grant to " + names() + " has " + layers + " layers, so it takes no relay");
    }
    if (!paired() && relay != helper()) {
      plan.beamsChanged();
    }
    plan.hopsChanged();
    forgetGains();
    return super.relayBy(relay, mode, relayPowerWatts);
  }

  @Override
  public Grant layers(int count) {
    boolean alone = !paired() && helper() == NOBODY;
    int most = alone ? arrays.settings().maxUserLayers() : 1;
    if (count < 1 || count > most) {
      throw new BrokenRule(
          ("the grant to " + names() + " cannot have " + count + " layers; ")
              + (alone
                  ? "mimo.max_user_layers allows 1 to " + most
                  : "a pair or a user with a relay has 1"));
    }
    layers = count;
    plan.beamsChanged();
    forgetGains();
    return this;
  }

  @Override
  public Grant precoder(int layer, int subband, double[] real, double[] imaginary) {
    int subbands = arrays.spatial().subbands();
    if (layer < 0 || layer >= layers || subband < 0 || subband >= subbands) {
      throw new BrokenRule(
          ("the grant to " + names() + " has layers 0 to " + (layers - 1) + " and sub-bands 0 to ")
              + (subbands - 1 + ", so no precoder for layer " + layer + " on sub-band " + subband));
    }
    double length = lengthOf(real, imaginary);
    if (precoders == null) {
      precoders = new OwnPrecoders(arrays);
    } else if (!hasPrecoders) {
      precoders.clear();
    }
    hasPrecoders = true;
    precoders.set(layer, subband, real, imaginary, length);
    plan.beamsChanged();
    forgetGains();
    return this;
  }

  private double lengthOf(double[] real, double[] imaginary) {
    if (real.length != arrays.bsPorts() || imaginary.length != real.length) {
      throw new BrokenRule(
          ("a precoder of " + names() + " has " + real.length + " real and " + imaginary.length)
              + (" imaginary parts; the base station has " + arrays.bsPorts() + " ports"));
    }
    double power = 0;
    for (int port = 0; port < real.length; port++) {
      power += real[port] * real[port] + imaginary[port] * imaginary[port];
    }
    if (!(power > 0 && Double.isFinite(power))) {
      throw new BrokenRule(
          "a precoder of "
              + names()
              + " has the length "
              + Math.sqrt(power)
              + "; it must be finite and above 0");
    }
    return Math.sqrt(power);
  }

  @Override
  public boolean fitAlpha(double rate) {
    catchUp();
    return super.fitAlpha(rate);
  }

  @Override
  public double strongRate() {
    catchUp();
    return super.strongRate();
  }

  @Override
  public double weakRate() {
    catchUp();
    return super.weakRate();
  }

  /** Where beams share RBs, a change to any grant may change this one's gains. */
  private void catchUp() {
    if (plan.sharesRbs() && loadedAt != plan.changes()) {
      loadedAt = plan.changes();
      forgetGains();
    }
  }

  @Override
  int layerCount() {
    return layers;
  }

  boolean stands() {
    return !cancelled() && rbCount() > 0;
  }

  /** Adds its beam, aimed at the strong user, or else at the helper or the lone user. */
  void addTo(Beams beams) {
    int aim = paired() || helper() == NOBODY ? strong() : helper();
    setHopOf(
        beams.add(
            rbs(),
            layers,
            cell.context(aim).matrices().directions(),
            hasPrecoders ? precoders : null));
  }

  void setHopOf(Beam its) {
    its.setHop(relay().index(), mode() == Mode.HD, relayPowerWatts());
  }

  private UserContext relay() {
    return cell.context(helper() == NOBODY ? strong() : helper());
  }

  @Override
  double aloneRate(RateFit with) {
    load(with);
    return with.layeredRate();
  }

  @Override
  void load(RateFit into) {
    into.start(rbs(), layers);
    plan.turnTo(this);
    if (helper() != NOBODY) {
      loadRelay(relay(), true, into.helperGains());
    }
    if (paired() || helper() == NOBODY) {
      UserContext user = cell.context(strong());
      loadRelay(user, paired(), into.strongGains(user.adaptation()));
    }
    if (paired() || helper() != NOBODY) {
      UserContext first = cell.context(paired() ? weak() : strong());
      BeamGains gains = plan.listen(first, false);
      double[] d2dGains = plan.d2dGains(relay(), first, rbs());
      gains.atDestination(
          first.adaptation().margin(), d2dGains, into.weakGains(first.adaptation()));
    }
  }

  private void loadRelay(UserContext user, boolean mayRelay, RbGains out) {
    plan.listen(user, mayRelay)
        .atRelay(user.adaptation().margin(), user.report().selfInterference(), out);
  }
}
