package org.cnoma.phy.beams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.RbSet;
import org.jspecify.annotations.Nullable;

/**
 * The beams of one cell in one TTI, numbered from 0. The layers on an RB share its power equally.
 */
public final class Beams {
  private final AntennaArrays arrays;
  private final int subbandRbs;
  private final List<Beam> beams = new ArrayList<>();
  private final List<Plane> planes = new ArrayList<>();
  private final int[] layersOnRb;

  /** By an RB's offset in its sub-band: its plane, and the offset at which that plane ends. */
  private final Plane[] planeAt;

  private final int[] planeEnds;

  /** By offset: whether any beam starts or stops there. */
  private final boolean[] startsPlane;

  private int size;
  private long version;

  // What any of the beams has: a relay with power, one in half duplex, or no data.
  private boolean anyRelay;
  private boolean anyHalfDuplex;
  private boolean anySilent;

  /** No beams yet. */
  public Beams(AntennaArrays arrays) {
    this.arrays = arrays;
    subbandRbs = arrays.offsets();
    layersOnRb = new int[arrays.resourceBlocks()];
    startsPlane = new boolean[subbandRbs];
    planes.add(new Plane(arrays, 0));
    planeAt = new Plane[subbandRbs];
    planeEnds = new int[subbandRbs];
    Arrays.fill(planeAt, planes.get(0));
    Arrays.fill(planeEnds, subbandRbs);
  }

  public void clear() {
    size = 0;
    Arrays.fill(layersOnRb, 0);
  }

  /** Adds a beam without a relay. Its RBs must be distinct. */
  public Beam add(RbSet rbs, int layers, Directions aim, @Nullable OwnPrecoders own) {
    if (size == beams.size()) {
      // Making many at once leaves nothing to allocate in later TTIs.
      for (int i = Math.max(size, arrays.settings().maxLayers() + 8); i > 0; i--) {
        beams.add(new Beam(arrays, aim));
      }
    }
    Beam beam = beams.get(size++);
    beam.start(rbs, layers, aim, own);
    for (int i = 0; i < rbs.count(); i++) {
      layersOnRb[rbs.get(i)] += layers;
    }
    return beam;
  }

  public int size() {
    return size;
  }

  public Beam get(int number) {
    return beams.get(number);
  }

  /** The layers on an RB, over all beams. */
  public int layersOn(int rb) {
    return layersOnRb[rb];
  }

  /** Works out the precoders. No RB may have more layers than the settings allow. */
  public void precode(Precoding precoding) {
    version++;
    noteHops();
    Arrays.fill(startsPlane, false);
    for (int number = 0; number < size; number++) {
      markEdges(beams.get(number));
    }
    int used = 0;
    for (int first = 0, end = 1; first < subbandRbs; end++) {
      if (end == subbandRbs || startsPlane[end]) {
        if (used == planes.size()) {
          planes.add(new Plane(arrays, used));
        }
        Plane plane = planes.get(used++);
        arrange(plane, first);
        precoding.fill(this, plane);
        for (; first < end; first++) {
          planeAt[first] = plane;
          planeEnds[first] = end;
        }
      }
    }
  }

  /** Call this after changing the relay of a precoded beam, or whether the beam has data. */
  public void noteHops() {
    anyRelay = false;
    anyHalfDuplex = false;
    anySilent = false;
    for (int number = 0; number < size; number++) {
      Beam beam = beams.get(number);
      anyRelay |= beam.relayWattsIn(1) > 0;
      anyHalfDuplex |= beam.halfDuplex;
      anySilent |= !beam.sendsIn(0);
    }
  }

  /** Marks the offsets at which a run of the beam's RBs starts, and those after its ends. */
  private void markEdges(Beam beam) {
    RbSet rbs = beam.rbs;
    for (int i = 0; i < rbs.count(); i++) {
      int rb = rbs.get(i);
      if (rb > 0 && !beam.has(rb - 1)) {
        startsPlane[arrays.offsetOf[rb]] = true;
      }
      if (rb + 1 < layersOnRb.length && !beam.has(rb + 1)) {
        startsPlane[arrays.offsetOf[rb + 1]] = true;
      }
    }
  }

  /** A narrow last sub-band repeats its last RB in the planes that it lacks. */
  private void arrange(Plane plane, int offset) {
    plane.clear(size);
    for (int number = 0; number < size; number++) {
      Beam beam = beams.get(number);
      for (int subband = 0; subband < plane.layers.length; subband++) {
        if (beam.has(Math.min(subband * subbandRbs + offset, layersOnRb.length - 1))) {
          plane.add(number, beam.layers, subband);
        }
      }
    }
  }

  /** The plane of the RBs at this offset in their sub-bands. */
  Plane plane(int offset) {
    return planeAt[offset];
  }

  /** A bit for each row of a plane that other beams than this one send on a sub-band in a half. */
  long otherRows(Plane plane, int subband, int number, int half) {
    long own = ((1L << beams.get(number).layers) - 1) << plane.firstRow(number, subband);
    long rows = ((1L << plane.layers[subband]) - 1) & ~own;
    for (int row = 0; anyUnsent(half) && row < plane.layers[subband]; row++) {
      if (!beams.get(plane.owners[subband][row]).sendsIn(half)) {
        rows &= ~(1L << row);
      }
    }
    return rows;
  }

  private boolean anyUnsent(int half) {
    return anySilent || (anyHalfDuplex && half == 1);
  }

  /** The first later offset that has another plane, or the width of a sub-band if none has. */
  int endOfPlane(int offset) {
    return planeEnds[offset];
  }

  /** A number that changes whenever the precoders do. */
  long version() {
    return version;
  }

  /** Whether any beam gives way to its relay in the second half of the TTI. */
  boolean halvesDiffer() {
    return anyHalfDuplex;
  }

  boolean anyRelay() {
    return anyRelay;
  }

  /**
   * In a matrix with a column for each row of a plane, clears the layers that are off in a half.
   */
  void clearUnsent(Plane plane, int half, SubbandMatrices arriving) {
    for (int number = 0; anyUnsent(half) && number < size; number++) {
      if (!beams.get(number).sendsIn(half)) {
        clearBeam(plane, number, arriving);
      }
    }
  }

  private static void clearBeam(Plane plane, int number, SubbandMatrices arriving) {
    for (int subband = 0; subband < plane.layers.length; subband++) {
      for (int row = 0; row < plane.layers[subband]; row++) {
        for (int port = 0; plane.owners[subband][row] == number && port < arriving.rows(); port++) {
          arriving.real()[arriving.start(port, row) + subband] = 0;
          arriving.imaginary()[arriving.start(port, row) + subband] = 0;
        }
      }
    }
  }
}
