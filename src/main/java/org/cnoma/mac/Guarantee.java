package org.cnoma.mac;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cnoma.input.Internal;
import org.cnoma.state.Stateful;

/**
 * One user's account of its guaranteed bit rate in the present window.
 *
 * <p>The rate is owed only for TTIs at whose end data still waited, so a user that asks for less
 * than its guarantee and gets it has no claim.
 */
@Internal
public final class Guarantee implements Stateful {
  private final double bitsPerTti;
  private long backloggedTtis;
  private long infeasibleTtis;
  private long deliveredBits;
  private long lostBits;

  Guarantee(double bitsPerTti) {
    this.bitsPerTti = bitsPerTti;
  }

  void add(boolean backlogged, boolean infeasible, long delivered, long lost) {
    backloggedTtis += backlogged ? 1 : 0;
    infeasibleTtis += infeasible ? 1 : 0;
    deliveredBits += delivered;
    lostBits += lost;
  }

  /** The bits that would be owed after the present TTI, if it brought none. */
  double deficitBits() {
    return Math.max(0, shortfallBits() + bitsPerTti);
  }

  private double shortfallBits() {
    return bitsPerTti * backloggedTtis - deliveredBits;
  }

  /** Whether a whole bit or more is owed. */
  public boolean broken() {
    return shortfallBits() >= 1;
  }

  /** Whether the blocks that were lost would have made up the shortfall. */
  public boolean brokenByLosses() {
    return lostBits >= shortfallBits();
  }

  /** Whether the user was left out as infeasible for as many TTIs as the shortfall is worth. */
  public boolean brokenByInfeasibility() {
    return infeasibleTtis * bitsPerTti >= shortfallBits();
  }

  /** The share of what was owed that arrived. */
  public double fulfilled() {
    return deliveredBits / (bitsPerTti * backloggedTtis);
  }

  public void startWindow() {
    backloggedTtis = 0;
    infeasibleTtis = 0;
    deliveredBits = 0;
    lostBits = 0;
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeLong(backloggedTtis);
    out.writeLong(infeasibleTtis);
    out.writeLong(deliveredBits);
    out.writeLong(lostBits);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    backloggedTtis = in.readLong();
    infeasibleTtis = in.readLong();
    deliveredBits = in.readLong();
    lostBits = in.readLong();
  }
}
