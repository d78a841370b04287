package org.cnoma.paper;

import org.cnoma.engine.Mode;
import org.cnoma.engine.Pairing;
import org.cnoma.engine.RelayControl;
import org.cnoma.input.Choices;

/**
 * One scheme of the paper: its mode, its relay control, its pairing, and the solver of its power
 * control.
 */
record Scheme(Mode mode, RelayControl control, Pairing pairing, Solver solver) {
  /** The paper's proposal in full duplex, which the baselines try to match. */
  static final Scheme OPTIMUM = of(Mode.FD, RelayControl.ADAPTIVE, Pairing.MEDIAN);

  /** The means of solving a pair. */
  enum Solver {
    CLOSED_FORM(Integer.MAX_VALUE, 1),
    NUMERICAL(500, 3_000),
    SCA(20, 400);

    /** The baselines are too slow for more trials than this. */
    final int mostTrials;

    /** The rough time for one pair, relative to the closed form. Only the progress bar uses it. */
    final int effort;

    Solver(int mostTrials, int effort) {
      this.mostTrials = mostTrials;
      this.effort = effort;
    }
  }

  static Scheme of(Mode mode, RelayControl control, Pairing pairing) {
    return new Scheme(mode, control, pairing, Solver.CLOSED_FORM);
  }

  static Scheme baseline(Solver solver) {
    return new Scheme(OPTIMUM.mode, OPTIMUM.control, OPTIMUM.pairing, solver);
  }

  boolean isBaseline() {
    return solver != Solver.CLOSED_FORM;
  }

  String modeName() {
    return Choices.spell(mode);
  }

  /** A baseline chooses the relay's power in its own way, so it goes by its solver's name. */
  String controlName() {
    return Choices.spell(isBaseline() ? solver : control);
  }

  /**
   * The pairing's name in the paper, which calls the best assignment between the stronger and the
   * weaker half "optimal".
   */
  String pairingName() {
    return pairing == Pairing.MEDIAN ? "optimal" : Choices.spell(pairing);
  }
}
