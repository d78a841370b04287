package org.cnoma.mac.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.adaptation.RateFit;
import org.cnoma.mac.csi.D2dKnowledge;
import org.cnoma.mac.user.UserContext;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Transmission;
import org.cnoma.phy.beams.AntennaArrays;
import org.cnoma.phy.beams.Beam;
import org.cnoma.phy.beams.BeamGains;
import org.cnoma.phy.beams.BeamTools;
import org.cnoma.phy.beams.Beams;
import org.cnoma.phy.beams.Combiner;
import org.cnoma.phy.beams.RelayLinks;

/**
 * Keeps a cell's beams in step with its retransmissions and grants, and predicts from the reports
 * which SINRs the users will have on them. A beam's number is its transmission's place in the
 * downlink.
 */
final class BeamPlan {
  private final AntennaArrays arrays;
  private final CellView cell;
  private final Downlink downlink;
  private final boolean sharesRbs;
  private final RelayLinks links;

  private final Beams onAir;

  /** Holds one beam by itself, for a grant whose rates depend on no other. */
  private final Beams trial;

  private final List<BeamDraft> drafts = new ArrayList<>();
  private final double[] d2dGains;
  private final boolean[] seen;
  private int draftsInUse;
  private int retransmissions;
  private long changes;
  private boolean beamsStale;
  private boolean hopsStale;

  // The beam to which users listen.
  private Beams heardAmong;
  private int heard;

  BeamPlan(
      AirInterface air, CellView cell, D2dKnowledge d2d, Downlink downlink, boolean sharesRbs) {
    arrays = air.arrays().orElseThrow();
    this.cell = cell;
    this.downlink = downlink;
    this.sharesRbs = sharesRbs;
    links = d2d::gainOnBands;

    onAir = arrays.onAir(cell.cell());
    trial = new Beams(arrays);
    heardAmong = trial;
    d2dGains = new double[arrays.resourceBlocks()];
    seen = new boolean[arrays.resourceBlocks()];
  }

  AntennaArrays arrays() {
    return arrays;
  }

  BeamTools tools() {
    return arrays.tools(cell.cell());
  }

  boolean sharesRbs() {
    return sharesRbs;
  }

  /** Drafts must be made, and then used, in their order. */
  BeamDraft newDraft(RateFit fit, RbSet rbs) {
    BeamDraft draft = new BeamDraft(cell, this, drafts.size(), fit, rbs);
    drafts.add(draft);
    return draft;
  }

  /** Starts a TTI, whose downlink has only the retransmissions so far. */
  void open() {
    retransmissions = downlink.size();
    addRetransmissions();
  }

  void dropDrafts() {
    draftsInUse = 0;
    beamsChanged();
  }

  void started(BeamDraft draft) {
    draftsInUse = draft.place + 1;
  }

  void beamsChanged() {
    beamsStale = true;
    changes++;
  }

  void hopsChanged() {
    hopsStale = true;
    changes++;
  }

  /** A number that rises with each change to any grant's beam or relay. */
  long changes() {
    return changes;
  }

  /** The retransmissions that share RBs with new grants. They are the first beams. */
  int sharingRetransmissions() {
    return sharesRbs ? retransmissions : 0;
  }

  Beam beam(int number) {
    return onAir.get(number);
  }

  /** The user at which a retransmission's beam is aimed. */
  UserContext aimOf(int retransmission) {
    SentGrant grant = downlink.grant(retransmission);
    UserContext helper = grant.helper();
    int last = grant.transmission().signalCount() - 1;
    return last > 0 || helper == null ? grant.user(last) : helper;
  }

  /** The user whose block a retransmission repeats; of a pair, the weak one. */
  UserContext userOf(int retransmission) {
    return downlink.grant(retransmission).user(0);
  }

  private void addRetransmissions() {
    onAir.clear();
    for (int i = 0; i < retransmissions; i++) {
      Transmission sent = downlink.get(i);
      onAir
          .add(sent.rbs(), sent.last().block().layers(), aimOf(i).matrices().directions(), null)
          .follow(sent);
    }
  }

  /** Brings the cell's beams up to date with the grants, and checks the rules on their layers. */
  void update() {
    if (beamsStale) {
      addRetransmissions();
      for (int i = 0; i < draftsInUse; i++) {
        if (drafts.get(i).stands()) {
          drafts.get(i).beam = onAir.size();
          add(drafts.get(i), onAir);
        }
      }
      onAir.precode(tools().precoding());
    } else if (hopsStale) {
      for (int i = 0; i < draftsInUse; i++) {
        if (drafts.get(i).stands()) {
          drafts.get(i).setHopOf(onAir.get(drafts.get(i).beam));
        }
      }
      onAir.noteHops();
    }
    beamsStale = false;
    hopsStale = false;
  }

  private void add(BeamDraft draft, Beams beams) {
    draft.addTo(beams);
    Arrays.fill(seen, false);
    RbSet rbs = draft.rbs();
    int most = arrays.settings().maxLayers();
    for (int i = 0; i < rbs.count(); i++) {
      int rb = rbs.get(i);
      if (seen[rb]) {
        throw new BrokenRule("the grant to " + draft.names() + " has an RB twice");
      }
      seen[rb] = true;
      if (beams.layersOn(rb) > most) {
        throw new BrokenRule(
            ("with the grant to " + draft.names() + ", RB " + rb + " has " + beams.layersOn(rb))
                + (" layers, retransmissions included; mimo.max_layers allows " + most));
      }
    }
  }

  /** Makes a grant's beam the one to which users {@link #listen}. */
  void turnTo(BeamDraft draft) {
    if (sharesRbs && draft.stands()) {
      update();
      heardAmong = onAir;
      heard = draft.beam;
    } else {
      trial.clear();
      add(draft, trial);
      turnToTrial();
    }
  }

  /** The same for a beam that is aimed at a user, and has some RBs to itself. */
  void turnTo(UserContext aim, RbSet rbs) {
    trial.clear();
    trial.add(rbs, 1, aim.matrices().directions(), null);
    turnToTrial();
  }

  private void turnToTrial() {
    trial.precode(tools().precoding());
    heardAmong = trial;
    heard = 0;
  }

  /** A user's gains on the present beam, according to its report. See {@link Combiner#listen}. */
  BeamGains listen(UserContext user, boolean relays) {
    return tools().combiner().listen(user.matrices(), heardAmong, heard, links, relays);
  }

  /** The reported gains of a link between users, on the bands of some RBs. The array is reused. */
  double[] d2dGains(UserContext from, UserContext to, RbSet rbs) {
    links.gainOnBands(from.index(), to.index(), rbs, d2dGains);
    return d2dGains;
  }

  /** Gives each transmission of the complete downlink its beam. */
  void putOnAir() {
    update();
    Arrays.fill(seen, false);
    // An RB counts for its first beam with data, so the silent ones come last.
    account(false);
    account(true);
    onAir.noteHops();
  }

  private void account(boolean silent) {
    for (int number = 0; number < downlink.size(); number++) {
      Transmission sent = downlink.get(number);
      if (sent.silent() == silent) {
        Beam beam = onAir.get(number);
        beam.follow(sent);
        int counted = 0;
        double powered = 0;
        for (int i = 0; i < sent.rbs().count(); i++) {
          int rb = sent.rbs().get(i);
          counted += seen[rb] ? 0 : 1;
          seen[rb] = true;
          powered += (double) beam.layers() / onAir.layersOn(rb);
        }
        sent.setBeam(number, counted, powered);
      }
    }
  }
}
