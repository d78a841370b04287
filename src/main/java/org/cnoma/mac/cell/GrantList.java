package org.cnoma.mac.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cnoma.engine.Mode;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.mac.adaptation.RateFit;
import org.cnoma.mac.user.RadioUse;
import org.cnoma.mac.user.UserContext;
import org.cnoma.phy.RbSet;
import org.jspecify.annotations.Nullable;

/** Collects one TTI's grants, checks the rules between them, and puts them on the air. */
final class GrantList implements Grants {
  /** Far more than a cell can use. It stops a scheduler that makes grants for ever. */
  private static final int MAX_GRANTS = 100_000;

  private static final int DRAFTS_AT_ONCE = 48;

  private final CellView cell;
  private final RateFit fit;
  private final AirInterface air;
  private final List<GrantDraft> drafts = new ArrayList<>();
  private final boolean[] rbTaken;
  private final @Nullable BeamPlan beams;

  /** By the scheduler's index, what the grants that have been checked ask of a user. */
  private RadioUse[] radios = {};

  private int size;

  GrantList(CellView cell, RateFit fit, AirInterface air, @Nullable BeamPlan beams) {
    this.beams = beams;
    this.cell = cell;
    this.fit = fit;
    this.air = air;
    rbTaken = new boolean[air.carrier().resourceBlocks()];
  }

  void clear() {
    size = 0;
    if (beams != null) {
      beams.dropDrafts();
    }
  }

  @Override
  public Grant serve(int user) {
    return next().start(cell.checkedUserWithData(user), GrantDraft.NOBODY);
  }

  @Override
  public Grant pair(int strong, int weak, Mode mode, double alpha, double relayPowerWatts) {
    if (cell.checkedUserWithData(strong) == cell.checkedUserWithData(weak)) {
      throw new BrokenRule("UE " + cell.ue(strong) + " is paired with itself");
    }
    return next().start(strong, weak).power(mode, alpha, relayPowerWatts);
  }

  @Override
  public void infeasible(int user) {
    cell.context(cell.checkedUserWithData(user)).markInfeasible();
  }

  private GrantDraft next() {
    while (size > 0 && drafts.get(size - 1).cancelled()) {
      size--;
    }
    if (size == drafts.size()) {
      if (size == MAX_GRANTS) {
        throw new BrokenRule("more than " + MAX_GRANTS + " grants are open at once");
      }
      // A scheduler tries a few grants for each user, so drafts are made in batches.
      for (int i = Math.min(DRAFTS_AT_ONCE, MAX_GRANTS - size); i > 0; i--) {

        drafts.add(
            beams == null
                ? new GrantDraft(cell, fit, air.newRbSet())
                : beams.newDraft(fit, air.newRbSet()));
      }
    }
    return drafts.get(size++);
  }

  /** Checks the rules between grants. It changes neither a user nor a grant. */
  void check() {
    int listed = cell.users() + cell.idleRelays();
    if (radios.length < listed) {
      radios = new RadioUse[2 * listed];
      Arrays.setAll(radios, user -> new RadioUse());
    }
    for (int user = 0; user < listed; user++) {
      radios[user].clear();
    }
    Arrays.fill(rbTaken, false);
    for (int i = 0; i < size; i++) {
      GrantDraft grant = drafts.get(i);
      if (stands(grant)) {
        grant.book(radios);
        checkUser(grant.strong());
        if (grant.paired()) {
          checkUser(grant.weak());
        }
        if (grant.helper() != GrantDraft.NOBODY) {
          checkUser(grant.helper());
        }
        if (beams == null || !beams.sharesRbs()) {
          takeRbs(grant);
        }
      }
    }
    if (beams != null) {
      beams.update();
    }
  }

  private static boolean stands(GrantDraft grant) {
    return !grant.cancelled() && grant.rbCount() > 0;
  }

  private void checkUser(int user) {
    RadioUse radio = radios[user];
    UserContext context = cell.context(user);
    if (radio.grants() > cell.maxGrants(user)) {
      throw new BrokenRule("UE " + context.ue() + tooManyGrants(user));
    }
    if (context.infeasible() && radio.signals() > 0) {
      throw new BrokenRule(
          "UE " + context.ue() + " is granted RBs and also left out as infeasible");
    }
    double budget = cell.relayBudgetWatts(user);
    if (radio.relayWatts() > budget * RadioUse.BUDGET_TOLERANCE) {
      throw new BrokenRule(
          ("UE " + context.ue() + " relays with " + radio.relayWatts() + " W in all its grants")
              + (" together, above its budget of " + budget + " W"));
    }
    if (radio.relaysInHalfDuplex()
        && (radio.listensInSecondHalf() || context.use().listensInSecondHalf())) {
      throw new BrokenRule(
          ("UE " + context.ue() + " relays in half duplex, so it hears nothing in the second half")
              + " of the TTI; but it has to in "
              + (radio.listensInSecondHalf() ? "another grant" : "a retransmission"));
    }
  }

  private String tooManyGrants(int user) {
    int allowed = air.mac().grantsPerUser();
    if (allowed == 1) {
      return " is in two grants; a UE may be in one a TTI, unless mac.grants_per_user allows more";
    }
    int left = cell.maxGrants(user);
    return (" is in " + radios[user].grants() + " grants; mac.grants_per_user allows " + allowed)
        + (left < allowed ? ", of which HARQ leaves it " + left + " in this TTI" : "");
  }

  private void takeRbs(GrantDraft grant) {
    RbSet rbs = grant.rbs();
    for (int i = 0; i < rbs.count(); i++) {
      if (rbTaken[rbs.get(i)]) {
        throw new BrokenRule(
            ("RB " + (rbs.get(i) - cell.carrierRb(0)) + " is granted twice, last to ")
                + (grant.names() + "; an RB may be in one grant a TTI"));
      }
      rbTaken[rbs.get(i)] = true;
    }
  }

  /** Fills each checked grant with its users' data. */
  void send(Downlink downlink) {
    for (int i = 0; i < size; i++) {
      if (stands(drafts.get(i))) {
        drafts.get(i).send(downlink);
      }
    }
  }
}
