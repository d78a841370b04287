package org.cnoma.paper;

import static org.assertj.core.api.Assertions.assertThat;

import org.cnoma.engine.Mode;
import org.cnoma.engine.Pairing;
import org.cnoma.engine.RelayControl;
import org.cnoma.state.Seed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper leaves HD out of figures 3 to 5, on the ground that it behaves as FD does. */
class HalfDuplexClaimTest {
  private static double sumRate(Mode mode, Pairing pairing, int meanD2dDb, int powerDbm) {
    Setup setup = new Setup(20, 10, 0, meanD2dDb, 0, powerDbm, 30);
    Scheme scheme = Scheme.of(mode, RelayControl.ADAPTIVE, pairing);
    return new Experiment(4, setup, scheme, 1000, Seed.of(1, 1)).run().sumRate();
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 38, 46})
  void halfDuplexGainsFromPairingAndD2dButFallsBelowPlainNoma(int powerDbm) {
    assertThat(sumRate(Mode.HD, Pairing.MEDIAN, 6, powerDbm))
        .isGreaterThan(sumRate(Mode.HD, Pairing.STRONGEST_WEAKEST, 6, powerDbm))
        .isGreaterThan(sumRate(Mode.HD, Pairing.SAME_RANK, 6, powerDbm))
        .isGreaterThan(sumRate(Mode.HD, Pairing.RANDOM, 6, powerDbm))
        .isGreaterThan(sumRate(Mode.HD, Pairing.MEDIAN, 0, powerDbm))
        .isLessThan(sumRate(Mode.NOMA, Pairing.MEDIAN, 6, powerDbm));
  }
}
