package org.cnoma.mac.cell;

import org.cnoma.engine.Mode;
import org.cnoma.engine.RelayAbility;
import org.cnoma.mac.Grant;
import org.cnoma.mac.adaptation.RateFit;
import org.cnoma.mac.harq.HarqProcess;
import org.cnoma.mac.user.RadioUse;
import org.cnoma.mac.user.UserContext;
import org.cnoma.phy.RbSet;

/** A grant while the scheduler works on it. It checks what can be checked on one grant alone. */
class GrantDraft implements Grant {
  /** Stands for the weak user or the helper of a grant that has none. */
  static final int NOBODY = -1;

  /** Far above any real link, and low enough that no bit counter can overflow. */
  private static final double MAX_RATE = 1000;

  private static final double ALPHA_EDGE = 1e-4;

  private final CellView cell;
  private final RateFit fit;
  private final RbSet rbs;
  private int strong;
  private int weak;
  private int helper;
  private Mode mode = Mode.NOMA;
  private double alpha;
  private double relayPowerWatts;
  private double strongRate;
  private double weakRate;

  /** Whether {@link #fit} has been given the present users and RBs. Other grants use it too. */
  private boolean loaded;

  /** Whether the scheduler gave the rates itself. */
  private boolean claimed;

  /** Whether the rates are those of the present RBs and powers. */
  private boolean fitted;

  private boolean cancelled;

  GrantDraft(CellView cell, RateFit fit, RbSet rbs) {
    this.cell = cell;
    this.fit = fit;
    this.rbs = rbs;
  }

  GrantDraft start(int strong, int weak) {
    this.strong = strong;
    this.weak = weak;
    helper = NOBODY;
    mode = Mode.NOMA;
    alpha = 0;
    relayPowerWatts = 0;
    claimed = false;
    cancelled = false;
    return clearRbs();
  }

  @Override
  public Grant addRb(int rb) {
    int onCarrier = cell.carrierRb(rb);
    requireRoomFor(1);
    rbs.add(onCarrier);
    forgetGains();
    return this;
  }

  @Override
  public Grant addRbs(int[] list, int from, int to) {
    requireRoomFor(to - from);
    for (int i = from; i < to; i++) {
      rbs.add(cell.carrierRb(list[i]));
    }
    forgetGains();
    return this;
  }

  /** A grant can have more RBs than are free only if it has one of them twice. */
  private void requireRoomFor(int more) {
    if (rbs.count() + more > cell.resourceBlocks()) {
      throw new BrokenRule("the grant to " + names() + " has an RB twice");
    }
  }

  @Override
  public Grant addRbs(int first, int count) {
    if (count < 0) {
      throw new BrokenRule("the grant to " + names() + " cannot have " + count + " RBs");
    }
    for (int i = 0; i < count; i++) {
      addRb(first + i);
    }
    return this;
  }

  @Override
  public GrantDraft clearRbs() {
    rbs.clear();
    forgetGains();
    return this;
  }

  @Override
  public int rbCount() {
    return rbs.count();
  }

  @Override
  public Grant power(Mode mode, double alpha, double relayPowerWatts) {
    requirePair();
    if (mode != Mode.HD && mode != Mode.FD && mode != Mode.NOMA) {
      throw new BrokenRule("a pair's mode is HD, FD or NOMA, not " + mode);
    }
    if (!(alpha >= 0 && alpha <= 1)) {
      throw new BrokenRule("alpha of " + names() + " is " + alpha + ", outside 0 to 1");
    }
    setHop(NOBODY, mode, relayPowerWatts);
    this.alpha = alpha;
    return this;
  }

  @Override
  public Grant relayBy(int relay, Mode mode, double relayPowerWatts) {
    if (cell.checkedUser(relay) == strong || relay == weak) {
      throw new BrokenRule(
          "UE "
              + cell.ue(relay)
              + " has a signal in the grant to "
              + names()
              + ", so it cannot only relay there");
    }
    if (mode != Mode.HD && mode != Mode.FD) {
      throw new BrokenRule("a relay's mode is HD or FD, not " + mode);
    }
    setHop(relay, mode, relayPowerWatts);
    return this;
  }

  private void setHop(int newHelper, Mode newMode, double watts) {
    int relay = newHelper == NOBODY ? strong : newHelper;
    RelayAbility ability = cell.relayAbility(relay);
    if (newMode.first(ability) != newMode) {
      throw new BrokenRule(
          "UE " + cell.ue(relay) + " has relay ability " + ability + ", so not " + newMode);
    }
    double budget = newMode == Mode.NOMA ? 0 : cell.relayBudgetWatts(relay);
    if (!(watts >= 0 && watts <= budget * RadioUse.BUDGET_TOLERANCE)) {
      throw new BrokenRule(
          "the relay power of UE "
              + cell.ue(relay)
              + (" is " + watts + " W, outside its budget of 0 to " + budget + " W")
              + (" in " + newMode));
    }
    loaded &= helper == newHelper;
    helper = newHelper;
    mode = newMode;
    relayPowerWatts = Math.min(watts, budget);
    fitted = false;
  }

  @Override
  public boolean fitAlpha(double rate) {
    requirePair();
    requireRate(rate);
    if (rbs.count() == 0) {
      throw new BrokenRule("alpha of " + names() + " cannot be fitted before it has RBs");
    }
    double least = loadedFit().leastAlpha(mode, alpha, relayPowerWatts, rate);
    if (least < 0) {
      return false;
    }
    alpha = least;
    fitted = false;
    // Near 0 or 1, alpha is clipped or rounded, and the weak rate must be worked out.
    if (!claimed && least > ALPHA_EDGE && least < 1 - ALPHA_EDGE) {
      strongRate = fit.strongRate(mode, alpha, relayPowerWatts);
      weakRate = fit.weakRateAt(mode, rate);
      fitted = true;
    }
    return true;
  }

  @Override
  public double alpha() {
    return alpha;
  }

  @Override
  public Grant rates(double strongRate, double weakRate) {
    requireRate(strongRate);
    requireRate(weakRate);
    if (weakRate > 0) {
      requirePair();
    }
    this.strongRate = strongRate;
    this.weakRate = weakRate;
    claimed = true;
    return this;
  }

  @Override
  public double strongRate() {
    fitRates();
    return strongRate;
  }

  @Override
  public double weakRate() {
    fitRates();
    return weakRate;
  }

  private void fitRates() {
    if (claimed || fitted) {
      return;
    }
    fitted = true;
    weakRate = 0;
    if (rbs.count() == 0) {
      strongRate = 0;
    } else if (paired()) {
      strongRate = loadedFit().strongRate(mode, alpha, relayPowerWatts);
      weakRate = fit.weakRate(mode, alpha, relayPowerWatts);
    } else if (helper != NOBODY) {
      strongRate = loadedFit().weakRate(mode, 1, relayPowerWatts);
    } else {
      strongRate = aloneRate(fit);
    }
  }

  double aloneRate(RateFit with) {
    return with.aloneRate(strongUser().report(), strongUser().adaptation(), rbs);
  }

  private RateFit loadedFit() {
    if (!loaded || !fit.isOn(rbs)) {
      loaded = true;
      load(fit);
    }
    return fit;
  }

  /** Gives a fit the reported gains of a pair, or of a user and its helper. */
  void load(RateFit into) {
    into.start(rbs);
    UserContext relay = cell.context(helper == NOBODY ? strong : helper);
    if (helper != NOBODY) {
      into.loadHelper(relay.report(), relay.adaptation());
    }
    if (paired()) {
      into.loadStrong(strongUser().report(), strongUser().adaptation());
    }
    UserContext first = paired() ? weakUser() : strongUser();
    into.loadWeak(first.report(), first.adaptation(), relay.index(), first.index());
  }

  /** Makes the next request for a rate load the gains again. */
  void forgetGains() {
    loaded = false;
    fitted = false;
  }

  int layerCount() {
    return 1;
  }

  Mode mode() {
    return mode;
  }

  double relayPowerWatts() {
    return relayPowerWatts;
  }

  @Override
  public void cancel() {
    cancelled = true;
  }

  private void requirePair() {
    if (!paired()) {
      throw new BrokenRule("the grant to " + names() + " has no weak user, and so no power split");
    }
  }

  private void requireRate(double rate) {
    if (!(rate >= 0 && rate <= MAX_RATE)) {
      throw new BrokenRule(
          "a rate of " + names() + " is " + rate + ", outside 0 to " + MAX_RATE + " bit/s/Hz");
    }
  }

  String names() {
    return paired() ? "UEs " + cell.ue(strong) + " and " + cell.ue(weak) : "UE " + cell.ue(strong);
  }

  boolean cancelled() {
    return cancelled;
  }

  boolean paired() {
    return weak != NOBODY;
  }

  /** The scheduler's index of the strong or the lone user. */
  int strong() {
    return strong;
  }

  /** The scheduler's index of a pair's weak user. */
  int weak() {
    return weak;
  }

  /** The scheduler's index of the user that only relays, or {@link #NOBODY}. */
  int helper() {
    return helper;
  }

  /** Books the grant on its users' radios, which are given by the scheduler's indexes. */
  void book(RadioUse[] radios) {
    RadioUse.book(
        radios[paired() ? weak : strong],
        paired() ? radios[strong] : null,
        helper == NOBODY ? null : radios[helper],
        mode,
        relayPowerWatts);
  }

  RbSet rbs() {
    return rbs;
  }

  /** Fills the grant with its users' data, and puts it on the air. */
  void send(Downlink downlink) {
    SentGrant sent = downlink.add(rbs);
    if (paired()) {
      sent.addSignal(weakUser(), newBlock(weakUser(), weakRate()), alpha);
    }
    sent.addSignal(strongUser(), newBlock(strongUser(), strongRate()), 1 - alpha);
    sent.complete(helper == NOBODY ? null : cell.context(helper), mode, relayPowerWatts);
  }

  private HarqProcess newBlock(UserContext user, double rate) {
    return user.harq().newBlock(rate, rbs.count(), layerCount(), mode == Mode.HD);
  }

  private UserContext strongUser() {
    return cell.context(strong);
  }

  private UserContext weakUser() {
    return cell.context(weak);
  }
}
