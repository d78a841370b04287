package org.cnoma.channel.clustered;

import static org.cnoma.channel.clustered.RaySums.ENTRY;
import static org.cnoma.channel.clustered.RaySums.LANES;
import static org.cnoma.channel.clustered.RaySums.ROW;

import org.cnoma.channel.SubbandMatrices;

/**
 * Adds a link's rays up to its matrices: the rays into taps, and the taps into sub-bands. An
 * instance belongs to one thread.
 *
 * <p>The kernels take two rows of terms, two places and four entries at once. Where fewer are left,
 * they do some twice or write to spare room.
 */
final class MatrixSynthesis {
  private static final int ENTRIES_AT_ONCE = 4;

  /** Distances are counted in steps, so that a rate times a distance is a phase that wraps. */
  private static final double STEPS_PER_WAVELENGTH = 0x1p32 / RayCoupling.FULL_RATE;

  private final PortChain chain;

  /** One for each port of the UE and polarisation of the cell. */
  private final int portRows;

  /** The places of the cell's ports, rounded up to an even number. */
  private final int evenPlaces;

  /** A row for each place: the rays' phasors there, with their Doppler phases. */
  private final float[] phasors;

  /** By row of terms and then by place: an entry's taps. */
  private final float[] taps;

  /** For each entry: where its taps start, and where it starts in the matrices. */
  private final int[] starts;

  MatrixSynthesis(ClusteredModel model) {
    chain = new PortChain(model.baseStation());
    int places = chain.before.length;
    portRows = model.ports().atUe() * model.ports().polarisations();
    evenPlaces = places + places % 2;
    phasors = new float[evenPlaces * ROW];
    taps = new float[(portRows + 1) * evenPlaces * ENTRY];
    int entries = portRows * places;
    int stride = model.newMatrices().stride();
    starts = new int[2 * ((entries + ENTRIES_AT_ONCE - 1) / ENTRIES_AT_ONCE * ENTRIES_AT_ONCE)];
    for (int i = 0; 2 * i < starts.length; i++) {
      int entry = Math.min(i, entries - 1);
      starts[2 * i] = (entry / places * evenPlaces + entry % places) * ENTRY;
      starts[2 * i + 1] = entry * stride;
    }
  }

  /** The distance for {@link #write}. The fading repeats after a million wavelengths. */
  static int steps(double wavelengths) {
    return (int) (long) Math.rint(wavelengths * STEPS_PER_WAVELENGTH);
  }

  /** Writes the matrices, times an amplitude, for a user who has moved this many steps. */
  void write(LinkTerms terms, int steps, float amplitude, RaySums sums, SubbandMatrices out) {
    for (int group = 0; group * LANES < terms.taps; group++) {
      sums.turn(terms.rates[group], steps, amplitude, phasors);
      sumGroup(terms.rows[group], group, sums);
    }
    for (int at = 0; at < starts.length; at += 2 * ENTRIES_AT_ONCE) {
      for (int subband = 0; subband < out.stride(); subband += LANES) {
        sums.sumTaps(taps, terms.taps, starts, at, terms.delays, subband, out);
      }
    }
  }

  private void sumGroup(float[] rows, int group, RaySums sums) {
    for (int place = 1; place < chain.before.length; place++) {
      int step = (portRows + chain.steps[place]) * ROW;
      sums.multiply(phasors, chain.before[place] * ROW, rows, step, place * ROW);
    }
    for (int row = 0; row < portRows; row += 2) {
      int second = Math.min(row + 1, portRows - 1);
      for (int place = 0; place < evenPlaces; place += 2) {
        int out = (row * evenPlaces + place) * ENTRY + group * LANES;
        sums.sumRays(
            rows, row * ROW, second * ROW, phasors, place * ROW, taps, out, evenPlaces * ENTRY);
      }
    }
  }
}
