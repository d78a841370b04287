package org.cnoma.analysis.ns3;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/**
 * What the users received according to a statistics file of ns-3. Such a file does not state its
 * TTI, so times are in microseconds.
 *
 * @param cellOfUser each user in the file, with its first cell
 * @param epochs sorted by their start times; an idle user has none
 * @param hasMeanDelays whether each epoch has its delay
 * @param delays the number of packets of each delay; empty if the file has only means
 * @param notes how the file was understood, and what limits its figures
 */
public record BearerStats(
    long startMicros,
    long endMicros,
    SortedMap<Integer, Integer> cellOfUser,
    List<Epoch> epochs,
    boolean hasMeanDelays,
    Map<CellDelay, Long> delays,
    List<String> notes) {

  static final int MAX_EPOCHS = 10_000_000;
  static final int MAX_CELL = 65_535;
  static final double MAX_SECONDS = 1e8;

  /**
   * The files to look for, in order of preference. 5G-LENA's files of epochs come last, because
   * they often misstate the time that they cover.
   */
  private static final List<String> USUAL_NAMES =
      List.of(
          "DlRlcStats.txt",
          "DlPdcpStats.txt",
          "NrDlRxRlcStats.txt",
          "NrDlPdcpRxStats.txt",
          "NrDlRlcStatsE2E.txt",
          "NrDlPdcpStatsE2E.txt");

  /** What one user, or one of its bearers, received in a stretch of time. */
  public record Epoch(
      long startMicros,
      long endMicros,
      int cell,
      int user,
      long pdus,
      long bytes,
      double delaySumSeconds) {}

  /** A delay of packets in one cell. */
  public record CellDelay(int cell, long nanos) {}

  /** The path if it is a file, or else the best file of downlink statistics in that folder. */
  public static Optional<Path> find(Path path) {
    return Files.isDirectory(path)
        ? USUAL_NAMES.stream().map(path::resolve).filter(Files::isRegularFile).findFirst()
        : Optional.of(path).filter(Files::isRegularFile);
  }

  /**
   * Reads a file with a row for each epoch or for each packet. Only the packets received in the
   * given time are kept. An epoch cannot be split, so a file of epochs is read whole.
   */
  public static BearerStats read(Path file, long fromNanos, long toNanos) {
    return ReceivedPackets.hasItsHeader(file)
        ? ReceivedPackets.read(file, fromNanos, toNanos)
        : EpochFile.read(file);
  }
}
