package org.cnoma.mac.cell;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cnoma.engine.CellProblem;
import org.cnoma.engine.D2dGains;
import org.cnoma.engine.PairProblem;
import org.cnoma.engine.RelayAbility;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.Antennas;
import org.cnoma.mac.CellState;
import org.cnoma.mac.MacSettings;
import org.cnoma.mac.Scratch;
import org.cnoma.mac.adaptation.LinkAdaptation;
import org.cnoma.mac.csi.ChannelReport;
import org.cnoma.mac.csi.D2dKnowledge;
import org.cnoma.mac.user.UserContext;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.Role;
import org.jspecify.annotations.Nullable;

/** The read-only window through which a scheduler sees its cell. */
final class CellView implements CellState {
  private final int cell;
  private final AirInterface air;
  private final D2dKnowledge d2d;
  private final boolean flat;
  private final boolean spreadsRelayPower;

  private final ListedUsers listed;

  /** The free RBs, as they were when they were last needed. */
  private final RbSet free;

  /** By RB count, so that two problems of one TTI do not disturb each other. */
  private final Links[] links;

  /** By RB count, the share of a relay's power that the channel's gains apply to. */
  private final double[] spreads;

  private @Nullable AntennaView arrays;

  /** The same view, wrapped once so that no TTI allocates. */
  private Optional<Antennas> antennas = Optional.empty();

  private long tti;
  private long deliveredBits;
  private long minRateViolations;
  private int firstFreeRb;
  private int freeRbs;
  private int[] rowIndexes = {};
  private @Nullable Scratch scratch;

  CellView(int cell, AirInterface air, D2dKnowledge d2d) {
    this.cell = cell;
    this.air = air;
    this.d2d = d2d;
    listed = new ListedUsers(air.mac().grantsPerUser());
    free = air.newRbSet();
    flat = air.channel().bands() == 1;
    spreadsRelayPower = air.channel().spreadsRelayPower();
    links = new Links[air.carrier().resourceBlocks()];
    spreads = new double[links.length];
    Arrays.setAll(spreads, i -> spreadsRelayPower ? 1.0 / (i + 1) : 1);
    Arrays.setAll(links, i -> new Links(spreads[i]));
  }

  /** Shows the users that can take new data or relay, and the RBs from a first one on. */
  void open(long tti, List<UserContext> attached, int firstFreeRb) {
    this.tti = tti;
    this.firstFreeRb = firstFreeRb;
    freeRbs = air.carrier().resourceBlocks() - firstFreeRb;
    listed.choose(tti, attached);
    if (rowIndexes.length < listed.size) {
      rowIndexes = new int[listed.indexes.length];
    }
  }

  void useScratch(Scratch ofThread) {
    scratch = ofThread;
  }

  void show(AntennaView view) {
    arrays = view;
    antennas = Optional.of(view);
  }

  @Override
  public Optional<Antennas> antennas() {
    return antennas;
  }

  void addToTotals(long bits, long violations) {
    deliveredBits += bits;
    minRateViolations += violations;
  }

  UserContext context(int user) {
    return listed.contexts[checkedUser(user)];
  }

  /** The same index, once it is known to be that of a listed user. */
  int checkedUser(int user) {
    if (user < 0 || user >= listed.size) {
      throw new BrokenRule("user " + user + " is not one of 0 to " + (listed.size - 1));
    }
    return user;
  }

  /** The same index, once it is known to be that of a user with data. */
  int checkedUserWithData(int user) {
    if (checkedUser(user) >= listed.withData) {
      throw new BrokenRule("UE " + ue(user) + " is idle, so it can only relay for others");
    }
    return user;
  }

  /** The carrier's number for one of the free RBs. */
  int carrierRb(int rb) {
    if (rb < 0 || rb >= resourceBlocks()) {
      throw new BrokenRule("RB " + rb + " is not one of 0 to " + (resourceBlocks() - 1));
    }
    return firstFreeRb + rb;
  }

  private int checked(int rbs) {
    if (rbs < 1 || rbs > spreads.length) {
      throw new BrokenRule(
          "a grant has 1 to " + air.carrier().resourceBlocks() + " RBs, not " + rbs);
    }
    return rbs;
  }

  private double spread(int rbs) {
    return spreadsRelayPower ? spreads[checked(rbs) - 1] : 1;
  }

  @Override
  public int cell() {
    return cell;
  }

  @Override
  public long tti() {
    return tti;
  }

  @Override
  public double ttiSeconds() {
    return air.carrier().ttiSeconds();
  }

  @Override
  public double rbBandwidthHz() {
    return air.carrier().rbBandwidthHz();
  }

  @Override
  public long deliveredBits() {
    return deliveredBits;
  }

  @Override
  public long minRateViolations() {
    return minRateViolations;
  }

  @Override
  public int resourceBlocks() {
    return freeRbs;
  }

  @Override
  public int users() {
    return listed.withData;
  }

  @Override
  public int idleRelays() {
    return listed.size - listed.withData;
  }

  @Override
  public int maxGrants(int user) {
    return listed.maxGrants[checkedUser(user)];
  }

  @Override
  public boolean mayRelayInHalfDuplex(int user) {
    return relayAbility(user) != RelayAbility.NONE && !context(user).use().listensInSecondHalf();
  }

  @Override
  public int ue(int user) {
    return context(user).ue();
  }

  @Override
  public int ueStep() {
    return air.channel().ueStep();
  }

  @Override
  public long reportTti() {
    MacSettings.Reporting reports = air.mac().downlinkReports();
    return tti - Math.floorMod(tti - reports.delayTtis(), reports.periodTtis());
  }

  @Override
  public @Nullable Scratch scratch() {
    return scratch;
  }

  @Override
  public boolean flat() {
    return flat;
  }

  @Override
  public double snr(int user) {
    UserContext context = context(user);
    return context.report().meanSinr() * context.adaptation().margin();
  }

  @Override
  public double snr(int user, int rb) {
    double[] sinr = listed.sinrs[checkedUser(user)];
    int band = carrierRb(rb);
    return sinr[flat ? 0 : band] * listed.margins[user];
  }

  @Override
  public void snrs(int user, double[] out) {
    double[] sinr = listed.sinrs[checkedUser(user)];
    double margin = listed.margins[user];
    if (flat) {
      Arrays.fill(out, 0, freeRbs, sinr[0] * margin);
      return;
    }
    System.arraycopy(sinr, firstFreeRb, out, 0, freeRbs);
    for (int rb = 0; margin != 1 && rb < freeRbs; rb++) {
      out[rb] *= margin;
    }
  }

  @Override
  public void ratesAlone(int user, double[] sinrs, int count, double[] out) {
    context(user).adaptation().ratesAlone(sinrs, count, freeRbs, out);
  }

  @Override
  public double d2dGain(int strong, int weak, int rbs) {
    double gain = d2d.gain(listed.indexes[checkedUser(strong)], listed.indexes[checkedUser(weak)]);
    return gain * (listed.scales[weak] * spread(rbs));
  }

  @Override
  public void d2dGains(int strong, int weak, int rbs, double[] out) {
    if (flat) {
      out[0] = d2dGain(strong, weak, rbs);
      return;
    }
    if (free.count() != freeRbs) {
      free.clear();
      for (int rb = 0; rb < freeRbs; rb++) {
        free.add(firstFreeRb + rb);
      }
    }
    d2d.gainOnBands(context(strong).index(), context(weak).index(), free, out);
    double[] noiseShare = context(weak).report().noiseShare();
    double scale = listed.margins[weak] * spread(rbs);
    for (int rb = 0; rb < freeRbs; rb++) {
      out[rb] *= noiseShare[firstFreeRb + rb] * scale;
    }
  }

  @Override
  public double selfInterference(int user, int rbs) {
    ChannelReport report = context(user).report();
    return report.selfInterference() * (report.meanNoiseShare() * spread(rbs));
  }

  @Override
  public double relayBudgetWatts(int user) {
    UserContext context = context(user);
    double left = context.profile().relayBudgetWatts() - context.use().relayWatts();
    return left > 0 ? left : 0;
  }

  @Override
  public RelayAbility relayAbility(int user) {
    return context(user).profile().relayAbility();
  }

  @Override
  public double sicResidual() {
    return air.mac().sicResidual();
  }

  @Override
  public double rateAlone(int user, double sinr, int rbs) {
    return context(user).adaptation().rate(Role.ALONE, sinr, checked(rbs), false);
  }

  @Override
  public double minRate(int user) {
    return context(user).profile().minRate();
  }

  @Override
  public double guaranteedBps(int user) {
    return context(user).profile().guaranteedBps();
  }

  @Override
  public double guaranteeDeficitBits(int user) {
    return context(user).guarantee().deficitBits();
  }

  @Override
  public double delayBudgetSeconds(int user) {
    return context(user).profile().delayBudgetSeconds();
  }

  @Override
  public long queuedBits(int user) {
    return context(user).harq().waitingBits();
  }

  @Override
  public double headOfLineSeconds(int user) {
    long nowNanos = tti * air.carrier().ttiNanos();
    return Math.max(0, nowNanos - context(user).harq().headArrivalNanos()) / 1e9;
  }

  @Override
  public double averageBps(int user) {
    return context(user).averageBps();
  }

  @Override
  public long lastServedTti(int user) {
    return context(user).lastServedTti();
  }

  @Override
  public long lastDeliveredBits(int user) {
    return context(user).lastDeliveredBits();
  }

  @Override
  public boolean lastBlockLost(int user) {
    return context(user).lastBlockLost();
  }

  @Override
  public void describePair(int strong, int weak, int rbs, PairProblem out) {
    describeOnOwnBeams(strong, weak, rbs, out);
    if (arrays != null) {
      arrays.shareBeam(strong, weak, out);
    }
  }

  /**
   * Describes a pair with each user's own SNR. With an array, the shared beam then lowers the weak
   * user's.
   */
  void describeOnOwnBeams(int strong, int weak, int rbs, PairProblem out) {
    LinkAdaptation ofStrong = context(strong).adaptation();
    LinkAdaptation ofWeak = context(weak).adaptation();
    checked(rbs);
    out.gains(snr(strong), snr(weak), d2dGain(strong, weak, rbs), selfInterference(strong, rbs))
        .relayBudget(relayBudgetWatts(strong))
        .relayAbility(relayAbility(strong))
        .sinrTargets(
            ofStrong.minimumSinr(Role.STRONG, rbs, false),
            ofWeak.minimumSinr(Role.WEAK, rbs, false),
            strongTargetInHalfDuplex(context(strong), rbs),
            ofWeak.minimumSinr(Role.WEAK, rbs, true))
        .sicResidual(sicResidual())
        .weights(1, 1);
  }

  @Override
  public void describeCell(int rbs, CellProblem out) {
    out.reset(listed.withData).sicResidual(sicResidual()).d2d(links[checked(rbs) - 1]);
    for (int user = 0; user < listed.withData; user++) {
      LinkAdaptation adaptation = listed.contexts[user].adaptation();
      out.setUser(
          user, snr(user), selfInterference(user, rbs), relayBudgetWatts(user), relayAbility(user));
      out.setSinrTargets(
          user,
          adaptation.minimumSinr(Role.STRONG, rbs, false),
          adaptation.minimumSinr(Role.WEAK, rbs, false),
          strongTargetInHalfDuplex(listed.contexts[user], rbs),
          adaptation.minimumSinr(Role.WEAK, rbs, true));
    }
  }

  /** An infinite target rules half duplex out for a user that must listen to a retransmission. */
  private static double strongTargetInHalfDuplex(UserContext user, int rbs) {
    return user.use().listensInSecondHalf()
        ? Double.POSITIVE_INFINITY
        : user.adaptation().minimumSinr(Role.STRONG, rbs, true);
  }

  /** The reported D2D gains for grants of one RB count, in the form that the engine reads. */
  private final class Links implements D2dGains {
    private final double spread;

    Links(double spread) {
      this.spread = spread;
    }

    @Override
    public double gain(int strong, int weak) {
      return d2d.gain(listed.indexes[strong], listed.indexes[weak])
          * (listed.scales[weak] * spread);
    }

    @Override
    public void gains(int strong, int[] weak, int count, double[] out, int offset) {
      d2d.gainToUsers(listed.indexes[strong], indexesOf(weak, count), count, out, offset);
      if (listed.unscaled && spread == 1) {
        return;
      }
      for (int i = 0; i < count; i++) {
        out[offset + i] *= listed.scales[weak[i]] * spread;
      }
    }

    private int[] indexesOf(int[] places, int count) {
      if (listed.placesAreIndexes) {
        return places;
      }
      for (int i = 0; i < count; i++) {
        rowIndexes[i] = listed.indexes[places[i]];
      }
      return rowIndexes;
    }
  }
}
