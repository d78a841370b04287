package org.cnoma.phy.beams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnoma.channel.Channel;
import org.cnoma.channel.SpatialChannel;
import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.RbSet;
import org.jspecify.annotations.Nullable;

/**
 * What the cells and users of a network with arrays share: its channel, and all beams on the air.
 */
public final class AntennaArrays {
  private final Channel channel;
  private final SpatialChannel spatial;
  private final MimoSettings settings;
  private final int resourceBlocks;
  private final boolean cellsInterfere;
  // By RB: its sub-band, and its offset in that.
  final int[] subbandOf;
  final int[] offsetOf;

  private final List<Beams> onAir;
  private final @Nullable DftCodebook codebook;
  private final List<BeamTools> toolsOfThreads = new ArrayList<>();

  /** By cell: the tools of the thread that works on it, or last did. */
  private final BeamTools[] tools;

  /** By user index. */
  private final List<InterferenceMeter> meters = new ArrayList<>();

  /** The arrays of a channel that has them, with nothing on the air yet. */
  public AntennaArrays(Channel channel, MimoSettings settings, int resourceBlocks) {
    this.channel = channel;
    spatial = channel.spatial().orElseThrow();
    this.settings = settings;
    cellsInterfere = channel.interference().isPresent();
    this.resourceBlocks = resourceBlocks;
    subbandOf = IntStream.range(0, resourceBlocks).map(rb -> rb / offsets()).toArray();
    offsetOf = IntStream.range(0, resourceBlocks).map(rb -> rb % offsets()).toArray();
    codebook =
        settings.precoder() == MimoSettings.Precoder.CODEBOOK ? new DftCodebook(spatial) : null;
    onAir = Stream.generate(() -> new Beams(this)).limit(channel.cells()).toList();
    tools = new BeamTools[channel.cells()];
    useThreads(1);
    Arrays.fill(tools, toolsOfThreads.get(0));
  }

  /** Makes sure that each of this many threads has tools of its own. */
  public void useThreads(int threads) {
    while (toolsOfThreads.size() < threads) {
      toolsOfThreads.add(new BeamTools(this, codebook));
    }
  }

  /** Gives a cell the tools of a thread. It must precede the cell's part in any parallel phase. */
  public void runOn(int cell, int thread) {
    tools[cell] = toolsOfThreads.get(thread);
  }

  public SpatialChannel spatial() {
    return spatial;
  }

  public MimoSettings settings() {
    return settings;
  }

  public int bsPorts() {
    return spatial.ports().atBaseStation();
  }

  public int uePorts() {
    return spatial.ports().atUe();
  }

  public int resourceBlocks() {
    return resourceBlocks;
  }

  boolean cellsInterfere() {
    return cellsInterfere;
  }

  /** The number of offsets that an RB can have in its sub-band. */
  int offsets() {
    return Math.min(spatial.subbandRbs(), resourceBlocks);
  }

  /** The length of an array with a value for each sub-band, with its padding. */
  public int stride() {
    return SubbandMatrices.strideFor(spatial.subbands());
  }

  /** The most SINRs that a block has in one half of a TTI: one for each RB and layer. */
  public int sinrsPerHalf() {
    return resourceBlocks * settings.maxUserLayers();
  }

  /** New matrices of zeros, one for each sub-band. */
  public SubbandMatrices newMatrices(int rows, int columns) {
    return new SubbandMatrices(rows, columns, spatial.subbands());
  }

  RbSet newRbSet() {
    return new RbSet(resourceBlocks, channel);
  }

  /** The beams of a cell in the present TTI. It changes them only while cells schedule. */
  public Beams onAir(int cell) {
    return onAir.get(cell);
  }

  /** The tools with which a cell and its users work in the present phase. */
  public BeamTools tools(int cell) {
    return tools[cell];
  }

  /** Gives a user that joins its meter, which averages over a window of at least one TTI. */
  public InterferenceMeter newMeter(int userIndex, double windowTtis) {
    InterferenceMeter meter = new InterferenceMeter(this, windowTtis);
    while (meters.size() <= userIndex) {
      meters.add(meter);
    }
    meters.set(userIndex, meter);
    return meter;
  }

  InterferenceMeter meter(int userIndex) {
    return meters.get(userIndex);
  }
}
