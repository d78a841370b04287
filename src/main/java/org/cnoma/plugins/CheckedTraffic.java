package org.cnoma.plugins;

import java.io.IOException;
import org.cnoma.state.RandomStream;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.cnoma.traffic.PluginSource;
import org.cnoma.traffic.TrafficModel;
import org.cnoma.traffic.TrafficSource;
import org.jspecify.annotations.Nullable;

/**
 * A plug-in's traffic for one group, with every value checked. The plug-in is a model that makes
 * the sources, or a source of which each user gets an instance.
 */
@SuppressWarnings("try")
final class CheckedTraffic implements TrafficModel {
  /** The most that any queue holds, 10 GB. Sums of packets then stay far from overflow. */
  private static final long MAX_PACKET_BITS = 80_000_000_000L;

  /** A source whose gaps are all 0 would stop simulated time for ever. */
  private static final int MAX_PACKETS_AT_ONCE = 1_000_000;

  private final PluginHost host;
  private final @Nullable TrafficModel model;

  CheckedTraffic(PluginHost host) {
    this.host = host;
    if (TrafficModel.class.isAssignableFrom(host.type())) {
      model = host.startShared(TrafficModel.class);
    } else {
      model = null;
      host.needsStateOf(host.type());
    }
  }

  @Override
  public TrafficSource source(int ue, RandomStream random) {
    if (model == null) {
      return new CheckedSource(host.start(TrafficSource.class, random), ue, random);
    }
    TrafficSource source;
    try (PluginRandom.Detour detour = host.random().from(random)) {
      source = model.source(ue, random);
    } catch (RuntimeException | Error e) {
      throw host.failure("UE " + ue, e, CheckedTraffic.class);
    }
    if (source == null) {
      throw host.fault("UE " + ue, "source gave null");
    }
    host.needsStateOf(source.getClass());
    host.closeLater(source);
    return new CheckedSource(source, ue, random);
  }

  private final class CheckedSource implements PluginSource {
    private final TrafficSource source;
    private final int ue;
    private final RandomStream random;
    private long packets;
    private long packetsAtOnce;

    CheckedSource(TrafficSource source, int ue, RandomStream random) {
      this.source = source;
      this.ue = ue;
      this.random = random;
    }

    @Override
    public long nextGapNanos() {
      long nanos;
      try (PluginRandom.Detour detour = host.random().from(random)) {
        nanos = source.nextGapNanos();
      } catch (RuntimeException | Error e) {
        throw host.failure(when(), e, CheckedSource.class);
      }
      packetsAtOnce = nanos == 0 ? packetsAtOnce + 1 : 0;
      if (nanos < 0) {
        throw host.fault(
            when(),
            "nextGapNanos gave " + nanos + ", expected 0 or more: time cannot run backwards");
      } else if (packetsAtOnce > MAX_PACKETS_AT_ONCE) {
        throw host.fault(
            when(),
            ("nextGapNanos gave 0 over " + MAX_PACKETS_AT_ONCE + " times in a row, so time stands")
                + " still; note that NaN and fractions of a nanosecond are cast to 0");
      }
      return nanos;
    }

    @Override
    public long packetBits() {
      long bits;
      try (PluginRandom.Detour detour = host.random().from(random)) {
        bits = source.packetBits();
      } catch (RuntimeException | Error e) {
        throw host.failure(when(), e, CheckedSource.class);
      }
      if (bits < 1 || bits > MAX_PACKET_BITS) {
        throw host.fault(when(), "packetBits gave " + bits + ", expected 1 to " + MAX_PACKET_BITS);
      }
      packets++;
      return bits;
    }

    private String when() {
      return "UE " + ue + ", packet " + packets;
    }

    @Override
    public void release() {
      host.closeNow(source);
    }

    @Override
    public void save(StateWriter out) throws IOException {
      out.putLong("packets", packets);
      out.putLong("packets_at_once", packetsAtOnce);
      out.put("instance", host.stateOf(source));
    }

    @Override
    public void restore(StateReader in) throws IOException {
      packets = in.getLong("packets");
      packetsAtOnce = in.getLong("packets_at_once");
      in.restore("instance", host.stateOf(source));
    }
  }
}
