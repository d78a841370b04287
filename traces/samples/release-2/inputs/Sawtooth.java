import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cnoma.state.Stateful;
import org.cnoma.traffic.TrafficSource;

/** A packet every 3 ms. Each is larger than the one before, until the sizes start again. */
public final class Sawtooth implements TrafficSource, Stateful {
  private int packets;

  @Override
  public long nextGapNanos() {
    return 3_000_000;
  }

  @Override
  public long packetBits() {
    return 400 * (1 + packets++ % 11);
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeInt(packets);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    packets = in.readInt();
  }
}
