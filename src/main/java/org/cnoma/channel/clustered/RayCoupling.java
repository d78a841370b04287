package org.cnoma.channel.clustered;

import static org.cnoma.channel.clustered.RaySums.LANES;
import static org.cnoma.channel.clustered.RaySums.PAIR;
import static org.cnoma.channel.clustered.RaySums.ROW;

import java.util.Arrays;
import org.cnoma.channel.array.PortResponse;
import org.cnoma.channel.array.Turns;
import org.cnoma.state.Seed;

/**
 * Couples rays to the arrays at their two ends: steps 10 and 11 of TR 38.901, clause 7.5. An
 * instance belongs to one thread.
 *
 * <p>A ray of power P brings sqrt(P) u^T X b, where u and b are the fields of the two ports. X has
 * four random phases, and its cross-polar entries are weaker by the ray's XPR. For the direct ray X
 * is diag(1, -1). Bearings and headings are in degrees from the x axis.
 */
final class RayCoupling {
  /** A ray that comes from straight ahead turns once in a wavelength, and has this rate. */
  static final double FULL_RATE = 0x1p20;

  private final ClusteredModel model;
  private final PortChain chain;
  private final PortResponse cell;
  private final PortResponse ue;
  private final int cellPolarisations;
  private final int uePolarisations;
  private final int uePlaces;

  // X times the ray's amplitude, row by row.
  private final double[] matrixRe = new double[4];
  private final double[] matrixIm = new double[4];

  RayCoupling(ClusteredModel model) {
    this.model = model;
    chain = new PortChain(model.baseStation());
    cell = new PortResponse(model.baseStation());
    ue = new PortResponse(model.ue());
    cellPolarisations = model.baseStation().shape().polarisations();
    uePolarisations = model.ue().shape().polarisations();
    uePlaces = model.ue().shape().places();
  }

  /** Has room for a link of this many taps. */
  LinkTerms newTerms(int maxTaps, int stride) {
    return new LinkTerms(
        maxTaps, model.ports().atUe() * cellPolarisations + chain.examples.length, stride);
  }

  /**
   * The power that the UE's ports get from the cell's port 0, as a mean over them and the phases.
   */
  double meanGain(Rays rays, double cellBearing, double ueBearing) {
    double sum = 0;
    for (int ray = 0; ray < rays.count; ray++) {
      cell.aim(rays.departureZeniths[ray], rays.departureAzimuths[ray] - cellBearing);
      // Two crossed ports get half of any wave on average, however they are turned.
      double share =
          uePolarisations == 2
              ? (1 + rays.crossPolar[ray]) / 2
              : shareOfOnePolarisation(rays, ray, ueBearing);
      sum += rays.powers[ray] * cell.gain() * share;
    }
    return sum;
  }

  private double shareOfOnePolarisation(Rays rays, int ray, double ueBearing) {
    ue.aim(rays.arrivalZeniths[ray], rays.arrivalAzimuths[ray] - ueBearing);
    double vertical = ue.alongZenith(0) * cell.alongZenith(0);
    double horizontal = ue.alongAzimuth(0) * cell.alongAzimuth(0);
    if (rays.isDirect(ray)) {
      return (vertical - horizontal) * (vertical - horizontal);
    }
    double kept = vertical * vertical + horizontal * horizontal;
    return kept + (1 - kept) * rays.crossPolar[ray];
  }

  /** Writes the terms of a link whose user moves towards a heading. */
  void write(Rays rays, double cellBearing, double ueBearing, double heading, LinkTerms terms) {
    for (float[] rows : terms.rows) {
      Arrays.fill(rows, 0);
    }
    terms.taps = rays.taps;
    for (int tap = 0; tap < rays.taps; tap++) {
      for (int ray = rays.firstRays[tap]; ray < rays.firstRays[tap + 1]; ray++) {
        double zenith = rays.arrivalZeniths[ray];
        double azimuth = rays.arrivalAzimuths[ray];
        cell.aim(rays.departureZeniths[ray], rays.departureAzimuths[ray] - cellBearing);
        ue.aim(zenith, azimuth - ueBearing);
        drawMatrix(rays, ray, Math.sqrt(rays.powers[ray] * cell.gain()));
        int inTap = ray - rays.firstRays[tap];
        writeRay(terms.rows[tap / LANES], inTap * PAIR + tap % LANES);
        double ahead =
            Turns.sin(zenith * Turns.PER_DEGREE)
                * Turns.cos((azimuth - heading) * Turns.PER_DEGREE);
        terms.rates[tap / LANES][inTap * LANES + tap % LANES] = (int) Math.rint(FULL_RATE * ahead);
      }
      writeDelay(rays.delaySeconds[tap], tap, terms);
    }
  }

  /** The direct ray's phase is random too, since no position is known to within a wavelength. */
  private void drawMatrix(Rays rays, int ray, double amplitude) {
    long bits = Seed.mix(rays.phaseKey, ray);
    double crossed = amplitude * Math.sqrt(rays.crossPolar[ray]);
    for (int i = 0; i < 4; i++) {
      double turns = (short) (bits >>> (Short.SIZE * i)) * 0x1p-16;
      double size = i == 0 || i == 3 ? amplitude : crossed;
      matrixRe[i] = size * Turns.cos(turns);
      matrixIm[i] = size * Turns.sin(turns);
    }
    if (rays.isDirect(ray)) {
      matrixRe[3] = -matrixRe[0];
      matrixIm[3] = -matrixIm[0];
    }
  }

  private void writeRay(float[] rows, int at) {
    for (int place = 0; place < uePlaces; place++) {
      double cos = Turns.cos(ue.turnsAt(place));
      double sin = Turns.sin(ue.turnsAt(place));
      for (int to = 0; to < uePolarisations; to++) {
        for (int from = 0; from < cellPolarisations; from++) {
          double re = project(matrixRe, to, from);
          double im = project(matrixIm, to, from);
          int row = (to * uePlaces + place) * cellPolarisations + from;
          rows[row * ROW + at] = (float) (re * cos - im * sin);
          rows[row * ROW + at + LANES] = (float) (re * sin + im * cos);
        }
      }
    }
    int row = uePlaces * uePolarisations * cellPolarisations;
    for (int place : chain.examples) {
      double turns = cell.turnsAt(place) - cell.turnsAt(chain.before[place]);
      rows[row * ROW + at] = (float) Turns.cos(turns);
      rows[row * ROW + at + LANES] = (float) Turns.sin(turns);
      row++;
    }
  }

  /** Gives u^T X b for a polarisation of the UE and one of the cell. */
  private double project(double[] matrix, int to, int from) {
    double zenith = cell.alongZenith(from);
    double azimuth = cell.alongAzimuth(from);
    return ue.alongZenith(to) * (matrix[0] * zenith + matrix[1] * azimuth)
        + ue.alongAzimuth(to) * (matrix[2] * zenith + matrix[3] * azimuth);
  }

  private void writeDelay(double seconds, int tap, LinkTerms terms) {
    int subbands = model.subbands();
    for (int first = 0; first < subbands; first += LANES) {
      int at = 2 * first * terms.taps + tap * PAIR;
      for (int lane = 0; lane < LANES; lane++) {
        boolean used = first + lane < subbands;
        double turns = used ? -seconds * model.offsetHz(first + lane) : 0;
        terms.delays[at + lane] = used ? (float) Turns.cos(turns) : 0;
        terms.delays[at + LANES + lane] = used ? (float) Turns.sin(turns) : 0;
      }
    }
  }
}
