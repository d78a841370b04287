package org.cnoma.phy.beams;

import org.cnoma.channel.SubbandMatrices;
import org.cnoma.phy.lanes.LaneMath;

/**
 * Forms the precoders of a plane. Maximum ratio and the codebook send each user's own beams. Zero
 * forcing takes the rows of (D D^H + diag(r))^-1 D, where D has the directions of the K layers on
 * an RB. A layer with the gain g and the leakage e has r = regularisation K (1 + e) / g. Each
 * precoder then gets the power 1 / K.
 */
public final class Precoding {
  /** With at least this r, single precision copes with two layers of the same direction. */
  public static final double LEAST_LOADING = 1e-6;

  /** With at most this r, it copes with a layer that has no gain. */
  private static final double MOST_LOADING = 1e6;

  private final LaneMath math;
  private final MimoSettings settings;
  private final SubbandMatrices gram;
  private final float[] factors;

  Precoding(AntennaArrays arrays, LaneMath math) {
    this.math = math;
    settings = arrays.settings();
    gram = arrays.newMatrices(settings.maxLayers(), settings.maxLayers());
    factors = new float[arrays.stride()];
  }

  /** The r of a layer with this gain, where the noise term is regularisation K (1 + e). */
  public static double loading(double noiseTerm, double gain) {
    double loading = LEAST_LOADING + noiseTerm / (gain + Float.MIN_NORMAL);
    return loading < MOST_LOADING ? loading : MOST_LOADING;
  }

  void fill(Beams beams, Plane plane) {
    SubbandMatrices precoders = plane.precoders;
    LaneMath.clearRows(precoders, plane.rows);
    LaneMath.clearRows(gram, plane.rows);
    boolean anyOwn = gather(beams, plane);
    if (settings.precoder() == MimoSettings.Precoder.ZERO_FORCING) {
      math.addGram(precoders, plane.rows, 0, precoders.columns(), gram);
      math.factor(gram, plane.rows);
      math.solveLower(gram, plane.rows, precoders);
      math.solveUpper(gram, plane.rows, precoders);
    }
    if (anyOwn) {
      takeOwn(beams, plane);
    }
    for (int row = 0; row < plane.rows; row++) {
      math.rowPower(precoders, row, factors);
      for (int subband = 0; subband < plane.layers.length; subband++) {
        float power = factors[subband] * plane.layers[subband];
        factors[subband] = power > Float.MIN_NORMAL ? 1 / (float) Math.sqrt(power) : 0;
      }
      math.scaleRow(precoders, row, factors);
    }
  }

  /** Writes each layer's own beam and its r, and says whether a scheduler gave any precoders. */
  private boolean gather(Beams beams, Plane plane) {
    boolean anyOwn = false;
    for (int subband = 0; subband < plane.layers.length; subband++) {
      int count = plane.layers[subband];
      for (int row = 0; row < count; ) {
        Beam beam = beams.get(plane.owners[subband][row]);
        anyOwn |= beam.own != null;
        double noise = settings.regularisation() * count * (1 + beam.aim.leakage(subband));
        for (int layer = 0; layer < beam.layers; layer++, row++) {
          copy(beam.aim.beams, layer, subband, plane.precoders, row);
          gram.real()[gram.start(row, row) + subband] =
              (float) loading(noise, beam.aim.gain(layer, subband));
        }
      }
    }
    return anyOwn;
  }

  private static void takeOwn(Beams beams, Plane plane) {
    for (int subband = 0; subband < plane.layers.length; subband++) {
      for (int row = 0; row < plane.layers[subband]; ) {
        Beam beam = beams.get(plane.owners[subband][row]);
        for (int layer = 0; layer < beam.layers; layer++, row++) {
          if (beam.own != null && beam.own.has(layer, subband)) {
            copy(beam.own.beams, layer, subband, plane.precoders, row);
          }
        }
      }
    }
  }

  private static void copy(
      SubbandMatrices from, int fromRow, int subband, SubbandMatrices to, int toRow) {
    float[] fromReal = from.real();
    float[] fromImaginary = from.imaginary();
    float[] toReal = to.real();
    float[] toImaginary = to.imaginary();
    int shift = to.start(toRow, 0) - from.start(fromRow, 0);
    int end = from.start(fromRow + 1, 0);
    int stride = from.stride();
    for (int at = from.start(fromRow, 0) + subband; at < end; at += stride) {
      toReal[at + shift] = fromReal[at];
      toImaginary[at + shift] = fromImaginary[at];
    }
  }
}
