package org.cnoma.channel.geometry;

import org.hipparchus.util.FastMath;

/**
 * The antenna of TR 38.901, table 7.3-1: a vertical column of identical elements, steered
 * downwards.
 *
 * @param gainDbi the greatest gain of one element
 * @param beamwidthDegrees an element's horizontal half-power beamwidth
 * @param spacingWavelengths the distance between elements
 * @param tiltDegrees how far below the horizon the column is steered; the elements are not tilted
 */
public record SectorAntenna(
    double gainDbi,
    double beamwidthDegrees,
    int elements,
    double spacingWavelengths,
    double tiltDegrees) {
  private static final double VERTICAL_BEAMWIDTH_DEGREES = 65;
  private static final double MAX_ATTENUATION_DB = 30;

  /**
   * One element's gain in a direction that lies {@code downDegrees} below the horizon and {@code
   * offDegrees} beside the boresight.
   */
  public double elementGainDbi(double downDegrees, double offDegrees) {
    double v = downDegrees / VERTICAL_BEAMWIDTH_DEGREES;
    double h = (offDegrees - 360 * Math.rint(offDegrees / 360)) / beamwidthDegrees;
    return gainDbi - Math.min(12 * (v * v + h * h), MAX_ATTENUATION_DB);
  }

  /**
   * The column's linear gain over one element, sin^2(M x) / (M sin^2 x), where x is half the phase
   * step between its M elements.
   */
  public double arrayGain(double downDegrees) {
    double x = Math.PI * spacingWavelengths * (sine(downDegrees) - sine(tiltDegrees));
    double one = FastMath.sin(x);
    double ratio = Math.abs(one) < 1e-9 ? elements : FastMath.sin(elements * x) / one;
    return ratio * ratio / elements;
  }

  private static double sine(double degrees) {
    return FastMath.sin(degrees * (Math.PI / 180));
  }
}
