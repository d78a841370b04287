package org.cnoma.network;

import java.util.Objects;
import org.cnoma.channel.Carrier;
import org.cnoma.engine.Mode;
import org.cnoma.phy.Outcome;
import org.cnoma.phy.Role;
import org.cnoma.phy.Signal;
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

  DeliveryView(int cell, Population population, NetworkContext network) {
    this.cell = cell;
    this.population = population;
    clock = network.clock();
    sent = new Transmission(network.air().newRbSet());
    Carrier carrier = network.air().carrier();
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
  public int beam() {
    return sent.beam();
  }

  @Override
  public int layers() {
    return sent.last().block().layers();
  }

  @Override
  public int countedRbs() {
    return sent.countedRbs();
  }

  @Override
  public boolean paired() {
    return sent.superposed();
  }

  @Override
  public Mode mode() {
    return sent.mode();
  }

  @Override
  public boolean hasHelper() {
    return sent.hasHelper();
  }

  @Override
  public User relay() {
    return population.atIndex(sent.hasHelper() ? sent.hop().sender() : sent.last().receiver());
  }

  @Override
  public double alpha() {
    return sent.alpha();
  }

  @Override
  public double relayPowerWatts() {
    return sent.hop().watts();
  }

  @Override
  public double relayJoules() {
    return sent.hop().sent() ? relayPowerWatts() * ttiSeconds * mode().timeShare() : 0;
  }

  @Override
  public double baseStationJoules() {
    return sent.silent() ? 0 : baseStationJoulesPerRb * sent.poweredRbs() * mode().timeShare();
  }

  @Override
  public Block strong() {
    return strong;
  }

  @Override
  public Block weak() {
    if (!paired() && !hasHelper()) {
      throw new IllegalStateException("a grant to one user has no weak block");
    }
    return weak;
  }

  private final class BlockView implements Block {
    private final boolean isWeak;

    BlockView(boolean isWeak) {
      this.isWeak = isWeak;
    }

    private int order() {
      return isWeak ? 0 : sent.signalCount() - 1;
    }

    private Signal signal() {
      return sent.signal(order());
    }

    private TransportBlock block() {
      return signal().block();
    }

    @Override
    public User user() {
      return population.atIndex(signal().receiver());
    }

    @Override
    public Role role() {
      return sent.role(order());
    }

    @Override
    public double rate() {
      return block().rate();
    }

    @Override
    public long sizeBits() {
      return block().empty() ? 0 : Math.max(block().dataBits(), (long) block().format().bits());
    }

    @Override
    public long deliveredBits() {
      return signal().deliveredBits();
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
      return signal().buffers().atUser().sinr();
    }

    @Override
    public Outcome outcome() {
      return signal().outcome();
    }
  }
}
