package org.cnoma.mac;

/**
 * What a base station with an array knows of its users' channels. Users and RBs are numbered as in
 * {@link CellState}.
 *
 * <p>A user's channel on a sub-band is a matrix H, with a row for each of its ports and a column
 * for each of the base station's. It comes from the latest report, and is whitened against the
 * noise and the other cells' interference. So for a precoder w of unit length, |H w|² is the SINR
 * of a lone layer at full power, before the safety margin.
 */
public interface Antennas {
  int bsPorts();

  int uePorts();

  /** The most layers on one RB, over all of its grants and retransmissions. */
  int maxLayers();

  /** The most {@linkplain Grant#layers layers} of one grant. */
  int maxUserLayers();

  /** The layers that retransmissions have on an RB; 0 unless {@link Scheduler#sharesRbs}. */
  int layersInUse(int rb);

  int subbands();

  /** The sub-band in which an RB lies. The RBs of a sub-band share their matrices and precoders. */
  int subband(int rb);

  /** The real part of an entry of a user's H. */
  double real(int user, int subband, int uePort, int bsPort);

  /** The imaginary part of that entry. */
  double imaginary(int user, int subband, int uePort, int bsPort);
}
