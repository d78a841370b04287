package org.cnoma.network;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cnoma.channel.Stay;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * The users that are present, and their arrivals and departures, which do not depend on the
 * scheduler.
 */
final class Population implements Checkpointed {
  private final List<UserGroup> groups;
  private final NetworkContext network;
  private final double ttiSeconds;
  private final RandomStream[] streams;

  /** By group, the time of the next arrival, in TTIs. */
  private final double[] nextArrivals;

  /**
   * By group, the index of the next stay to look at. It is not saved, since it follows from the
   * time.
   */
  private final int[] nextStays;

  private final List<UserEquipment> present = new ArrayList<>();
  private final BitSet usedIndexes = new BitSet();
  private UserEquipment[] byIndex = {};
  private int nextUe;
  private long nextDepartureTti = Long.MAX_VALUE;

  Population(List<UserGroup> groups, NetworkContext network) {
    this.groups = groups;
    this.network = network;
    ttiSeconds = network.air().carrier().ttiSeconds();
    streams = new RandomStream[groups.size()];
    nextArrivals = new double[groups.size()];
    nextStays = new int[groups.size()];
    for (int group = 0; group < streams.length; group++) {
      streams[group] = network.seed().child("arrivals").child(group).stream();
      nextArrivals[group] = gapTtis(group);
    }
  }

  /** The users, in the order of their UE numbers. */
  List<UserEquipment> present() {
    return present;
  }

  UserEquipment atIndex(int userIndex) {
    return byIndex[userIndex];
  }

  UserEquipment find(int ue) {
    int low = 0;
    int high = present.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (present.get(middle).ue() < ue) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low == present.size() || present.get(low).ue() != ue) {
      throw new IllegalArgumentException("UE " + ue + " is not in the network");
    }
    return present.get(low);
  }

  /** Adds the users that have come by the start of a TTI. */
  void admit(long tti) {
    for (int group = 0; group < streams.length; group++) {
      if (!groups.get(group).stays().isEmpty()) {
        admitStays(group, tti);
      } else if (tti == 0) {
        for (int i = 0; i < groups.get(group).count(); i++) {
          admit(group, 0, Long.MAX_VALUE);
        }
      }
    }
    admitArrivals(tti);
  }

  /** A user is there in each TTI that starts during its stay, and in at least one. */
  private void admitStays(int group, long tti) {
    List<Stay> stays = groups.get(group).stays();
    for (; nextStays[group] < stays.size(); nextStays[group]++) {
      Stay stay = stays.get(nextStays[group]);
      long firstTti = firstTtiFrom(stay.fromSeconds());
      if (firstTti > tti) {
        return;
      } else if (firstTti == tti) {
        double until = stay.untilSeconds();
        admit(
            group,
            tti,
            Double.isInfinite(until) ? Long.MAX_VALUE : Math.max(tti, firstTtiFrom(until) - 1));
      }
    }
  }

  private long firstTtiFrom(double seconds) {
    return -Math.floorDiv(-Math.round(seconds * 1e9), network.air().carrier().ttiNanos());
  }

  private void admitArrivals(long tti) {
    for (int group = 0; group < streams.length; group++) {
      while (nextArrivals[group] <= (double) tti) {
        admit(group, tti, Long.MAX_VALUE);
        nextArrivals[group] += gapTtis(group);
      }
    }
  }

  private double gapTtis(int group) {
    double perTti = groups.get(group).arrivalsPerSecond() * ttiSeconds;
    return perTti == 0 ? Double.POSITIVE_INFINITY : streams[group].nextExponential() / perTti;
  }

  private void admit(int group, long tti, long latestTti) {
    double meanTtis = groups.get(group).meanStaySeconds() / ttiSeconds;
    long lastTti =
        Double.isInfinite(meanTtis)
            ? Long.MAX_VALUE
            : tti + Math.max(1, Math.round(meanTtis * streams[group].nextExponential())) - 1;
    Visit visit =
        new Visit(nextUe, usedIndexes.nextClearBit(0), group, tti, Math.min(lastTti, latestTti));
    nextUe = Math.incrementExact(nextUe);
    place(visit);
    network.air().channel().addUser(visit.index(), visit.ue(), group);
  }

  private UserEquipment place(Visit visit) {
    UserEquipment user = new UserEquipment(visit, groups.get(visit.group()), network);
    if (visit.index() >= byIndex.length) {
      byIndex = Arrays.copyOf(byIndex, 2 * visit.index() + 1);
    }
    byIndex[visit.index()] = user;
    usedIndexes.set(visit.index());
    present.add(user);
    nextDepartureTti = Math.min(nextDepartureTti, visit.lastTti());
    return user;
  }

  /** Whether this is the last TTI of any user. */
  boolean anyLeavesAfter(long tti) {
    return tti >= nextDepartureTti;
  }

  /** Takes out the users whose last TTI this is. */
  void removeLeavers(long tti) {
    nextDepartureTti = Long.MAX_VALUE;
    for (UserEquipment user : present) {
      if (user.visit().lastTti() == tti) {
        usedIndexes.clear(user.index());
        network.air().channel().removeUser(user.index());
      } else {
        nextDepartureTti = Math.min(nextDepartureTti, user.visit().lastTti());
      }
    }
    present.removeIf(user -> user.visit().lastTti() == tti);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("next_ue", nextUe);
    out.putList(
        "groups",
        streams.length,
        (item, group) -> {
          item.putDouble("next_arrival_tti", nextArrivals[group]);
          item.putBytes("random", streams[group]);
        });
    out.putList(
        "users",
        present.size(),
        (item, i) -> {
          present.get(i).visit().write(item);
          present.get(i).save(item);
        });
  }

  @Override
  public void restore(StateReader in) throws IOException {
    nextUe = in.getInt("next_ue");
    List<StateReader> items = in.list("groups", streams.length);
    for (int group = 0; group < streams.length; group++) {
      nextArrivals[group] = items.get(group).getDouble("next_arrival_tti");
      items.get(group).readBytes("random", streams[group]);
    }
    for (StateReader item : in.list("users")) {
      item.restoreInto(place(Visit.read(item)));
    }
  }
}
