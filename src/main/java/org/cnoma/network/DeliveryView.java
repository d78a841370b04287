package org.cnoma.network;

import java.util.Objects;
import org.cnoma.channel.Carrier;
import org.cnoma.engine.Mode;
import org.cnoma.phy.Outcome;
import org.cnoma.phy.Role;
import org.cnoma.phy.Transmission;
import org.cnoma.phy.TransportBlock;

/** Shows one cell's transmissions to subscribers, one at a time and read-only. */
final class DeliveryView implements Delivery {
  private final int cell;
  private final Population population;
  private final Tti clock;
  private final double ttiSeconds;
  private final double baseStationJoulesPerRb;
  private final BlockView strong = new BlockView(false);
  private final BlockView weak = new BlockView(true);
  private Transmission sent;

  DeliveryView(int cell, Population population, Surroundings around) {
    this.cell = cell;
    this.population = population;
    clock = around.clock();
    sent = new Transmission(around.radio().newRbSet());
    Carrier carrier = around.radio().carrier();
    ttiSeconds = carrier.ttiSeconds();
    baseStationJoulesPerRb = carrier.bsPowerWatts() * ttiSeconds / carrier.resourceBlocks();
  }

  Delivery show(Transmission transmission) {
    sent = transmission;
    return this;
  }

  @Override
  public long tti() {
    return clock.index();
  }

  @Override
  public int cell() {
    return cell;
  }

  @Override
  public int rbCount() {
    return sent.rbs().count();
  }

  @Override
  public int rb(int i) {
    return sent.rbs().get(Objects.checkIndex(i, rbCount()));
  }

  @Override
  public boolean paired() {
    return sent.paired();
  }

  @Override
  public Mode mode() {
    return sent.mode();
  }

  @Override
  public double alpha() {
    return sent.alpha();
  }

  @Override
  public double relayPowerWatts() {
    return sent.relayPowerWatts();
  }

  @Override
  public double relayJoules() {
    return sent.relayed() ? relayPowerWatts() * ttiSeconds * mode().timeShare() : 0;
  }

  @Override
  public double baseStationJoules() {
    return sent.silent() ? 0 : baseStationJoulesPerRb * rbCount() * mode().timeShare();
  }

  @Override
  public Block strong() {
    return strong;
  }

  @Override
  public Block weak() {
    if (!paired()) {
      throw new IllegalStateException("a grant to one user has no weak block");
    }
    return weak;
  }

  private final class BlockView implements Block {
    private final boolean isWeak;

    BlockView(boolean isWeak) {
      this.isWeak = isWeak;
    }

    private TransportBlock block() {
      return isWeak ? sent.weakBlock() : sent.strongBlock();
    }

    @Override
    public User user() {
      return population.inSlot(isWeak ? sent.weakSlot() : sent.strongSlot());
    }

    @Override
    public Role role() {
      return isWeak ? Role.WEAK : sent.strongRole();
    }

    @Override
    public double rate() {
      return block().format().rate();
    }

    @Override
    public long sizeBits() {
      return block().empty() ? 0 : Math.max(block().dataBits(), (long) block().format().bits());
    }

    @Override
    public long deliveredBits() {
      return block().deliveredBits();
    }

    @Override
    public int mcs() {
      return block().format().mcs();
    }

    @Override
    public int retransmission() {
      return block().retransmission();
    }

    @Override
    public double sinr() {
      return block().sinr();
    }

    @Override
    public Outcome outcome() {
      return block().outcome();
    }
  }
}
