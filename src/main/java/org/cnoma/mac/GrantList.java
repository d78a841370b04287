package org.cnoma.mac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cnoma.engine.Mode;
import org.cnoma.phy.RbSet;

/** Collects one TTI's grants, checks the rules between them, and puts them on the air. */
final class GrantList implements Grants {
  /** Far more than a cell can use. It stops a scheduler that makes grants for ever. */
  private static final int MAX_GRANTS = 100_000;

  private final CellView cell;
  private final RateFit fit;
  private final Radio radio;
  private final List<GrantDraft> drafts = new ArrayList<>();
  private final boolean[] rbTaken;
  private int size;

  GrantList(CellView cell, RateFit fit, Radio radio) {
    this.cell = cell;
    this.fit = fit;
    this.radio = radio;
    rbTaken = new boolean[radio.carrier().resourceBlocks()];
  }

  void clear() {
    size = 0;
  }

  @Override
  public Grant serve(int user) {
    cell.context(user);
    return next().start(user, GrantDraft.NOBODY);
  }

  @Override
  public Grant pair(int strong, int weak, Mode mode, double alpha, double relayPowerWatts) {
    if (cell.ue(strong) == cell.ue(weak)) {
      throw new BrokenRule("UE " + cell.ue(strong) + " is paired with itself");
    }
    return next().start(strong, weak).power(mode, alpha, relayPowerWatts);
  }

  @Override
  public void infeasible(int user) {
    cell.context(user).markInfeasible();
  }

  private GrantDraft next() {
    while (size > 0 && drafts.get(size - 1).cancelled()) {
      size--;
    }
    if (size == drafts.size()) {
      if (size == MAX_GRANTS) {
        throw new BrokenRule("more than " + MAX_GRANTS + " grants are open at once");
      }
      drafts.add(new GrantDraft(cell, fit, radio.newRbSet()));
    }
    return drafts.get(size++);
  }

  /** Checks every grant, before any data leaves a queue. */
  void check() {
    Arrays.fill(rbTaken, false);
    for (int i = 0; i < size; i++) {
      GrantDraft grant = drafts.get(i);
      if (stands(grant)) {
        take(grant.strongUser());
        if (grant.paired()) {
          take(grant.weakUser());
        }
        takeRbs(grant);
      }
    }
  }

  private static boolean stands(GrantDraft grant) {
    return !grant.cancelled() && grant.rbCount() > 0;
  }

  private static void take(UserContext user) {
    if (user.granted()) {
      throw new BrokenRule("UE " + user.ue() + " is in two grants; a UE may be in one a TTI");
    }
    if (user.infeasible()) {
      throw new BrokenRule("UE " + user.ue() + " is granted RBs and also left out as infeasible");
    }
    user.markGranted();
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
      GrantDraft grant = drafts.get(i);
      if (!stands(grant)) {
        continue;
      }
      int rbs = grant.rbCount();
      boolean halfDuplex = grant.mode() == Mode.HD;
      UserContext strong = grant.strongUser();
      downlink.add(grant.rbs(), strong, strong.blocks().send(grant.strongRate(), rbs, halfDuplex));
      if (grant.paired()) {
        UserContext weak = grant.weakUser();
        downlink.superpose(
            weak,
            weak.blocks().send(grant.weakRate(), rbs, halfDuplex),
            grant.mode(),
            grant.alpha(),
            grant.relayPowerWatts());
      }
    }
  }
}
