package org.cnoma.channel.array;

import org.cnoma.channel.propagation.Decibels;

/**
 * The power pattern of one antenna element, as in TR 38.901, table 7.3-1.
 *
 * @param gainDbi the gain along the boresight
 * @param widthDegrees the horizontal half-power beamwidth
 * @param heightDegrees the vertical one
 * @param maxAttenuationDb how far the gain falls at most
 */
public record Element(
    double gainDbi, double widthDegrees, double heightDegrees, double maxAttenuationDb) {
  /** An element with the same gain in all directions. */
  public static Element isotropic(double gainDbi) {
    return new Element(gainDbi, 360, 360, 0);
  }

  /** The linear gain, at angles in the array's own frame. */
  double gain(double zenithDegrees, double azimuthDegrees) {
    double v = (zenithDegrees - 90) / heightDegrees;
    double h = (azimuthDegrees - 360 * Math.rint(azimuthDegrees * Turns.PER_DEGREE)) / widthDegrees;
    double attenuationDb = 12 * (v * v + h * h);
    return Decibels.toRatio(
        gainDbi - (attenuationDb < maxAttenuationDb ? attenuationDb : maxAttenuationDb));
  }
}
