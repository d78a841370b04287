package org.cnoma.trace.recording;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cnoma.network.Network;
import org.cnoma.network.QueueChange;
import org.cnoma.network.Traces;
import org.cnoma.network.User;
import org.cnoma.scenario.TraceKind;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.trace.format.Counter;
import org.cnoma.trace.format.Feature;
import org.cnoma.trace.format.Manifest;
import org.cnoma.trace.output.RowBuffer;
import org.cnoma.trace.output.TraceFile;
import org.cnoma.trace.output.TraceFiles;
import org.cnoma.trace.stats.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Counts all that happens to each user. It feeds the statistics, and writes throughput.csv and
 * users.csv. It forgets a user at the end of the interval in which the user left.
 */
final class UserTally implements Tally {
  private final Network network;
  private final Manifest manifest;
  private final Statistics statistics;
  private final TraceInterval interval;
  private final @Nullable TraceFile throughput;
  private final @Nullable TraceFile users;
  private final Counter[] middleColumns;
  private final Counter[] lastColumns;
  private final boolean packets;
  private final long[] totals = new long[Counter.values().length];

  /** The users' records, in the order of their UE numbers. */
  private final List<UserRecord> records = new ArrayList<>();

  private @Nullable UserRecord[] byUserIndex = new UserRecord[16];
  private long runningTti;

  UserTally(Network network, Manifest manifest, TraceFiles files, Statistics statistics) {
    this.network = network;
    this.manifest = manifest;
    this.statistics = statistics;
    this.interval = new TraceInterval(manifest, 1);
    this.throughput = files.find(TraceKind.THROUGHPUT);
    this.users = files.find(TraceKind.USERS);
    this.packets = manifest.has(Feature.PACKETS);
    this.middleColumns = applying(Counter.middleColumns());
    this.lastColumns = applying(Counter.lastColumns());
    Traces traces = network.traces();
    traces.ttiStarted().subscribe(tti -> runningTti = tti.index());
    traces.joined().subscribe(this::recordOf);
    traces.left().subscribe(this::left);
    traces.handedOver().subscribe(user -> countersOf(user).add(Counter.HANDOVERS, 1));
    traces.deliveries().subscribe(new GrantCounting(manifest, this::countersOf));
    traces
        .violations()
        .subscribe(violation -> countersOf(violation.user()).addViolation(violation));
    traces.packets().subscribe(packet -> countersOf(packet.user()).addPacket(packet));
    traces.queues().subscribe(this::queueChanged);
  }

  TraceInterval interval() {
    return interval;
  }

  @Override
  public void reach(long ttis, boolean last) {
    if (packets && !last) {
      for (int i = 0; i < records.size(); i++) {
        records.get(i).endTti(ttis);
      }
    }
    if (interval.endsAt(ttis, last)) {
      endInterval(ttis);
      interval.startAt(ttis);
      retire();
    }
    if (last) {
      records.forEach(user -> user.end(ttis, network.channel()));
      retire();
    }
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.put("interval", interval);
    out.putList("users", records.size(), (item, i) -> records.get(i).save(item));
  }

  /** Restore the network first. */
  @Override
  public void restore(StateReader in) throws IOException {
    in.restore("interval", interval);
    Map<Integer, User> present = new HashMap<>();
    network.users().forEach(user -> present.put(user.ue(), user));
    for (StateReader item : in.list("users")) {
      UserRecord restored = UserRecord.read(item);
      records.add(restored);
      User user = present.get(restored.ue());
      if (user != null) {
        restored.attach(user);
        register(user.index(), restored);
      }
    }
  }

  private Counter[] applying(List<Counter> counters) {
    return counters.stream()
        .filter(counter -> manifest.has(counter.column().needs()))
        .toArray(Counter[]::new);
  }

  private void queueChanged(QueueChange change) {
    countersOf(change.user()).addQueueChange(change.offeredBits(), change.droppedBits());
  }

  private void left(User user) {
    recordOf(user).end(runningTti + 1, network.channel());
    byUserIndex[user.index()] = null;
  }

  private UserCounters countersOf(User user) {
    return recordOf(user).counters();
  }

  private UserRecord recordOf(User user) {
    int userIndex = user.index();
    UserRecord known = userIndex < byUserIndex.length ? byUserIndex[userIndex] : null;
    return known != null ? known : admit(user);
  }

  private UserRecord admit(User user) {
    UserRecord admitted = new UserRecord(user);
    records.add(admitted);
    register(user.index(), admitted);
    return admitted;
  }

  private void register(int userIndex, UserRecord user) {
    if (userIndex >= byUserIndex.length) {
      byUserIndex = Arrays.copyOf(byUserIndex, 2 * userIndex);
    }
    byUserIndex[userIndex] = user;
  }

  private void endInterval(long ttis) {
    Arrays.fill(totals, 0);
    for (int i = 0; i < records.size(); i++) {
      UserRecord user = records.get(i);
      user.settle(interval, ttis, totals);
      if (throughput != null) {
        RowBuffer rows = throughput.rows();
        user.startRow(rows, manifest, interval, ttis);
        user.counters().write(rows, middleColumns);
        user.counters().writeSpreads(rows, packets);
        user.counters().write(rows, lastColumns);
        rows.endRow();
      }
      user.counters().startInterval();
    }
    statistics.addInterval(ttis - interval.startTti(), interval.inWarmUp(), totals);
    if (throughput != null) {
      throughput.endGroup();
    }
  }

  /** Writes the totals of the users that have ended, and forgets them. */
  private void retire() {
    int kept = 0;
    for (int i = 0; i < records.size(); i++) {
      UserRecord user = records.get(i);
      if (!user.hasEnded()) {
        records.set(kept++, user);
        continue;
      }
      UserCounters counters = user.counters();
      statistics.addUser(
          counters.measuredBits(), counters.measuredTtis(), counters.measuredIdleTtis());
      statistics.addPerceivedThroughput(counters.perceived());
      if (users != null) {
        user.writeTotals(users.rows(), manifest);
        users.endGroup();
      }
    }
    while (records.size() > kept) {
      records.remove(records.size() - 1);
    }
  }
}
