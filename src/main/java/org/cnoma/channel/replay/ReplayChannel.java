package org.cnoma.channel.replay;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cnoma.channel.Channel;
import org.cnoma.channel.RayleighRelayLinks;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.Seed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * The channel of a {@link ReplayModel}. A gain is a function of the seed, the time and the UE, so
 * the only state is which UE has which index.
 *
 * <p>With n users in the log, UE k replays user k mod n in round k / n. The log's D2D links hold
 * within each round.
 */
final class ReplayChannel implements Channel, Checkpointed {
  /** One UE, with a player for each link that ends at it. */
  private final class User {
    private final int ue;
    private final long startNanos;
    private final long fadingKey;
    private final LinkPlayer downlink;
    private final @Nullable LinkPlayer selfInterference;

    /** The UEs from which this one has a D2D link, in rising order. */
    private final int[] senderUes;

    private final LinkPlayer[] senderLinks;

    User(int ue) {
      int place = ue % model.log.users().size();
      SnrLog.User logged = model.log.users().get(place);
      this.ue = ue;
      startNanos = model.playback.startNanos(model.log, ue, seed.child("log-start"));
      fadingKey = seed.child("fading-file").child(ue).key();
      downlink = new LinkPlayer(model, logged.downlink(), model.playback);
      selfInterference =
          logged
              .selfInterference()
              .map(link -> new LinkPlayer(model, link, model.playback.forSelfInterference()))
              .orElse(null);
      senderUes = logged.senders().keySet().stream().mapToInt(from -> ue - place + from).toArray();
      Playback d2d = model.playback.forD2d();
      senderLinks =
          logged.senders().values().stream()
              .map(link -> new LinkPlayer(model, link, d2d))
              .toArray(LinkPlayer[]::new);
    }

    @Nullable LinkPlayer linkFrom(User sender) {
      int found = Arrays.binarySearch(senderUes, sender.ue);
      return found < 0 ? null : senderLinks[found];
    }

    /**
     * The present time, counted from the log's start. It is the middle of the TTI, so that a log
     * with one row for each TTI is read correctly even if its times are rounded.
     */
    long elapsedNanos() {
      long ttiNanos = model.carrier.ttiNanos();
      return startNanos + tti * ttiNanos + ttiNanos / 2;
    }
  }

  private final ReplayModel model;
  private final Seed seed;
  private final RayleighRelayLinks unlisted;
  private final List<User> users = new ArrayList<>();
  private long tti;

  ReplayChannel(ReplayModel model, Seed seed) {
    this.model = model;
    this.seed = seed;
    this.unlisted = new RayleighRelayLinks(model.relayGains.unlisted(), seed);
  }

  @Override
  public void addUser(int userIndex, int ue, int group) {
    User user = new User(ue);
    while (users.size() <= userIndex) {
      users.add(user);
    }
    users.set(userIndex, user);
    unlisted.addUser(userIndex, ue);
  }

  @Override
  public void advance(long tti) {
    this.tti = tti;
    unlisted.advance(tti);
  }

  @Override
  public int bands() {
    return model.fading.isPresent() || model.bandMap.rbs() > 0 ? model.carrier.resourceBlocks() : 1;
  }

  @Override
  public boolean spreadsRelayPower() {
    return model.relayGains.spreadsPower();
  }

  @Override
  public void snr(int userIndex, double[] perBand) {
    User user = users.get(userIndex);
    long elapsedNanos = user.elapsedNanos();
    if (user.downlink.hasBands()) {
      for (int rb = 0; rb < model.carrier.resourceBlocks(); rb++) {
        perBand[rb] = user.downlink.onRb(rb, elapsedNanos);
      }
    } else {
      Arrays.fill(perBand, 0, bands(), user.downlink.mean(elapsedNanos));
    }
    if (model.fading.isPresent()) {
      FadingFile fading = model.fading.get();
      int position = fading.position(user.fadingKey, tti);
      for (int rb = 0; rb < model.carrier.resourceBlocks(); rb++) {
        perBand[rb] *= fading.gain(position, rb);
      }
    }
  }

  @Override
  public double d2dGain(int from, int to) {
    User receiver = users.get(to);
    LinkPlayer link = receiver.linkFrom(users.get(from));
    return link == null ? unlisted.d2dGain(from, to) : link.mean(receiver.elapsedNanos());
  }

  @Override
  public void d2dGainOnBands(int from, int to, int[] bands, int count, double[] out) {
    User receiver = users.get(to);
    LinkPlayer link = receiver.linkFrom(users.get(from));
    if (link == null || !link.hasBands()) {
      Channel.super.d2dGainOnBands(from, to, bands, count, out);
      return;
    }
    for (int i = 0; i < count; i++) {
      out[i] = link.onRb(bands[i], receiver.elapsedNanos());
    }
  }

  @Override
  public void d2dGainToUsers(int from, int[] to, int count, double[] out, int offset) {
    if (model.log.d2dPairs() == 0) {
      unlisted.d2dGainToUsers(from, to, count, out, offset);
    } else {
      Channel.super.d2dGainToUsers(from, to, count, out, offset);
    }
  }

  @Override
  public double selfInterference(int userIndex) {
    User user = users.get(userIndex);
    return user.selfInterference == null
        ? unlisted.selfInterference(userIndex)
        : user.selfInterference.mean(user.elapsedNanos());
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLongs("ues", users.size(), userIndex -> users.get(userIndex).ue);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    int[] ues = in.getInts("ues");
    for (int userIndex = 0; userIndex < ues.length; userIndex++) {
      addUser(userIndex, ues[userIndex], 0);
    }
  }
}
