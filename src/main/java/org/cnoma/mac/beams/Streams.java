package org.cnoma.mac.beams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.beams.AntennaArrays;
import org.cnoma.phy.beams.Directions;
import org.cnoma.phy.beams.MimoSettings;
import org.cnoma.phy.lanes.LaneMath;
import org.jspecify.annotations.Nullable;

/**
 * The layers that some users could have, and how much they overlap. A stream is one layer of one
 * user. The correlation of stream i with stream j is d(i) w(j)^H, for i's direction and j's own
 * beam.
 *
 * <p>Each user has a seat, which it keeps while it is asked for in each TTI. So the correlations of
 * two users are worked out once for each report.
 */
public final class Streams {
  private final LaneMath math;
  private final int layers;
  private final int subbands;
  private final boolean hermitian;
  private final SubbandMatrices products;
  private final List<Directions> asked = new ArrayList<>();

  /** By place among those asked for. */
  private int[] seatOf = {};

  // By seat.
  private @Nullable Directions[] seated = {};
  private long[] versions = {};
  private boolean[] stale = {};

  // By sub-band, and then row by row.
  private float[][] real = {};
  private float[][] imaginary = {};

  /** The streams of one cell. */
  public Streams(AntennaArrays arrays, int cell) {
    math = arrays.tools(cell).math();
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
  public void update() {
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
    real = new float[subbands][seats * layers * seats * layers];
    imaginary = new float[subbands][seats * layers * seats * layers];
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
        int at = rowStart(one * layers + row) + other * layers + column;
        int mirrored = rowStart(other * layers + column) + one * layers + row;
        for (int subband = 0; subband < subbands; subband++) {
          real[subband][at] = products.real()[from + subband];
          imaginary[subband][at] = products.imaginary()[from + subband];
          if (hermitian && one != other) {
            real[subband][mirrored] = real[subband][at];
            imaginary[subband][mirrored] = -imaginary[subband][at];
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

  /** Where the correlations of a stream with all others start. */
  public int rowStart(int stream) {
    return stream * seated.length * layers;
  }

  /** Lends the real parts of a sub-band's correlations. */
  public float[] real(int subband) {
    return real[subband];
  }

  /** Lends the imaginary parts. */
  public float[] imaginary(int subband) {
    return imaginary[subband];
  }
}
