package org.cnoma.channel;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.cnoma.input.Internal;
import org.cnoma.settings.Levels;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;
import org.cnoma.state.Checkpointed;
import org.cnoma.state.KeyedRandom;
import org.cnoma.state.Seed;
import org.cnoma.state.StateReader;
import org.cnoma.state.StateWriter;
import org.jspecify.annotations.Nullable;

/**
 * D2D and self-interference gains for a channel without geometry: exponential or Nakagami,
 * independent from link to link, and drawn anew after each coherence time.
 *
 * <p>A gain is a function of the seed, the coherence block and the UEs, so only those that are read
 * are ever drawn.
 */
@Internal
public final class RayleighRelayLinks implements Checkpointed {
  public static final Setting<Double> MEAN_D2D =
      meanGain("channel.mean_d2d", "6dB", "The mean SNR of a D2D link for 1 W of relay power.");
  private static final Setting<Double> MEAN_SI =
      meanGain(
          "channel.mean_si", "0dB", "A relay's mean self-interference over its noise, for 1 W.");
  private static final Setting<Long> COHERENCE_TIME =
      Setting.duration(
              "channel.coherence_time",
              "1ms",
              "1us",
              "3650d",
              "How long a Rayleigh gain holds, in whole TTIs. Unless given, one TTI.")
          .withoutDefault();

  public static final List<Setting<?>> SETTINGS = List.of(MEAN_D2D, MEAN_SI, COHERENCE_TIME);

  /** The linear means of the gains, and how long each holds. */
  public record Means(double d2d, double selfInterference, long coherenceTtis) {
    public static Means read(Settings settings, Carrier carrier) {
      return read(settings, carrier, Levels.ratio(settings.get(MEAN_D2D)));
    }

    /** Reads the settings, but takes the linear mean of the D2D gains from the caller. */
    public static Means read(Settings settings, Carrier carrier, double d2d) {
      return new Means(
          d2d, Levels.ratio(settings.get(MEAN_SI)), carrier.ttis(settings, COHERENCE_TIME, 1));
    }
  }

  private final Means means;
  private final long usersKey;
  private final long blocksKey;

  /** Null under Rayleigh fading, whose exponential gains are drawn faster. */
  private final @Nullable NakagamiGain nakagami;

  /**
   * By user index. Each user has its own, because it holds scratch values and threads may read
   * different users at once.
   */
  private KeyedRandom[] randoms = {};

  /**
   * By user index, 64 random bits for each UE. A D2D link's key is the sum of those of its two
   * ends, so its gain is the same in both directions.
   */
  private long[] tags = {};

  private long d2dKey;
  private long selfKey;

  /** Links with Rayleigh fading, and no users yet. */
  public RayleighRelayLinks(Means means, Seed seed) {
    this(means, 1, seed);
  }

  RayleighRelayLinks(Means means, double nakagamiM, Seed seed) {
    nakagami = nakagamiM == 1 ? null : new NakagamiGain(nakagamiM);
    this.means = means;
    usersKey = seed.child("relay-users").key();
    blocksKey = seed.child("relay-blocks").key();
  }

  static Setting<Double> meanGain(String key, String byDefault, String help) {
    return Setting.quantity(key, Unit.DECIBEL, byDefault, "-200dB", "100dB", help);
  }

  public void addUser(int userIndex, int ue) {
    if (userIndex >= tags.length) {
      tags = Arrays.copyOf(tags, 2 * userIndex + 1);
      makeRandoms();
    }
    tags[userIndex] = Seed.mix(usersKey, ue);
  }

  private void makeRandoms() {
    randoms = new KeyedRandom[tags.length];
    Arrays.setAll(randoms, userIndex -> new KeyedRandom());
  }

  /** The fading gain of mean 1 for a key. The user index only chooses the scratch values. */
  double fade(int userIndex, long key) {
    return nakagami == null ? randoms[userIndex].exponential(key) : nakagami.of(key);
  }

  public void advance(long tti) {
    long block = tti / means.coherenceTtis();
    d2dKey = Seed.mix(blocksKey, 2 * block);
    selfKey = Seed.mix(blocksKey, 2 * block + 1);
  }

  public double d2dGain(int from, int to) {
    return means.d2d() * fade(from, d2dKey + tags[from] + tags[to]);
  }

  /** As {@link Channel#d2dGainToUsers}. */
  public void d2dGainToUsers(int from, int[] to, int count, double[] out, int offset) {
    if (nakagami == null) {
      randoms[from].exponentials(means.d2d(), d2dKey + tags[from], tags, to, count, out, offset);
      return;
    }
    for (int i = 0; i < count; i++) {
      out[offset + i] = d2dGain(from, to[i]);
    }
  }

  public double selfInterference(int userIndex) {
    return means.selfInterference() * fade(userIndex, selfKey + tags[userIndex]);
  }

  @Override
  public void save(StateWriter out) throws IOException {
    out.putLongs("user_keys", tags);
  }

  @Override
  public void restore(StateReader in) throws IOException {
    tags = in.getLongs("user_keys");
    makeRandoms();
  }
}
