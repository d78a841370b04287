package org.cnoma.mac.adaptation;

import java.io.IOException;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.MacSettings;
import org.cnoma.phy.Outcome;
import org.cnoma.phy.Role;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * The outer loops of one user, which keep its {@link LinkAdaptation} up to date.
 *
 * <p>The user has a loop for each role, one for being alone with a helper, and one for the safety
 * margin. A further loop steers the decoding of a partner's block in SIC. The other loops cannot do
 * that: a lower rate for the strong user does not prevent a failed SIC, and the weak user may
 * decode its block all the same.
 */
public final class OuterLoops implements Checkpointed {
  /** A factor may rise to +6 dB. */
  private static final double HIGHEST_FACTOR = 4;

  /**
   * The share of a strong user's target error rate that is allowed for failed SIC. The rest is for
   * errors in its own block.
   */
  private static final double SIC_SHARE = 0.9;

  private final boolean learns;
  private final boolean marginLearns;
  private final OuterLoop margin;
  private final OuterLoop sic;
  private final OuterLoop strong;
  private final OuterLoop weak;
  private final OuterLoop alone;
  private final OuterLoop helped;
  private final OuterLoop[] all;
  private final LinkAdaptation present;
  private final LinkAdaptation preview;

  // To save time, a loop is told of the TTIs with data waiting only when it gets feedback, or when
  // its factor may have to recover. The first field counts all such TTIs. The second is the count
  // up to which no factor can need to recover.
  private long waitingTtis;
  private long steadyUntil;

  /** The loops of a user with this minimum rate, at their start. */
  public OuterLoops(AirInterface air, double minRate) {
    MacSettings.Loop loop = air.mac().outerLoop();
    learns = air.mac().learns();
    marginLearns = air.mac().margin().stepDb() > 0;
    margin = new OuterLoop(air.mac().margin(), HIGHEST_FACTOR);
    sic = new OuterLoop(new MacSettings.Loop(0, loop.stepDb(), SIC_SHARE * loop.targetLoss()), 1);
    strong = new OuterLoop(loop, HIGHEST_FACTOR);
    weak = new OuterLoop(loop, HIGHEST_FACTOR);
    alone = new OuterLoop(loop, HIGHEST_FACTOR);
    helped = new OuterLoop(loop, HIGHEST_FACTOR);
    all = new OuterLoop[] {margin, sic, strong, weak, alone, helped};
    present = new LinkAdaptation(air.link(), minRate);
    preview = new LinkAdaptation(air.link(), minRate);
    copyFactorsTo(present);
  }

  /** The user's link adaptation as the loops now stand. */
  public LinkAdaptation adaptation() {
    return present;
  }

  /**
   * The link adaptation that {@link #learn} would lead to. The loops do not change, and the next
   * call overwrites the result.
   */
  public LinkAdaptation adaptationAfter(
      Role role, boolean hasHelper, Outcome outcome, StepSize size) {
    boolean lost = outcome != Outcome.DECODED;
    copyFactorsTo(preview);
    preview.margin = margin.factorAfter(lost, size);
    if (role == Role.STRONG) {
      preview.sicFactor = sic.factorAfter(failedOwnSic(role, outcome), size);
    }
    if (role == Role.ALONE && hasHelper) {
      preview.helpedFactor = helped.factorAfter(lost, size);
    } else if (!failedOwnSic(role, outcome)) {
      preview.setFactor(role, loopOf(role).factorAfter(lost, size));
    }
    return preview;
  }

  /** Takes the outcome of a first transmission. */
  public void learn(Role role, boolean hasHelper, Outcome outcome, StepSize size) {
    boolean lost = outcome != Outcome.DECODED;
    // The margin learns only from blocks, and not from infeasible pairs. A higher margin creates
    // more of those, and so would rise without end.
    if (marginLearns) {
      margin.caughtUpTo(waitingTtis).learn(lost, size);
      present.margin = margin.factor();
    }
    if (role == Role.STRONG) {
      sic.caughtUpTo(waitingTtis).learn(failedOwnSic(role, outcome), size);
      present.sicFactor = sic.factor();
    }
    if (failedOwnSic(role, outcome)) {
      strong.caughtUpTo(waitingTtis).countLossOfOtherCause();
    } else if (role == Role.ALONE && hasHelper) {
      helped.caughtUpTo(waitingTtis).learn(lost, size);
      present.helpedFactor = helped.factor();
    } else {
      loopOf(role).caughtUpTo(waitingTtis).learn(lost, size);
      present.setFactor(role, loopOf(role).factor());
    }
  }

  /** Ends a TTI, in which the user may have been left with data waiting. */
  public void endTti(boolean dataWaits) {
    if (!learns || !dataWaits) {
      return;
    }
    if (waitingTtis < steadyUntil) {
      waitingTtis++;
      return;
    }
    int steadyTtis = Integer.MAX_VALUE;
    for (OuterLoop loop : all) {
      loop.caughtUpTo(waitingTtis).countTtiWithDataWaiting();
      steadyTtis = Math.min(steadyTtis, loop.steadyTtis());
    }
    steadyUntil = ++waitingTtis + steadyTtis;
    copyFactorsTo(present);
  }

  private static boolean failedOwnSic(Role role, Outcome outcome) {
    return role == Role.STRONG && outcome == Outcome.SIC_FAILED;
  }

  private OuterLoop loopOf(Role role) {
    return role == Role.STRONG ? strong : role == Role.WEAK ? weak : alone;
  }

  private void copyFactorsTo(LinkAdaptation adaptation) {
    adaptation.margin = margin.factor();
    adaptation.sicFactor = sic.factor();
    adaptation.helpedFactor = helped.factor();
    adaptation.setFactor(Role.STRONG, strong.factor());
    adaptation.setFactor(Role.WEAK, weak.factor());
    adaptation.setFactor(Role.ALONE, alone.factor());
  }

  @Override
  public void save(StateWriter out) throws IOException {
    for (OuterLoop loop : all) {
      loop.caughtUpTo(waitingTtis);
    }
    out.put("margin", margin);
    out.put("outer_loop_sic", sic);
    out.put("outer_loop_strong", strong);
    out.put("outer_loop_weak", weak);
    out.put("outer_loop_alone", alone);
    out.put("outer_loop_helped", helped);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.restore("margin", margin);
    in.restore("outer_loop_sic", sic);
    in.restore("outer_loop_strong", strong);
    in.restore("outer_loop_weak", weak);
    in.restore("outer_loop_alone", alone);
    if (in.has("outer_loop_helped")) {
      in.restore("outer_loop_helped", helped);
    }
    copyFactorsTo(present);
  }
}
