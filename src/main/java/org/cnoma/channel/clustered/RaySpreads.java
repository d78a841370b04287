package org.cnoma.channel.clustered;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.cnoma.channel.Spreads;

/** Measures the spreads of a link's rays, weighted by their powers, as 3GPP's calibration does. */
final class RaySpreads {
  private RaySpreads() {}

  static Spreads of(Rays rays) {
    return new Spreads(
        1e9 * ofDelays(rays),
        ofAngles(rays.departureAzimuths, rays.powers, rays.count),
        ofAngles(rays.departureZeniths, rays.powers, rays.count),
        ofAngles(rays.arrivalAzimuths, rays.powers, rays.count),
        ofAngles(rays.arrivalZeniths, rays.powers, rays.count));
  }

  private static double ofDelays(Rays rays) {
    double total = 0;
    double sum = 0;
    double squares = 0;
    for (int tap = 0; tap < rays.taps; tap++) {
      double delay = rays.delaySeconds[tap];
      for (int ray = rays.firstRays[tap]; ray < rays.firstRays[tap + 1]; ray++) {
        total += rays.powers[ray];
        sum += rays.powers[ray] * delay;
        squares += rays.powers[ray] * delay * delay;
      }
    }
    return deviation(total, sum, squares);
  }

  /** The least deviation over all places at which the circle can be cut, as in TR 25.996. */
  static double ofAngles(double[] degrees, double[] powers, int count) {
    double[] angles = new double[count];
    double total = 0;
    double sum = 0;
    double squares = 0;
    for (int ray = 0; ray < count; ray++) {
      angles[ray] = degrees[ray] - 360 * Math.floor(degrees[ray] / 360);
      total += powers[ray];
      sum += powers[ray] * angles[ray];
      squares += powers[ray] * angles[ray] * angles[ray];
    }
    double least = deviation(total, sum, squares);
    // Moving the cut past a ray adds a turn to its angle.
    for (int ray :
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> angles[i]))
            .toList()) {
      sum += powers[ray] * 360;
      squares += powers[ray] * 360 * (2 * angles[ray] + 360);
      least = Math.min(least, deviation(total, sum, squares));
    }
    return least;
  }

  private static double deviation(double total, double sum, double squares) {
    double mean = sum / total;
    return Math.sqrt(Math.max(0, squares / total - mean * mean));
  }
}
