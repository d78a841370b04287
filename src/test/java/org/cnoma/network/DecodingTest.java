package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cnoma.network.Cells.log2;

import java.util.Random;
import org.cnoma.engine.Mode;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Scheduler;
import org.cnoma.network.Violation.Cause;
import org.cnoma.network.Violation.Kind;
import org.cnoma.phy.Outcome;
import org.junit.jupiter.api.Test;

/** a = 100, b = 2, d = 3, s = 4, alpha = 0.8 and p = 0.5, with SINRs from the rate equations. */
class DecodingTest {
  private static Log run(Mode mode, double strongRate, double weakRate, String... settings) {
    Scheduler claims =
        (cell, grants) ->
            grants.pair(0, 1, mode, 0.8, 0.5).addRbs(0, 4).rates(strongRate, weakRate);
    return Log.of(Cells.of(ScriptedChannel.pair(100, 2, 3, 4), claims, settings), 1);
  }

  @Test
  void fullDuplexRelaySuffersItsOwnInterference() {
    Log log = run(Mode.FD, 2, 1);
    assertThat(log.to(0).get(0).sinr()).isCloseTo(20 / 3.0, within(1e-12));
    assertThat(log.to(1).get(0).sinr()).isCloseTo(1.5 + 1.6 / 1.4, within(1e-12));
    assertThat(log.blocks).extracting(Log.Sent::bits).containsExactly(1440L, 720L);
    assertThat(log.blocks.get(0).relayJoules()).isCloseTo(0.5e-3, within(1e-15));
    assertThat(log.breaches).isEmpty();
  }

  @Test
  void halfDuplexHasHalfTheTimeAndNoSelfInterference() {
    Log fits = run(Mode.HD, log2(21) / 2, 0.9);
    assertThat(fits.blocks).allMatch(block -> block.outcome() == Outcome.DECODED);
    assertThat(fits.blocks.get(0).relayJoules()).isCloseTo(0.25e-3, within(1e-15));
    Log tooHigh = run(Mode.HD, log2(21) / 2 + 1e-6, 0.94);
    assertThat(tooHigh.blocks).allMatch(block -> block.outcome() == Outcome.DECODING_FAILED);
  }

  @Test
  void rateThatTheChannelCannotCarryIsALostBlock() {
    Log log = run(Mode.FD, log2(1 + 20 / 3.0) + 1e-6, 1);
    assertThat(log.blocks).extracting(Log.Sent::bits).containsExactly(0L, 720L);
    assertThat(log.breaches)
        .containsExactly(new Log.Breach(0, 0, Kind.MIN_RATE, Cause.DECODING_FAILED, 0));
  }

  @Test
  void strongUserRelaysOnlyWhatItDecoded() {
    // SIC carries log2(1 + 80 / 23) = 2.16, so a claim of 2.2 fails there.
    Log log = run(Mode.FD, 1, 2.2);
    assertThat(log.blocks).allMatch(block -> block.outcome() == Outcome.SIC_FAILED);
    assertThat(log.to(1).get(0).sinr()).isCloseTo(1.6 / 1.4, within(1e-12));
    assertThat(log.blocks.get(0).relayJoules()).isZero();
    assertThat(log.breaches).extracting(Log.Breach::cause).containsOnly(Cause.SIC_FAILED);
  }

  @Test
  void residualOfSicCountsAsInterference() {
    Log log = run(Mode.FD, 1, 1, "radio.sic_residual=0.1");
    assertThat(log.to(0).get(0).sinr()).isCloseTo(20 / (3 + 8.0), within(1e-12));
  }

  @Test
  void blockIsDecodedOnTheMeanLogarithmAndNotOnTheMeanGain() {
    double[] snr = {1, 3, 15, 255};
    for (double rate : new double[] {3.75, 3.76}) {
      Network cell =
          Cells.of(
              new ScriptedChannel(4, (tti, ue, band) -> snr[band], 0, 0),
              (state, grants) -> grants.serve(0).addRbs(0, 4).rates(rate, 0));
      assertThat(Log.of(cell, 1).bits()).isEqualTo(rate == 3.75 ? 2700 : 0);
    }
  }

  @Test
  void fractionsOfABitAddUp() {
    Network cell =
        Cells.of(
            ScriptedChannel.pair(10, 1, 0, 0), (state, grants) -> grants.serve(0).addRbs(0, 1));
    assertThat(Log.of(cell, 1000).bits()).isEqualTo((long) (1000 * 180 * log2(11)));
  }

  @Test
  void fittedAlphaGivesTheWeakUserExactlyItsRateOnUnequalRbs() {
    Random random = new Random(1);
    ScriptedChannel.Snr wild =
        (tti, ue, band) -> Math.pow(10, 7 * random.nextDouble() - (ue == 0 ? 1 : 3));
    Scheduler fits =
        (cell, grants) -> {
          Mode mode = cell.tti() % 2 == 0 ? Mode.FD : Mode.HD;
          Grant grant = grants.pair(0, 1, mode, cell.tti() % 3 / 2.0, 0.2).addRbs(0, 4);
          if (!grant.fitAlpha(1.5)) {
            assertThat(grant.power(mode, 1, 0.2).weakRate()).isLessThan(1.5);
            grant.cancel();
          }
        };
    Log log = Log.of(Cells.of(new ScriptedChannel(4, wild, 2, 1), fits), 2000);
    assertThat(log.to(1))
        .hasSizeGreaterThan(1000)
        .allMatch(block -> Math.abs(block.rate() - 1.5) < 1e-8);
    // Where SIC is not the limit, the true channel leaves the weak user nothing to spare.
    assertThat(log.to(1))
        .filteredOn(
            block ->
                Math.abs(block.sinr() / (block.tti() % 2 == 0 ? Math.sqrt(8) - 1 : 7) - 1) < 1e-8)
        .hasSizeGreaterThan(500);
    assertThat(log.blocks).noneMatch(block -> block.outcome() == Outcome.SIC_FAILED);
    assertThat(log.blocks).noneMatch(block -> block.outcome() == Outcome.DECODING_FAILED);
  }

  @Test
  void relayPowerIsSpreadOverTheGrantInPhysicalChannels() {
    ScriptedChannel spreading =
        new ScriptedChannel(1, (tti, ue, band) -> ue == 0 ? 100 : 2, 12, 16) {
          @Override
          public boolean spreadsRelayPower() {
            return true;
          }
        };
    Scheduler pairs =
        (cell, grants) -> {
          assertThat(cell.d2dGain(0, 1, 4)).isEqualTo(3);
          assertThat(cell.selfInterference(0, 4)).isEqualTo(4);
          grants.pair(0, 1, Mode.FD, 0.8, 0.5).addRbs(0, 4);
        };
    Log log = Log.of(Cells.of(spreading, pairs), 1);
    assertThat(log.to(0).get(0).rate()).isCloseTo(log2(1 + 20 / 3.0), within(1e-12));
    assertThat(log.to(1).get(0).sinr()).isCloseTo(1.5 + 1.6 / 1.4, within(1e-12));
  }
}
