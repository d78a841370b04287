package org.cnoma.plugins;

import java.io.IOException;
import java.util.Arrays;
import org.cnoma.channel.Channel;
import org.cnoma.channel.D2dChannel;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.Seed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;

/**
 * A plug-in's channel, with every value checked. It is asked for each user's SNR, self-interference
 * and cell once in a TTI, so the traces and the receivers get the same values whoever reads them.
 */
final class CheckedChannel implements Channel, Checkpointed {
  /** 300 dB. Products of gains and powers then stay far from overflow. */
  private static final double MAX_GAIN = 1e30;

  private static final int MAX_CELLS = 10_000;
  private static final int NOBODY = -1;

  private final PluginHost host;
  private final Channel plugin;
  private final int bands;
  private final int cells;
  private final boolean spreadsRelayPower;
  private final long linkKey;
  private final D2dChannel d2d;
  private long tti = -1;

  // By user index.
  private int[] ues = {};
  private int[] servingCells = {};
  private double[] selfInterference = {};
  private double[][] snrs = {};

  CheckedChannel(PluginHost host) {
    this.host = host;
    plugin = host.startShared(Channel.class);
    host.needsStateOf(host.type());
    linkKey = host.linkKey();
    boolean usesInternals;
    try {
      bands = plugin.bands();
      cells = plugin.cells();
      spreadsRelayPower = plugin.spreadsRelayPower();
      usesInternals = plugin.interference().isPresent() || plugin.spatial().isPresent();
    } catch (RuntimeException | Error e) {
      throw host.failure("at its start", e, CheckedChannel.class);
    }
    int rbs = host.carrier().resourceBlocks();
    if (bands != 1 && bands != rbs) {
      throw host.fault(
          "at its start",
          "bands() gave " + bands + ", expected 1 or the carrier's " + rbs + " RBs");
    } else if (cells < 1 || cells > MAX_CELLS) {
      throw host.fault("at its start", "cells() gave " + cells + ", expected 1 to " + MAX_CELLS);
    } else if (usesInternals) {
      throw host.fault(
          "at its start",
          "interference() and spatial() are not open to plug-ins; path_loss.model and fading.model"
              + " keep the built-in interference");
    }
    d2d = new D2dReader();
  }

  @Override
  public void advance(long next) {
    tti = next;
    try {
      plugin.advance(tti);
    } catch (RuntimeException | Error e) {
      throw host.failure("TTI " + tti, e, CheckedChannel.class);
    }
    for (int userIndex = 0; userIndex < ues.length; userIndex++) {
      if (ues[userIndex] != NOBODY) {
        read(userIndex);
        check(userIndex);
      }
    }
  }

  private void read(int userIndex) {
    GainChecks.unset(snrs[userIndex]);
    try {
      servingCells[userIndex] = plugin.servingCell(userIndex);
      plugin.snr(userIndex, snrs[userIndex]);
      selfInterference[userIndex] = plugin.selfInterference(userIndex);
    } catch (RuntimeException | Error e) {
      throw host.failure(when(userIndex), e, CheckedChannel.class);
    }
  }

  private void check(int userIndex) {
    int cell = servingCells[userIndex];
    int band = GainChecks.firstInvalid(snrs[userIndex], MAX_GAIN);
    if (cell < 0 || cell >= cells) {
      throw host.fault(
          when(userIndex),
          "servingCell gave "
              + cell
              + ", expected 0 to "
              + (cells - 1)
              + ", as cells() is "
              + cells);
    } else if (band >= 0) {
      throw host.fault(
          when(userIndex) + ", band " + band,
          "snr" + GainChecks.describe(snrs[userIndex][band], MAX_GAIN));
    } else if (!GainChecks.isValid(selfInterference[userIndex], MAX_GAIN)) {
      throw host.fault(
          when(userIndex),
          "selfInterference" + GainChecks.describe(selfInterference[userIndex], MAX_GAIN));
    }
  }

  private String when(int userIndex) {
    return "TTI " + tti + ", UE " + ues[userIndex];
  }

  @Override
  public void snr(int userIndex, double[] perBand) {
    System.arraycopy(snrs[userIndex], 0, perBand, 0, bands);
  }

  @Override
  public double selfInterference(int userIndex) {
    return selfInterference[userIndex];
  }

  @Override
  public int servingCell(int userIndex) {
    return servingCells[userIndex];
  }

  @Override
  public double d2dGain(int from, int to) {
    return d2d.gain(from, to);
  }

  @Override
  public void d2dGainOnBands(int from, int to, int[] listed, int count, double[] out) {
    d2d.gainOnBands(from, to, listed, count, out);
  }

  @Override
  public D2dChannel newD2dChannel() {
    return new D2dReader();
  }

  @Override
  public int bands() {
    return bands;
  }

  @Override
  public int cells() {
    return cells;
  }

  @Override
  public boolean spreadsRelayPower() {
    return spreadsRelayPower;
  }

  @Override
  public boolean allowsThreads() {
    return host.allowsThreads();
  }

  @Override
  public void addUser(int userIndex, int ue, int group) {
    if (userIndex >= ues.length) {
      grow(2 * userIndex + 1);
    }
    ues[userIndex] = ue;
    try {
      plugin.addUser(userIndex, ue, group);
    } catch (RuntimeException | Error e) {
      throw host.failure("TTI " + (tti + 1) + ", UE " + ue, e, CheckedChannel.class);
    }
  }

  @Override
  public void removeUser(int userIndex) {
    try {
      plugin.removeUser(userIndex);
    } catch (RuntimeException | Error e) {
      throw host.failure(when(userIndex), e, CheckedChannel.class);
    }
    ues[userIndex] = NOBODY;
  }

  private void grow(int capacity) {
    int known = ues.length;
    ues = Arrays.copyOf(ues, capacity);
    servingCells = Arrays.copyOf(servingCells, capacity);
    selfInterference = Arrays.copyOf(selfInterference, capacity);
    snrs = Arrays.copyOf(snrs, capacity);
    for (int added = known; added < capacity; added++) {
      ues[added] = NOBODY;
      snrs[added] = new double[bands];
    }
  }

  /** The host saves the plug-in's own state. */
  @Override
  public void save(StateWriter out) throws IOException {
    out.putLong("tti", tti);
    out.putInts("ues", ues);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    tti = in.getLong("tti");
    int[] saved = in.getInts("ues");
    grow(saved.length);
    ues = saved;
  }

  /**
   * Reads the plug-in's D2D gains. Which links are read depends on the scheduler, but the gains
   * must not. So the plug-in's random numbers come from a stream of that link and TTI, and the
   * plug-in is always asked for all bands.
   */
  @SuppressWarnings("try")
  private final class D2dReader implements D2dChannel {
    private final int[] allBands = new int[bands];
    private final double[] onBands = new double[bands];

    @Override
    public double gain(int from, int to) {
      double gain;
      try (PluginRandom.Detour detour = host.random().from(key(from, to))) {
        gain = plugin.d2dGain(from, to);
      } catch (RuntimeException | Error e) {
        throw host.failure(between(from, to), e, D2dReader.class);
      }
      if (!GainChecks.isValid(gain, MAX_GAIN)) {
        throw host.fault(between(from, to), "d2dGain" + GainChecks.describe(gain, MAX_GAIN));
      }
      return gain;
    }

    @Override
    public void gainOnBands(int from, int to, int[] listed, int count, double[] out) {
      for (int band = 0; band < bands; band++) {
        allBands[band] = band;
      }
      GainChecks.unset(onBands);
      try (PluginRandom.Detour detour = host.random().from(key(from, to))) {
        plugin.d2dGainOnBands(from, to, allBands, bands, onBands);
      } catch (RuntimeException | Error e) {
        throw host.failure(between(from, to), e, D2dReader.class);
      }
      int band = GainChecks.firstInvalid(onBands, MAX_GAIN);
      if (band >= 0) {
        throw host.fault(
            between(from, to) + ", band " + band,
            "d2dGain or d2dGainOnBands" + GainChecks.describe(onBands[band], MAX_GAIN));
      }
      for (int i = 0; i < count; i++) {
        out[i] = onBands[listed[i]];
      }
    }

    @Override
    public void gainToUsers(int from, int[] to, int count, double[] out, int offset) {
      for (int i = 0; i < count; i++) {
        out[offset + i] = gain(from, to[i]);
      }
    }

    private long key(int from, int to) {
      long lower = Seed.mix(Seed.mix(linkKey, tti), Math.min(ues[from], ues[to]));
      return Seed.mix(lower, Math.max(ues[from], ues[to]));
    }

    private String between(int from, int to) {
      return when(from) + " to UE " + ues[to];
    }
  }
}
