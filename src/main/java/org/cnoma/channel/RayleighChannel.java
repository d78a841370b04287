package org.cnoma.channel;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.Seed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * The channel of a {@link RayleighModel}. A gain is a function of the seed, the time and the UE.
 */
final class RayleighChannel implements Channel, Checkpointed {
  private final RayleighModel model;
  private final RayleighRelayLinks relayLinks;
  private final long key;

  /** Null with one antenna at each end. */
  private final @Nullable RayleighArrays arrays;

  private long blockKey;
  private int[] ues = {};

  RayleighChannel(RayleighModel model, Seed seed) {
    this.model = model;
    relayLinks = new RayleighRelayLinks(model.relayLinks(), model.nakagamiM(), seed);
    key = seed.child("downlinks").key();
    arrays = model.ports().isSingle() ? null : new RayleighArrays(model, relayLinks);
  }

  @Override
  public boolean allowsThreads() {
    return true;
  }

  @Override
  public int ueStep() {
    return model.sectors();
  }

  @Override
  public int cells() {
    return model.sectors();
  }

  @Override
  public void addUser(int userIndex, int ue, int group) {
    if (userIndex >= ues.length) {
      ues = Arrays.copyOf(ues, 2 * userIndex + 1);
    }
    ues[userIndex] = ue;
    relayLinks.addUser(userIndex, ue);
    if (arrays != null) {
      arrays.addUser(userIndex, ue);
    }
  }

  @Override
  public void removeUser(int userIndex) {
    if (arrays != null) {
      arrays.removeUser(userIndex);
    }
  }

  @Override
  public Optional<SpatialChannel> spatial() {
    return Optional.ofNullable(arrays);
  }

  @Override
  public void advance(long tti) {
    blockKey = Seed.mix(key, tti / model.relayLinks().coherenceTtis());
    relayLinks.advance(tti);
    if (arrays != null) {
      arrays.advance(tti, blockKey);
    }
  }

  @Override
  public int servingCell(int userIndex) {
    return ues[userIndex] % model.sectors();
  }

  @Override
  public void snr(int userIndex, double[] perBand) {
    int ue = ues[userIndex];
    perBand[0] =
        arrays != null
            ? arrays.snrOfPortZero(userIndex)
            : model.meanSnr(ue) * relayLinks.fade(userIndex, Seed.mix(blockKey, ue));
  }

  @Override
  public double d2dGain(int from, int to) {
    return relayLinks.d2dGain(from, to);
  }

  @Override
  public void d2dGainToUsers(int from, int[] to, int count, double[] out, int offset) {
    relayLinks.d2dGainToUsers(from, to, count, out, offset);
  }

  @Override
  public double selfInterference(int userIndex) {
    return relayLinks.selfInterference(userIndex);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putInts("ues", ues);
    out.put("relay_links", relayLinks);
    if (arrays != null) {
      out.put("arrays", arrays);
    }
  }

  @Override
  public void restore(StateReader in) throws IOException {
    ues = in.getInts("ues");
    in.restore("relay_links", relayLinks);
    if (arrays != null) {
      in.restore("arrays", arrays);
    }
  }
}
