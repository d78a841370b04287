package org.cnoma.phy.beams;

import java.util.Arrays;
import java.util.Objects;
import org.cnoma.channel.SpatialChannel;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.Receiver;
import org.cnoma.phy.lanes.LaneMath;
import org.jspecify.annotations.Nullable;

/**
 * A UE's true channel, and the interference from the beams that its strongest other cells send. The
 * object is reused for one UE after another.
 */
final class TrueListener implements Listener {
  private final AntennaArrays arrays;
  private final SpatialChannel spatial;
  private final LaneMath math;
  private final SubbandMatrices arriving;

  /** By half and by offset. Only an offset at which one of the cells starts a plane has its own. */
  private final SubbandMatrices[][] covariances;

  // By offset: the first and the end of the offsets whose covariance it shares, and whether its own
  // has been worked out.
  private final int[] shared;
  private final int[] sharedEnds;
  private final boolean[] known;

  /** By link. */
  private final Beams[] beams;

  private @Nullable Receiver receiver;
  private boolean beamsChange;

  TrueListener(AntennaArrays arrays, LaneMath math) {
    this.arrays = arrays;
    this.math = math;
    spatial = arrays.spatial();
    arriving = arrays.newMatrices(arrays.uePorts(), arrays.settings().maxLayers());
    beams = new Beams[spatial.links()];
    shared = new int[arrays.offsets()];
    sharedEnds = new int[shared.length];
    known = new boolean[shared.length];
    covariances = new SubbandMatrices[2][spatial.links() == 1 ? 1 : shared.length];
    for (SubbandMatrices[] ofHalf : covariances) {
      Arrays.setAll(ofHalf, offset -> arrays.newMatrices(arrays.uePorts(), arrays.uePorts()));
    }
  }

  /** Forgets the UE, because what it hears is about to change. */
  void forget() {
    receiver = null;
  }

  /** Turns to a UE, and returns this object. */
  @SuppressWarnings("ReferenceEquality")
  TrueListener of(Receiver ue) {
    if (receiver == ue) {
      return this;
    }
    receiver = ue;
    beamsChange = false;

    for (int link = 1; link < beams.length; link++) {
      beams[link] = arrays.onAir(spatial.cell(ue.index(), link));
      beamsChange |= beams[link].halvesDiffer();
    }
    for (int offset = 0; offset < shared.length; ) {
      int first = offset;
      int end = shared.length;
      for (int link = 1; link < beams.length; link++) {
        end = Math.min(end, beams[link].endOfPlane(first));
      }
      known[first] = false;
      for (; offset < end; offset++) {
        shared[offset] = first;
        sharedEnds[offset] = end;
      }
    }
    return this;
  }

  Receiver receiver() {
    return Objects.requireNonNull(receiver);
  }

  /** The number of offsets that an RB can have in its sub-band. */
  int offsets() {
    return shared.length;
  }

  @Override
  public int userIndex() {
    return receiver().index();
  }

  @Override
  public SubbandMatrices channel() {
    return spatial.matrices(userIndex(), 0);
  }

  @Override
  public double selfInterference() {
    return receiver().selfInterference();
  }

  @Override
  public boolean halvesDiffer() {
    return receiver().halvesDiffer();
  }

  @Override
  public SubbandMatrices covariance(int half, int offset) {
    int first = shared[offset];
    if (!known[first]) {
      known[first] = true;
      sumLinks(first);
    }
    return covariances[beamsChange ? half : 0][first];
  }

  @Override
  public int endOfCovariance(int offset) {
    return sharedEnds[offset];
  }

  private void sumLinks(int offset) {
    int halves = beamsChange ? 2 : 1;
    for (int half = 0; half < halves; half++) {
      LaneMath.clearRows(covariances[half][offset], arriving.rows());
    }
    for (int link = 1; link < beams.length; link++) {
      Plane plane = beams[link].plane(offset);
      math.timesAdjoint(
          spatial.matrices(userIndex(), link),
          arriving.rows(),
          plane.precoders,
          plane.rows,
          arriving);
      for (int half = 0; half < halves; half++) {
        beams[link].clearUnsent(plane, half, arriving);
        math.addGram(arriving, arriving.rows(), 0, plane.rows, covariances[half][offset]);
      }
    }
  }

  @Override
  public double[] noiseShares(int half) {
    return receiver().noiseShare(half == 1);
  }

  @Override
  public double leakage() {
    return 0;
  }
}
