package org.cnoma.mac.cell;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cnoma.channel.D2dChannel;
import org.cnoma.input.PluginException;
import org.cnoma.mac.AirInterface;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.SchedulerException;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.mac.Scratch;
import org.cnoma.mac.adaptation.RateFit;
import org.cnoma.mac.csi.D2dKnowledge;
import org.cnoma.mac.user.UserContext;
import org.cnoma.phy.Receiver;
import org.cnoma.phy.Transmission;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.NoState;
import org.cnoma.state.RandomStream;
import org.cnoma.state.Seed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * One cell's MAC. A TTI calls {@link #observe}, {@link #decide} and {@link #apply}, and after the
 * reception {@link #learn} and {@link #settle}. Only the last of these has effects outside the
 * cell.
 */
public final class CellMac implements Checkpointed, Closeable {
  private static final Comparator<UserContext> BY_UE = Comparator.comparingInt(UserContext::ue);

  private final int cell;
  private final SchedulerFactory factory;
  private final RandomStream random;
  private final Scheduler scheduler;
  private final boolean harq;
  private final List<UserContext> users = new ArrayList<>();
  private final List<Receiver> receivers = new ArrayList<>();
  private final D2dKnowledge d2d;
  private final Retransmissions retransmissions;
  private final @Nullable OuterLoopFeedback feedback;
  private final DecisionClock clock = new DecisionClock();
  private final CellView view;
  private final GrantList grants;
  private final Downlink downlink;
  private final @Nullable BeamPlan beams;

  /** Whether a caller has made this TTI's decision, so that the scheduler is not asked. */
  private boolean decidedByCaller;

  /** The MAC of a cell with no users yet. */
  public CellMac(
      int cell, AirInterface air, D2dChannel links, SchedulerFactory factory, Seed seed) {
    this.cell = cell;
    this.factory = factory;
    random = seed.child("scheduler").stream();
    // A lambda, so that a plug-in can draw from the stream but not restart it.
    scheduler = factory.create(cell, () -> random.nextLong());
    harq = air.mac().harq().retransmissions() > 0;
    RandomStream errors = seed.child("d2d-reports").stream();
    d2d = D2dKnowledge.of(air.mac().d2dReports(), links, air.channel().bands(), errors);
    downlink = new Downlink(air);
    RateFit fit = new RateFit(air, d2d);
    boolean sharesRbs =
        air.arrays().isPresent() && air.arrays().get().bsPorts() > 1 && scheduler.sharesRbs();
    retransmissions = new Retransmissions(air, fit, users, downlink, sharesRbs);
    feedback = air.mac().learns() ? new OuterLoopFeedback(fit) : null;
    view = new CellView(cell, air, d2d);
    beams = air.arrays().isPresent() ? new BeamPlan(air, view, d2d, downlink, sharesRbs) : null;
    if (beams != null) {
      view.show(new AntennaView(air, view, beams));
    }
    grants = new GrantList(view, fit, air, beams);
  }

  public void add(UserContext user) {
    int place = -Collections.binarySearch(users, user, BY_UE) - 1;
    users.add(place, user);
    receivers.add(place, user.receiver());
  }

  public void remove(UserContext user) {
    int place = Collections.binarySearch(users, user, BY_UE);
    users.remove(place);
    receivers.remove(place);
  }

  /** Sets the working memory to that of the thread that schedules this cell next. */
  public void useScratch(Scratch ofThread) {
    view.useScratch(ofThread);
  }

  public DecisionClock decisionClock() {
    return clock;
  }

  public int userCount() {
    return users.size();
  }

  /** The user at a position in the cell's list, which is sorted by UE number. */
  public UserContext user(int index) {
    return users.get(index);
  }

  /** The present TTI's transmissions. */
  public Downlink downlink() {
    return downlink;
  }

  /**
   * Takes in the reports, sends the HARQ retransmissions that are due, and sets up the scheduler's
   * view of the remaining users and RBs.
   */
  public void observe(long tti) {
    for (int i = 0; i < users.size(); i++) {
      users.get(i).startTti(tti);
    }
    d2d.advance(tti, receivers);
    downlink.clear();
    grants.clear();
    decidedByCaller = false;
    view.open(tti, users, harq ? retransmissions.send(tti) : 0);
    if (beams != null) {
      beams.open();
    }
  }

  /** Has the scheduler write its grants, and checks them, if there is anything to decide. */
  public void decide() {
    if (!decidedByCaller) {
      decide(factory.name(), scheduler);
    }
  }

  /** What {@link #observe} has found. */
  public CellState state() {
    return view;
  }

  /**
   * Has another scheduler make this TTI's decision. If that fails, nothing of it remains, and the
   * caller may try again.
   */
  public void decideBy(String name, Scheduler other) {
    try {
      decide(name, other);
      decidedByCaller = true;
    } catch (SchedulerException e) {
      grants.clear();
      users.forEach(UserContext::clearInfeasible);
      throw e;
    }
  }

  private void decide(String name, Scheduler decider) {
    if (view.users() == 0 || view.resourceBlocks() == 0) {
      return;
    }
    long tti = view.tti();
    try {
      long start = clock.start();
      decider.schedule(view, grants);
      clock.stop(start);
      grants.check();
    } catch (PluginException ofTheChannel) {
      throw ofTheChannel;
    } catch (BrokenRule e) {
      throw new SchedulerException(name, cell, tti, e.getMessage() + origin(e), e);
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      String place = origin(e);
      boolean ours = place.isEmpty() && e.getMessage() != null;
      throw new SchedulerException(
          name, cell, tti, ours ? String.valueOf(e.getMessage()) : e + place, e);
    }
  }

  private static String origin(Throwable failure) {
    return PluginException.origin(failure, CellMac.class);
  }

  /** Fills the grants with data, and adds them to the {@link #downlink}. */
  public void apply() {
    grants.send(downlink);
    if (beams != null) {
      beams.putOnAir();
    }
  }

  /** Moves the outer loops by the feedback on this TTI's transmissions. */
  public void learn() {
    for (int i = 0; feedback != null && i < downlink.size(); i++) {
      feedback.learnFrom(downlink.grant(i));
    }
  }

  /** Ends the TTI: each block is delivered, kept for HARQ or given up, and the averages move on. */
  public void settle(long minRateViolations) {
    long tti = view.tti();
    long deliveredBits = 0;
    for (int i = 0; i < downlink.size(); i++) {
      Transmission sent = downlink.get(i);
      for (int order = 0; order < sent.signalCount(); order++) {
        deliveredBits += sent.signal(order).deliveredBits();
      }
      downlink.grant(i).settle(tti);
    }
    view.addToTotals(deliveredBits, minRateViolations);
    for (int i = 0; i < users.size(); i++) {
      users.get(i).endTti(tti);
    }
  }

  /** Whether {@link #save} holds all that the scheduler needs to go on. */
  public boolean resumable() {
    return factory.stateless() || Checkpointed.of(scheduler).isPresent();
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putBytes("scheduler_random", random);
    out.put("d2d_reports", d2d);
    out.putLong("delivered_bits", view.deliveredBits());
    out.putLong("min_rate_violations", view.minRateViolations());
    out.put("scheduler", schedulerState());
  }

  @Override
  public void restore(StateReader in) throws IOException {
    in.readBytes("scheduler_random", random);
    in.restore("d2d_reports", d2d);
    view.addToTotals(in.getLong("delivered_bits"), in.getLong("min_rate_violations"));
    in.restore("scheduler", schedulerState());
  }

  private Checkpointed schedulerState() {
    return Checkpointed.of(scheduler).orElseGet(NoState::new);
  }

  @Override
  public void close() throws IOException {
    if (scheduler instanceof Closeable closeable) {
      closeable.close();
    }
  }
}
