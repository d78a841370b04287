package org.cnoma.mac.user;

import java.io.IOException;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * One user's account of its guaranteed bit rate in the present window.
 *
 * <p>A TTI adds to what is owed only if it did not deliver all that was queued at its start, and no
 * more is owed than the user's traffic has offered. So a user whose light traffic is all delivered
 * has no violation.
 */
public final class Guarantee implements Checkpointed {
  private final double bitsPerTti;
  private double owedBits;
  private long droppedBits;
  private long infeasibleTtis;
  private long deliveredBits;
  private long lostBits;

  Guarantee(double bitsPerTti) {
    this.bitsPerTti = bitsPerTti;
  }

  /** Ends a TTI, at whose start the user had {@code queued} bits waiting or in HARQ or RLC. */
  void add(long queued, boolean infeasible, long delivered, long lost) {
    if (queued > delivered) {
      double offered = (double) queued + deliveredBits + droppedBits;
      owedBits = Math.max(owedBits, Math.min(owedBits + bitsPerTti, offered));
    }
    infeasibleTtis += infeasible ? 1 : 0;
    deliveredBits += delivered;
    lostBits += lost;
  }

  /** Notes bits that were offered and will never arrive. */
  public void dropped(long bits) {
    droppedBits += bits;
  }

  /** The bits that would be owed after the present TTI, if that TTI delivered none. */
  public double deficitBits() {
    return Math.max(0, shortfallBits() + bitsPerTti);
  }

  private double shortfallBits() {
    return owedBits - deliveredBits;
  }

  /** Whether the guarantee is violated, which takes a shortfall of at least one bit. */
  public boolean broken() {
    return shortfallBits() >= 1;
  }

  /**
   * Whether the blocks that were lost would have made up the shortfall.
   *
   * @param delayedBits the lost bits that RLC has not yet requeued, including those of earlier
   *     windows
   */
  public boolean brokenByLosses(long delayedBits) {
    return Math.max(lostBits, delayedBits) >= shortfallBits();
  }

  /** Whether the user was left out as infeasible in enough TTIs to explain the shortfall. */
  public boolean brokenByInfeasibility() {
    return infeasibleTtis * bitsPerTti >= shortfallBits();
  }

  /** The share of what was owed that arrived. */
  public double fulfilled() {
    return deliveredBits / owedBits;
  }

  public void startWindow() {
    owedBits = 0;
    droppedBits = 0;
    infeasibleTtis = 0;
    deliveredBits = 0;
    lostBits = 0;
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putDouble("owed_bits", owedBits);
    out.putLong("dropped_bits", droppedBits);
    out.putLong("infeasible_ttis", infeasibleTtis);
    out.putLong("delivered_bits", deliveredBits);
    out.putLong("lost_bits", lostBits);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    owedBits = in.getDouble("owed_bits");
    droppedBits = in.getLong("dropped_bits");
    infeasibleTtis = in.getLong("infeasible_ttis");
    deliveredBits = in.getLong("delivered_bits");
    lostBits = in.getLong("lost_bits");
  }
}
