package org.cnoma.mac.beams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.beams.AntennaArrays;
import org.cnoma.phy.beams.Directions;
import org.cnoma.phy.beams.MimoSettings;
import org.cnoma.phy.beams.Precoding;
import org.cnoma.phy.lanes.LaneMath;
import org.jspecify.annotations.Nullable;

/**
 * The layers that some users could have, and how much they overlap. A stream is one layer of one
 * user. The correlation of stream i with stream j is d(i) w(j)^H, for i's direction and j's own
 * beam.
 *
 * <p>Each user has a seat, which says where its rows and columns lie in the table of correlations.
 * It keeps the seat for as long as it is listed in every TTI, so the correlations of two users are
 * worked out only once for each report.
 */
public final class Streams {
  /** See {@link Precoding#LEAST_LOADING}. */
  public static final double LEAST_LOADING = Precoding.LEAST_LOADING;

  private final int layers;
  private final int subbands;
  private final boolean hermitian;
  private final SubbandMatrices products;
  private final List<Directions> asked = new ArrayList<>();

  /** The seat of each listed user, by its place in the list. */
  private int[] seatOf = {};

  // By seat.
  private @Nullable Directions[] seated = {};
  private long[] versions = {};
  private boolean[] stale = {};

  /** By sub-band, and then row by row. Each real part is followed by its imaginary part. */
  private float[][] correlations = {};

  /** The streams of one cell. */
  public Streams(AntennaArrays arrays) {
    layers = arrays.settings().maxUserLayers();
    subbands = arrays.spatial().subbands();
    hermitian = arrays.settings().precoder() != MimoSettings.Precoder.CODEBOOK;
    products = arrays.newMatrices(layers, layers);
    grow(1);
  }

  /** Starts a new list of users. */
  public void clear() {
    asked.clear();
  }

  /** Adds a user, who may be on the list already. */
  public void add(Directions user) {
    asked.add(user);
  }

  /** Seats the listed users, and works out the correlations that are new. */
  public void update(LaneMath math) {
    if (asked.size() > seated.length) {
      grow(asked.size() + 2);
    }
    for (int seat = 0; seat < seated.length; seat++) {
      seated[seat] = asked.contains(seated[seat]) ? seated[seat] : null;
    }
    Arrays.fill(stale, false);
    for (int place = 0; place < asked.size(); place++) {
      seatOf[place] = seat(asked.get(place));
    }
    for (int one = 0; one < seated.length; one++) {
      for (int other = hermitian ? one : 0; other < seated.length; other++) {
        Directions first = seated[one];
        Directions second = seated[other];
        if ((stale[one] || stale[other]) && first != null && second != null) {
          // A product and its mirror image round differently. Seats depend on the past, which a
          // resumed run lacks, so the users' indexes say which of the two is worked out.
          if (hermitian && first.userIndex() > second.userIndex()) {
            math.timesAdjoint(second.rows(), layers, first.beams(), layers, products);
            keep(other, one);
          } else {
            math.timesAdjoint(first.rows(), layers, second.beams(), layers, products);
            keep(one, other);
          }
        }
      }
    }
  }

  private void grow(int seats) {
    seatOf = new int[seats];
    seated = new Directions[seats];
    versions = new long[seats];
    stale = new boolean[seats];
    correlations = new float[subbands][rowStart(seats * layers)];
  }

  private int seat(Directions user) {
    int seat = find(user);
    if (seat < 0 || versions[seat] != user.version()) {
      seat = seat < 0 ? find(null) : seat;
      seated[seat] = user;
      versions[seat] = user.version();
      stale[seat] = true;
    }
    return seat;
  }

  private int find(@Nullable Directions user) {
    for (int seat = 0; seat < seated.length; seat++) {
      if (Objects.equals(seated[seat], user)) {
        return seat;
      }
    }
    return -1;
  }

  private void keep(int one, int other) {
    for (int row = 0; row < layers; row++) {
      for (int column = 0; column < layers; column++) {
        int from = products.start(row, column);
        int at = rowStart(one * layers + row) + 2 * (other * layers + column);
        int mirrored = rowStart(other * layers + column) + 2 * (one * layers + row);
        for (int subband = 0; subband < subbands; subband++) {
          float[] values = correlations[subband];
          values[at] = products.real()[from + subband];
          values[at + 1] = products.imaginary()[from + subband];
          if (hermitian && one != other) {
            values[mirrored] = values[at];
            values[mirrored + 1] = -values[at + 1];
          }
        }
      }
    }
  }

  /** The stream of a listed user's first layer. Those of its other layers follow it. */
  public int firstStream(int place) {
    return seatOf[place] * layers;
  }

  /** See {@link Directions#gain}. */
  public double gain(int place, int layer, int subband) {
    return asked.get(place).gain(layer, subband);
  }

  /** See {@link Directions#leakage}. */
  public double leakage(int place, int subband) {
    return asked.get(place).leakage(subband);
  }

  /** See {@link Precoding#loading}. */
  public static double loading(double noiseTerm, double gain) {
    return Precoding.loading(noiseTerm, gain);
  }

  /** Where the correlations of a stream with all others start. */
  public int rowStart(int stream) {
    return 2 * stream * seated.length * layers;
  }

  /** A sub-band's correlations, each as its real and then its imaginary part. It is not a copy. */
  public float[] correlations(int subband) {
    return correlations[subband];
  }
}
