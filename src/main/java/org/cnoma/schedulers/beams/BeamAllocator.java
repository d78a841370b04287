package org.cnoma.schedulers.beams;

import java.util.List;
import org.cnoma.mac.CellState;
import org.cnoma.mac.beams.BeamState;
import org.cnoma.mac.beams.Streams;
import org.cnoma.schedulers.allocation.Demand;
import org.cnoma.schedulers.allocation.RbList;

/**
 * Assigns RBs and layers to lone users. A grant has the same number of layers on all of its RBs, so
 * this takes two passes. The first chooses freely on a few sample sub-bands, and gives each user
 * the mean of its layers there. The second keeps those numbers, and chooses the users of every
 * sub-band.
 */
final class BeamAllocator {
  private static final int SAMPLED_SUBBANDS = 3;

  /** A user gets RBs for this multiple of its queue, since the rates are only estimates. */
  private static final double HEADROOM = 1.1;

  private final Contenders contenders;
  private final List<Contender> shortlist;
  private final GreedyChoice choice;

  /** The RBs that have no beam. */
  final RbList free = new RbList();

  BeamAllocator(Contenders contenders) {
    this.contenders = contenders;
    shortlist = contenders.shortlist;
    choice = new GreedyChoice(contenders.beams);
  }

  /**
   * Sets the RBs and the layers of each shortlisted user that has not been withdrawn.
   *
   * @param newLayers whether the layers must be chosen even if every user has kept some
   */
  void allocate(CellState cell, Streams streams, boolean newLayers) {
    boolean allKept = true;
    for (int i = 0; i < shortlist.size(); i++) {
      Contender contender = shortlist.get(i);
      contender.rbs.clear();
      contender.sinrSum = 0;
      contender.addedWorth = 0;
      contender.loadLeft = contender.withdrawn ? 0 : HEADROOM * contender.load;
      contender.leastRbs = 0;
      contender.layers = contender.kept.layers;
      allKept &=
          contender.layers >= contender.leastLayers && contender.layers <= mostLayers(contender);
    }
    if (newLayers || !allKept) {
      chooseLayers(cell, streams);
    }
    free.clear();
    BeamState beams = contenders.beams;
    int subbands = beams.subbands();
    int start = RbList.startingPlace(cell, subbands);
    for (int i = 0; i < subbands; i++) {
      int subband = (start + i) % subbands;
      int end = Math.min(cell.resourceBlocks(), (subband + 1) * beams.subbandRbs());
      for (int rb = subband * beams.subbandRbs(); rb < end; ) {
        rb = allocateRun(cell, streams, rb, endOfRun(rb, end));
      }
    }
  }

  private int mostLayers(Contender user) {
    return user.helper == Contender.NOBODY ? contenders.beams.maxUserLayers() : 1;
  }

  private void chooseLayers(CellState cell, Streams streams) {
    for (int i = 0; i < shortlist.size(); i++) {
      shortlist.get(i).sampledLayers = 0;
      shortlist.get(i).samples = 0;
    }
    BeamState beams = contenders.beams;
    int samples = beams.maxUserLayers() == 1 ? 0 : Math.min(SAMPLED_SUBBANDS, beams.subbands());
    for (int sample = 0; sample < samples; sample++) {
      int subband =
          (int) ((cell.tti() + (long) sample * beams.subbands() / samples) % beams.subbands());
      List<GreedyChoice.Entry> members = choose(cell, streams, subband * beams.subbandRbs(), true);
      for (int i = 0; i < members.size(); i++) {
        members.get(i).contender.sampledLayers += members.get(i).layers;
        members.get(i).contender.samples++;
      }
    }
    for (int i = 0; i < shortlist.size(); i++) {
      Contender contender = shortlist.get(i);
      contender.layers =
          contender.samples == 0
              ? contender.leastLayers
              : Math.round((float) contender.sampledLayers / contender.samples);
      contender.kept.layers = contender.layers;
    }
  }

  /**
   * Chooses the users of one RB. While the layers are open, a user's rate counts only as far as it
   * empties the user's queue on an equal share of the RBs.
   */
  private List<GreedyChoice.Entry> choose(
      CellState cell, Streams streams, int rb, boolean layersOpen) {
    BeamState beams = contenders.beams;
    int subband = rb / beams.subbandRbs();
    double unlimited = Double.POSITIVE_INFINITY;
    choice.start(streams, subband, shortlist.size() + beams.retransmissions());
    for (int i = 0; i < beams.retransmissions(); i++) {
      if (beams.retransmissionHas(i, rb)) {
        Contender repeat = contenders.retransmission(i);
        choice.enter(streams, subband, repeat, repeat.layers, repeat.layers, unlimited, false);
      }
    }
    for (int i = 0; i < shortlist.size(); i++) {
      Contender user = shortlist.get(i);
      if (user.loadLeft <= 0 && user.rbs.size() >= user.leastRbs) {
        continue;
      }
      boolean reachesAlone =
          user.helper == Contender.NOBODY
              && user.minRate > 0
              && Demand.meetsMinimum(cell, user.user, Contenders.rateAlone(cell, user, rb));
      if (layersOpen) {
        double useful = user.loadLeft * shortlist.size() / cell.resourceBlocks();
        choice.enter(
            streams, subband, user, user.leastLayers, mostLayers(user), useful, reachesAlone);
      } else {
        choice.enter(streams, subband, user, user.layers, user.layers, unlimited, reachesAlone);
      }
    }
    return choice.choose();
  }

  /** A run of RBs ends where a retransmission starts or stops. */
  private int endOfRun(int first, int limit) {
    BeamState beams = contenders.beams;
    int end = limit;
    for (int i = 0; i < beams.retransmissions(); i++) {
      boolean has = beams.retransmissionHas(i, first);
      for (int rb = first + 1; rb < end; rb++) {
        end = beams.retransmissionHas(i, rb) == has ? end : rb;
      }
    }
    return end;
  }

  /** Gives a run of equal RBs to the same users until one has enough, and returns the next RB. */
  private int allocateRun(CellState cell, Streams streams, int first, int limit) {
    List<GreedyChoice.Entry> members = choose(cell, streams, first, false);
    int count = limit - first;
    for (int i = 0; i < members.size(); i++) {
      count = Math.min(count, wantedRbs(cell, members.get(i)));
    }
    for (int i = 0; i < members.size(); i++) {
      GreedyChoice.Entry member = members.get(i);
      Contender contender = member.contender;
      if (contender.user != Contender.NOBODY) {
        addRbs(contender.rbs, first, count);
        contender.sinrSum += count * choice.sinr(member);
        contender.addedWorth += count * member.added;
        contender.loadLeft -= Double.isInfinite(contender.load) ? 0 : count * choice.rate(member);
      }
    }
    addRbs(free, first, members.isEmpty() ? count : 0);
    return first + count;
  }

  private int wantedRbs(CellState cell, GreedyChoice.Entry member) {
    Contender contender = member.contender;
    if (Double.isInfinite(contender.load)) {
      return Integer.MAX_VALUE;
    }
    int wanted = Math.max(1, (int) Math.ceil(contender.loadLeft / choice.rate(member)));
    if (contender.rbs.isEmpty()) {
      double perLayer = contender.leastRate() / contender.layers;
      int enough = Demand.longEnough(cell, contender.user, choice.sinr(member), perLayer, wanted);
      contender.leastRbs = enough > wanted ? enough : 1;
    }
    return Math.max(wanted, contender.leastRbs - contender.rbs.size());
  }

  private static void addRbs(RbList list, int first, int count) {
    for (int rb = first; rb < first + count; rb++) {
      list.add(rb);
    }
  }
}
