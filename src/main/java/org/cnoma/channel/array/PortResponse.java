package org.cnoma.channel.array;

import org.hipparchus.util.FastMath;

/**
 * What the ports of an array send or receive in one direction. It is aimed anew for each ray, so
 * that nothing is allocated, and it belongs to one thread.
 *
 * <p>Zenith 0 is up and 90 the horizon, and azimuth runs from x towards y. All ports have the same
 * {@link #gain}. The field of a port of slant s is sqrt(gain) (cos(s + q), sin(s + q)) along the
 * zenith and azimuth axes, where q is the angle by which the downtilt turns these axes. That is
 * polarisation model 2 of TR 38.901, clause 7.3.2.
 */
public final class PortResponse {
  private static final double DEGREES_PER_RADIAN = 180 / Math.PI;

  private final PlanarArray array;
  private final int rowsInPort;
  private final int columnsInPort;
  private final double cosTilt;
  private final double sinTilt;
  private final double cosSlant;
  private final double sinSlant;
  private final double[] placeY;
  private final double[] placeZ;

  // The direction in the array's own frame: two components of its unit vector, and its angles.
  private double y;
  private double z;
  private double zenith;
  private double azimuth;

  // The cosine and the sine of s + q, for the first polarisation.
  private double cosField;
  private double sinField;

  public PortResponse(PlanarArray array) {
    this.array = array;
    rowsInPort = array.shape().rowsInPort();
    columnsInPort = array.shape().columnsInPort();
    cosTilt = StrictMath.cos(StrictMath.toRadians(array.downtiltDegrees()));
    sinTilt = StrictMath.sin(StrictMath.toRadians(array.downtiltDegrees()));
    cosSlant = StrictMath.cos(StrictMath.toRadians(array.slantDegrees()));
    sinSlant = StrictMath.sin(StrictMath.toRadians(array.slantDegrees()));
    placeY = new double[array.shape().places()];
    placeZ = new double[placeY.length];
    for (int place = 1; place < placeY.length; place++) {
      placeY[place] = placeY[array.placeBefore(place)] + array.stepTo(place).y();
      placeZ[place] = placeZ[array.placeBefore(place)] + array.stepTo(place).z();
    }
  }

  /** Turns to a direction, whose azimuth counts from where the array faces. */
  public void aim(double zenithDegrees, double azimuthDegrees) {
    double sinZenith = Turns.sin(zenithDegrees * Turns.PER_DEGREE);
    double cosZenith = Turns.cos(zenithDegrees * Turns.PER_DEGREE);
    double sinAzimuth = Turns.sin(azimuthDegrees * Turns.PER_DEGREE);
    y = sinZenith * sinAzimuth;
    if (sinTilt == 0) {
      z = cosZenith;
      zenith = zenithDegrees;
      azimuth = azimuthDegrees;
      cosField = cosSlant;
      sinField = sinSlant;
    } else {
      tilt(sinZenith, cosZenith, sinAzimuth, Turns.cos(azimuthDegrees * Turns.PER_DEGREE));
    }
  }

  /** Equations 7.1-7, 7.1-8, 7.1-16 and 7.1-17 of TR 38.901, without a roll. */
  private void tilt(double sinZenith, double cosZenith, double sinAzimuth, double cosAzimuth) {
    double x = cosTilt * sinZenith * cosAzimuth - sinTilt * cosZenith;
    z = sinTilt * sinZenith * cosAzimuth + cosTilt * cosZenith;
    if (array.element().maxAttenuationDb() > 0) {
      zenith = DEGREES_PER_RADIAN * FastMath.atan2(Math.sqrt(x * x + y * y), z);
      azimuth = DEGREES_PER_RADIAN * FastMath.atan2(y, x);
    }
    double cos = cosTilt * sinZenith - sinTilt * cosZenith * cosAzimuth;
    double sin = sinTilt * sinAzimuth;
    double length = Math.sqrt(cos * cos + sin * sin);
    // Along the array's own z axis q is not defined, and any angle will do.
    cos = length > 0 ? cos / length : 1;
    sin = length > 0 ? sin / length : 0;
    cosField = cosSlant * cos - sinSlant * sin;
    sinField = sinSlant * cos + cosSlant * sin;
  }

  /** The linear power gain of a port, whose elements share a power of 1. */
  public double gain() {
    return array.element().gain(zenith, azimuth)
        * array.vertical().gain(rowsInPort, z)
        * array.horizontal().gain(columnsInPort, y);
  }

  /** The part of a polarisation's unit field that lies along the zenith axis. */
  public double alongZenith(int polarisation) {
    return polarisation == 0 ? cosField : sinField;
  }

  /** The part that lies along the azimuth axis. */
  public double alongAzimuth(int polarisation) {
    return polarisation == 0 ? sinField : -cosField;
  }

  /** The phase of the ports at a place against those at place 0. */
  public double turnsAt(int place) {
    return y * placeY[place] + z * placeZ[place];
  }
}
