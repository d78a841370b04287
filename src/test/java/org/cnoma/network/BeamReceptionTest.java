package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cnoma.network.ArrayCells.adjoint;
import static org.cnoma.network.ArrayCells.power;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.cnoma.channel.SpatialChannel;
import org.cnoma.engine.Mode;
import org.cnoma.mac.Antennas;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.phy.Outcome;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Three cells send random precoders on random RBs, with layers, pairs and relays. Every decoded
 * SINR is worked out again here, RB by RB, with plain complex matrices.
 */
class BeamReceptionTest {
  private static final int RBS = 7;
  private static final int SUBBAND_RBS = 3;
  private static final int BS_PORTS = 8;

  /**
   * A beam as the scheduler made it. Its precoders are by sub-band, with a column for each layer.
   */
  private record Made(int cell, List<Integer> rbs, List<FieldMatrix<Complex>> precoders) {
    int layers() {
      return precoders.get(0).getColumnDimension();
    }
  }

  /** The same beam as it was sent. A lone user is both its strong and its weak one. */
  private record Sent(
      Made made,
      int strong,
      int weak,
      Mode mode,
      double alpha,
      double wattsPerRb,
      boolean relayed,
      double strongSinr,
      double weakSinr) {}

  /**
   * What one layer's filter gives: the SINR, and the noise's share after the filter and on a port.
   */
  private record Heard(double sinr, double filterShare, double portShare) {}

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Made> made = new ArrayList<>();
  private final List<Sent> sent = new ArrayList<>();
  private Network network;
  private boolean mmse;

  /** The strongest noise and interference that the present beam's users have met. */
  private double strongest;

  @ParameterizedTest
  @CsvSource({"1, mmse", "2, mmse", "4, mmse", "3, mmse", "3, maximum-ratio"})
  void everySinrIsThatOfPlainMatrixAlgebra(int uePorts, String receiver) {
    mmse = receiver.equals("mmse");
    network =
        ArrayCells.of(
            ArrayCells.sharing(this::schedule),
            "users.count=18",
            "radio.resource_blocks=" + RBS,
            "radio.bs_power=20dBm",
            "layout.sectors=3",
            "layout.radius=120m",
            "channel.model=umi",
            "fading.model=clustered",
            "fading.subband_rbs=" + SUBBAND_RBS,
            "interference.model=exact",
            "arrays.bs_ports=" + BS_PORTS,
            "arrays.ue_ports=" + uePorts,
            "mimo.receiver=" + receiver);
    network.traces().deliveries().subscribe(this::record);
    Set<Mode> relayedIn = new HashSet<>();
    for (int tti = 1; tti <= 8; tti++) {
      made.clear();
      sent.clear();
      network.runUntil(tti);
      assertThat(sent).hasSameSizeAs(made).hasSizeGreaterThan(6).allSatisfy(this::check);
      sent.stream().filter(Sent::relayed).forEach(beam -> relayedIn.add(beam.mode));
    }
    assertThat(relayedIn).contains(Mode.HD, Mode.FD);
  }

  private void schedule(CellState cell, Grants grants) {
    Antennas antennas = cell.antennas().orElseThrow();
    for (int user = 0, beams = 0; user < cell.users() && beams < 4; user++, beams++) {
      boolean pair = user + 1 < cell.users() && random.nextInt(3) > 0;
      int mostLayers = Math.min(antennas.uePorts(), beams == 0 ? 4 : beams == 1 ? 2 : 1);
      int layers = pair ? 1 : mostLayers - random.nextInt(Math.min(2, mostLayers));
      Mode mode = List.of(Mode.NOMA, Mode.HD, Mode.FD).get(random.nextInt(3));
      Grant grant =
          pair
              ? grants.pair(user, ++user, mode, 0.8, mode == Mode.NOMA ? 0 : 0.01).rates(0.02, 0.02)
              : grants.serve(user).layers(layers).rates(0.02, 0);
      List<Integer> rbs =
          new ArrayList<>(
              IntStream.range(0, RBS)
                  .filter(rb -> rb == 4 || random.nextBoolean())
                  .boxed()
                  .toList());
      // A scheduler may list its RBs in any order.
      Collections.rotate(rbs, user);
      if (beams % 2 == 1) {
        Collections.reverse(rbs);
      }
      rbs.forEach(grant::addRb);
      made.add(
          new Made(
              cell.cell(),
              rbs,
              IntStream.range(0, antennas.subbands())
                  .mapToObj(subband -> precode(grant, subband, layers))
                  .toList()));
    }
  }

  private FieldMatrix<Complex> precode(Grant grant, int subband, int layers) {
    FieldMatrix<Complex> precoders = ArrayCells.zeros(BS_PORTS, layers);
    for (int layer = 0; layer < layers; layer++) {
      double[] real = random.doubles(BS_PORTS, -1, 1).toArray();
      double[] imaginary = random.doubles(BS_PORTS, -1, 1).toArray();
      grant.precoder(layer, subband, real, imaginary);
      for (int port = 0; port < BS_PORTS; port++) {
        precoders.setEntry(port, layer, new Complex(real[port], imaginary[port]));
      }
    }
    return precoders;
  }

  private void record(Delivery grant) {
    Delivery.Block weak = grant.paired() ? grant.weak() : grant.strong();
    sent.add(
        new Sent(
            made.get(sent.size()),
            grant.strong().user().index(),
            weak.user().index(),
            grant.mode(),
            grant.paired() ? grant.alpha() : 1,
            grant.relayPowerWatts() / grant.rbCount(),
            grant.relayJoules() > 0,
            grant.strong().outcome() == Outcome.SIC_FAILED ? Double.NaN : grant.strong().sinr(),
            weak.sinr()));
  }

  private void check(Sent beam) {
    List<Double> weak = new ArrayList<>();
    List<Double> strong = new ArrayList<>();
    double beta = 1 - beam.alpha;
    strongest = 0;
    for (int half = 0; half < (beam.mode == Mode.HD ? 1 : 2); half++) {
      for (int rb : beam.made.rbs) {
        for (int layer = 0; layer < beam.made.layers(); layer++) {
          double b = hear(beam, beam.weak, layer, rb, half).sinr;
          double share =
              hear(beam, beam.weak, layer, rb, beam.mode == Mode.HD ? 1 : half).portShare;
          double relayed =
              beam.relayed ? beam.wattsPerRb * d2dGain(beam.strong, beam.weak, rb) * share : 0;
          weak.add(relayed + beam.alpha * b / (beta * b + 1));
          Heard a = hear(beam, beam.strong, layer, rb, half);
          double itself =
              beam.mode == Mode.FD
                  ? beam.wattsPerRb * network.channel().selfInterference(beam.strong)
                  : 0;
          strong.add(beta * a.sinr / (1 + itself * a.filterShare));
        }
      }
    }
    // A covariance in single precision is off by 2^-23 of its size, and a filter may null all of it
    // but the noise, which is 1.
    Percentage rounding = withinPercentage(100 * (1e-4 + 0x1p-23 * strongest));
    assertThat(beam.weakSinr).isCloseTo(effective(weak), rounding);
    if (beam.strong != beam.weak && !Double.isNaN(beam.strongSinr)) {
      assertThat(beam.strongSinr).isCloseTo(effective(strong), rounding);
    }
  }

  private static double effective(List<Double> sinrs) {
    return Math.expm1(sinrs.stream().mapToDouble(Math::log1p).average().orElseThrow());
  }

  private Heard hear(Sent beam, int userIndex, int layer, int rb, int half) {
    FieldMatrix<Complex> wanted = arriving(beam.made, userIndex, layer, rb);
    int ports = wanted.getRowDimension();
    FieldMatrix<Complex> covariance = ArrayCells.identity(ports, 1);
    for (Sent other : sent) {
      if (!other.made.rbs.contains(rb)) {
        continue;
      }
      boolean own = other.equals(beam);
      boolean pauses = other.mode == Mode.HD && half == 1;
      for (int itsLayer = 0; !pauses && itsLayer < other.made.layers(); itsLayer++) {
        if (!own || itsLayer != layer) {
          FieldMatrix<Complex> vector = arriving(other.made, userIndex, itsLayer, rb);
          covariance = covariance.add(vector.multiply(adjoint(vector)));
        }
      }
      if (!own && (other.mode == Mode.FD || (pauses && other.relayed))) {
        covariance =
            covariance.add(
                ArrayCells.identity(
                    ports, other.wattsPerRb * d2dGain(other.strong, userIndex, rb)));
      }
    }
    strongest = Math.max(strongest, covariance.getTrace().getReal());
    FieldMatrix<Complex> filter = mmse ? ArrayCells.inverse(covariance).multiply(wanted) : wanted;
    double passed = adjoint(filter).multiply(covariance).multiply(filter).getEntry(0, 0).getReal();
    return new Heard(
        power(adjoint(filter).multiply(wanted)) / passed,
        power(filter) / passed,
        ports / covariance.getTrace().getReal());
  }

  private FieldMatrix<Complex> arriving(Made beam, int userIndex, int layer, int rb) {
    SpatialChannel spatial = network.channel().spatial().orElseThrow();
    int link =
        IntStream.range(0, spatial.links())
            .filter(i -> spatial.cell(userIndex, i) == beam.cell)
            .findFirst()
            .orElseThrow();
    int sharers =
        made.stream()
            .filter(other -> other.cell == beam.cell && other.rbs.contains(rb))
            .mapToInt(Made::layers)
            .sum();
    FieldMatrix<Complex> precoder = beam.precoders.get(rb / SUBBAND_RBS).getColumnMatrix(layer);
    return ArrayCells.channel(network, userIndex, link, rb / SUBBAND_RBS)
        .multiply(precoder)
        .scalarMultiply(new Complex(1 / Math.sqrt(sharers * power(precoder))));
  }

  private double d2dGain(int from, int to, int rb) {
    double[] gain = new double[1];
    network.channel().d2dGainOnBands(from, to, new int[] {rb}, 1, gain);
    return gain[0];
  }
}
