package org.cnoma.channel.physical;

import java.util.Arrays;
import org.cnoma.channel.Airtime;
import org.cnoma.channel.fading.FadedLinks;
import org.cnoma.channel.fading.Fading;
import org.cnoma.channel.fading.WeightedSum;

/**
 * What each slot receives from the base stations of other cells, over its noise. The strongest few
 * have fast fading, and all others their mean gain.
 */
final class BaseStationInterference {
  private final Radio radio;

  /** By cell and then by slot. Zero for the cell that serves a slot, and for those that fade. */
  private final float[][] meanGains;

  /** By slot: the sum of those. */
  private final float[] fullLoad;

  /** By rank of strength: the links that fade, and by slot the cells that they come from. */
  private final FadedLinks[] faded;

  private final int[][] fadedCells;
  private final float[] partLoad;
  private final WeightedSum sum;

  /** By cell: 1 if it sends on the RB at hand, and 0 if not. */
  private final float[] sending;

  private boolean allSending;

  BaseStationInterference(Radio radio, int cells, int capacity, int ranks, boolean flat) {
    this.radio = radio;
    meanGains = new float[cells][capacity];
    fullLoad = new float[capacity];
    faded = new FadedLinks[ranks];
    Arrays.setAll(faded, rank -> new FadedLinks(capacity, radio.carrier().resourceBlocks(), flat));
    fadedCells = new int[ranks][capacity];
    partLoad = new float[capacity];
    sum = new WeightedSum(capacity);
    sending = new float[cells];
  }

  /** Takes a user's latest gains and cell. */
  void place(User user) {
    int slot = user.slot;
    for (int cell = 0; cell < meanGains.length; cell++) {
      meanGains[cell][slot] = cell == user.cell ? 0 : (float) radio.snr(user.cellGains[cell]);
    }
    for (int rank = 0; rank < faded.length; rank++) {
      int strongest = 0;
      for (int cell = 1; cell < meanGains.length; cell++) {
        strongest = meanGains[cell][slot] > meanGains[strongest][slot] ? cell : strongest;
      }
      meanGains[strongest][slot] = 0;
      fadedCells[rank][slot] = strongest;
      user.describeLink(strongest, radio, faded[rank]);
    }
    double total = 0;
    for (float[] row : meanGains) {
      total += row[slot];
    }
    fullLoad[slot] = (float) total;
  }

  void fade(Fading fading, Population users) {
    for (FadedLinks links : faded) {
      fading.fade(links, users.tti(), users.wavelengths(), users.slots());
    }
  }

  /** Turns to the cells that send on an RB, and lends the sum of their mean gains by slot. */
  float[] listen(Airtime airtime, int rb, int slots) {
    allSending = true;
    for (int cell = 0; cell < sending.length; cell++) {
      sending[cell] = (float) airtime.baseStation(cell)[rb];
      allSending &= sending[cell] == 1;
    }
    if (allSending) {
      return fullLoad;
    }
    sum.start(partLoad, slots);
    for (int cell = 0; cell < sending.length; cell++) {
      if (sending[cell] != 0) {
        sum.add(meanGains[cell], sending[cell]);
      }
    }
    sum.finish();
    return partLoad;
  }

  /** Writes {@code rest} plus the faded links on an RB, from the cells last listened to. */
  void addFaded(int rb, float[] rest, float[] total, int slots) {
    sum.startAt(rest, total, slots);
    for (int rank = 0; allSending && rank < faded.length; rank++) {
      sum.add(faded[rank].onRb(rb), 1);
    }
    sum.finish();
    for (int rank = 0; !allSending && rank < faded.length; rank++) {
      float[] gains = faded[rank].onRb(rb);
      int[] cells = fadedCells[rank];
      for (int slot = 0; slot < slots; slot++) {
        total[slot] += gains[slot] * sending[cells[slot]];
      }
    }
  }
}
