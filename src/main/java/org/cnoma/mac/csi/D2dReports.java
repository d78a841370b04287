package org.cnoma.mac.csi;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cnoma.channel.D2dChannel;
import org.cnoma.mac.MacSettings;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Receiver;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * Periodic, delayed and noisy reports of all links between one cell's users.
 *
 * <p>Links are reciprocal, so each is reported once. A user that joined after the report in use was
 * measured has no known link, and so is nobody's relay yet. The first TTI's report is known at
 * once.
 */
final class D2dReports implements D2dKnowledge {
  private final MacSettings.Reporting reporting;
  private final D2dChannel channel;
  private final RandomStream errors;
  private final int[] allBands;
  private final double[] onBands;

  /**
   * The number of values for each link: its mean gain and then, if there are several bands, the
   * gain on each.
   */
  private final int stride;

  private final Report[] ring;
  private Report known;

  /** By user index, the user's place in the known report; negative if it has none. */
  private int[] places = {};

  private List<Receiver> users = List.of();
  private boolean placed;

  D2dReports(MacSettings.Reporting reporting, D2dChannel channel, int bands, RandomStream errors) {
    this.reporting = reporting;
    this.channel = channel;
    this.errors = errors;
    allBands = IntStream.range(0, bands).toArray();
    onBands = new double[allBands.length];
    stride = allBands.length == 1 ? 1 : 1 + allBands.length;
    ring = new Report[reporting.kept()];
    Arrays.setAll(ring, i -> new Report());
    known = ring[0];
  }

  @Override
  public void advance(long tti, List<Receiver> users) {
    if (reporting.measuresIn(tti)) {
      measure(users, ring[reporting.newest(tti)]);
    }
    known = ring[tti < reporting.delayTtis() ? 0 : reporting.known(tti)];
    this.users = users;
    placed = false;
  }

  /** Many schedulers read no link, so the users are found in the report only when one does. */
  private void placeUsers() {
    placed = true;
    for (int i = 0; i < users.size(); i++) {
      Receiver user = users.get(i);
      if (user.index() >= places.length) {
        places = Arrays.copyOf(places, 2 * user.index() + 1);
      }
      places[user.index()] = Arrays.binarySearch(known.ues, 0, known.users, user.ue());
    }
  }

  private void measure(List<Receiver> users, Report report) {
    report.resize(users.size());
    int next = 0;
    int link = 0;
    for (int later = 0; later < users.size(); later++) {
      report.ues[later] = users.get(later).ue();
      int from = users.get(later).index();
      for (int earlier = 0; earlier < later; earlier++) {
        int to = users.get(earlier).index();
        report.gains[next] = estimate(channel.gain(from, to));
        report.means[link++] = report.gains[next++];
        if (stride > 1) {
          channel.gainOnBands(from, to, allBands, allBands.length, onBands);
          for (int band = 0; reporting.errorDb() != 0 && band < onBands.length; band++) {
            onBands[band] = estimate(onBands[band]);
          }
          System.arraycopy(onBands, 0, report.gains, next, onBands.length);
          next += onBands.length;
        }
      }
    }
  }

  private double estimate(double gain) {
    return DownlinkReports.estimate(gain, reporting.errorDb(), errors);
  }

  /** A link's place in the known report; -1 if it is not there. */
  private int link(int from, int to) {
    if (!placed) {
      placeUsers();
    }
    int later = Math.max(places[from], places[to]);
    int earlier = Math.min(places[from], places[to]);
    return earlier < 0 || earlier == later ? -1 : later * (later - 1) / 2 + earlier;
  }

  @Override
  public double gain(int from, int to) {
    int link = link(from, to);
    return link < 0 ? 0 : known.means[link];
  }

  @Override
  public void gainToUsers(int from, int[] to, int count, double[] out, int offset) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = gain(from, to[i]);
    }
  }

  @Override
  public void gainOnBands(int from, int to, RbSet rbs, double[] out) {
    int link = link(from, to);
    int firstBand = (link + 1) * stride - allBands.length;
    for (int i = 0; i < rbs.bandCount(); i++) {
      out[i] = link < 0 ? 0 : known.gains[firstBand + rbs.bands()[i]];
    }
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putBytes("errors", errors);
    out.putList(
        "reports",
        ring.length,
        (item, index) -> {
          Report report = ring[index];
          item.putLongs("ues", report.users, i -> report.ues[i]);
          item.putDoubles("gains", report.values(), i -> report.gains[i]);
        });
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.readBytes("errors", errors);
    List<StateReader> items = in.list("reports", ring.length);
    for (int i = 0; i < ring.length; i++) {
      int[] ues = items.get(i).getInts("ues");
      ring[i].resize(ues.length);
      ring[i].ues = ues;
      double[] gains = ring[i].gains;
      items.get(i).readDoubles("gains", gains);
      Arrays.setAll(ring[i].means, link -> gains[link * stride]);
    }
  }

  /** The lower triangle of the cell's links, row by row. */
  private final class Report {
    private int users;
    private int[] ues = {};
    private double[] gains = {};

    /** A compact copy of the links' mean gains, since schedulers read all of them. */
    private double[] means = {};

    void resize(int count) {
      users = count;
      if (count > ues.length) {
        ues = new int[count];
        gains = new double[values()];
        means = new double[values() / stride];
      }
    }

    int values() {
      return Math.toIntExact((long) users * (users - 1) / 2 * stride);
    }
  }
}
