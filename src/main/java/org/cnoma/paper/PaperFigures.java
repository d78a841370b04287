package org.cnoma.paper;

import static org.cnoma.analysis.plot.Series.Stroke.DASHED;
import static org.cnoma.analysis.plot.Series.Stroke.NONE;
import static org.cnoma.analysis.plot.Series.Stroke.SOLID;
import static org.cnoma.engine.RelayControl.ADAPTIVE;
import static org.cnoma.engine.RelayControl.ALWAYS_RELAY;
import static org.cnoma.engine.RelayControl.FIXED;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cnoma.engine.Mode;
import org.cnoma.engine.Pairing;
import org.cnoma.engine.RelayControl;
import org.cnoma.paper.Figure.Curve;
import org.cnoma.paper.Figure.Variable;
import org.cnoma.paper.Scheme.Solver;

/** Figures 3 to 8 of the paper. docs/validation.md says which of these values are assumed. */
final class PaperFigures {
  private PaperFigures() {}

  static List<Figure> all() {
    return List.of(
        selfInterference(), pairings(), d2dGains(), modesByBsPower(), modesByRelayBudget(), time());
  }

  private static Figure selfInterference() {
    Scheme alwaysRelay = Scheme.of(Mode.FD, ALWAYS_RELAY, Pairing.MEDIAN);
    List<Curve> curves = new ArrayList<>();
    int hue = 0;
    for (int weak : new int[] {3, 0}) {
      for (int d2d : new int[] {12, 3}) {
        List<Setup> setups = sweep(-10, 20, 5, si -> new Setup(2, 12, weak, d2d, si, 42, 30));
        String means = "(" + d2d + ", " + weak + ") ";
        curves.add(new Curve(means + "closed form", hue, SOLID, Scheme.OPTIMUM, setups));
        curves.add(new Curve(means + "always-relay", hue, DASHED, alwaysRelay, setups));
        curves.add(
            new Curve(means + "numerical", hue, NONE, Scheme.baseline(Solver.NUMERICAL), setups));
        hue++;
      }
    }
    return new Figure(
        3,
        "One full-duplex pair: the closed form, the paper's rule and a numerical optimiser",
        Variable.SELF_INTERFERENCE,
        curves,
        List.of(
            "In brackets: (λ_{d}, λ_{w}) in dB. λ_{s} = 12 dB, P_{BS} = 42 dBm, relay budget 30 dBm.",
            "Lower panel: the shortfall from the closed form on the same draws."));
  }

  private static Figure pairings() {
    List<Setup> setups = bsPowers(power -> new Setup(20, 10, 0, 6, 0, power, 30));
    List<Pairing> pairings =
        List.of(Pairing.MEDIAN, Pairing.STRONGEST_WEAKEST, Pairing.SAME_RANK, Pairing.RANDOM);
    List<Curve> curves = new ArrayList<>();
    for (Mode mode : List.of(Mode.FD, Mode.NOMA)) {
      for (Pairing pairing : pairings) {
        Scheme scheme = Scheme.of(mode, ADAPTIVE, pairing);
        String label = (mode == Mode.FD ? "C-NOMA, " : "NOMA, ") + scheme.pairingName();
        int hue = pairings.indexOf(pairing);
        curves.add(new Curve(label, hue, mode == Mode.FD ? SOLID : DASHED, scheme, setups));
      }
    }
    return new Figure(
        4,
        "Full-duplex C-NOMA and NOMA under four ways of pairing",
        Variable.BS_POWER,
        curves,
        List.of(
            "20 users, λ_{s} = 10 dB, λ_{w} = λ_{SI} = 0 dB, λ_{d} = 6 dB, relay budget 30 dBm."));
  }

  private static Figure d2dGains() {
    List<Curve> curves = new ArrayList<>();
    for (int users : new int[] {40, 20}) {
      for (int hue = 0; hue < 3; hue++) {
        int d2d = 12 - 6 * hue;
        curves.add(
            new Curve(
                users + " users, λ_{d} = " + d2d + " dB",
                hue,
                users == 40 ? SOLID : DASHED,
                Scheme.OPTIMUM,
                bsPowers(power -> new Setup(users, 10, 6, d2d, 6, power, 30))));
      }
    }
    return new Figure(
        5,
        "Full-duplex C-NOMA for two numbers of users and three mean D2D gains",
        Variable.BS_POWER,
        curves,
        List.of("λ_{s} = 10 dB, λ_{w} = λ_{SI} = 6 dB, relay budget 30 dBm."));
  }

  private static Figure modesByBsPower() {
    return new Figure(
        6,
        "Relaying modes with adaptive and fixed relay power, by the base station's power",
        Variable.BS_POWER,
        modes(bsPowers(power -> new Setup(20, 10, 6, 6, 6, power, 30))),
        List.of("20 users, λ_{s} = 10 dB, λ_{w} = λ_{d} = λ_{SI} = 6 dB, relay budget 30 dBm."));
  }

  private static Figure modesByRelayBudget() {
    return new Figure(
        7,
        "Relaying modes with adaptive and fixed relay power, by the relay's budget",
        Variable.RELAY_BUDGET,
        modes(sweep(10, 50, 5, budget -> new Setup(20, 10, 6, 6, 0, 42, budget))),
        List.of("20 users, λ_{s} = 10 dB, λ_{w} = λ_{d} = 6 dB, λ_{SI} = 0 dB, P_{BS} = 42 dBm."));
  }

  private static Figure time() {
    List<Setup> setups = sweep(10, 100, 10, users -> new Setup(users, 10, 0, 6, 0, 42, 30));
    return new Figure(
        8,
        "The time of one decision: the closed form and successive convex approximation",
        Variable.USERS,
        List.of(new Curve("SCA", 1, DASHED, Scheme.baseline(Solver.SCA), setups)),
        List.of(
            "Full duplex, λ_{s} = 10 dB, λ_{w} = λ_{SI} = 0 dB, λ_{d} = 6 dB, P_{BS} = 42 dBm,",
            "relay budget 30 dBm. Times are CPU times of one thread.",
            "Lower panel: SCA's sum rate over the closed form's on the same draws."));
  }

  private static List<Curve> modes(List<Setup> setups) {
    List<Mode> modes = List.of(Mode.FD, Mode.HD, Mode.HYBRID);
    List<Curve> curves = new ArrayList<>();
    for (RelayControl control : List.of(ADAPTIVE, FIXED)) {
      for (Mode mode : modes) {
        Scheme scheme = Scheme.of(mode, control, Pairing.MEDIAN);
        String label = (mode == Mode.HYBRID ? "Hybrid" : mode.name()) + ", " + scheme.controlName();
        int hue = modes.indexOf(mode);
        curves.add(new Curve(label, hue, control == ADAPTIVE ? SOLID : DASHED, scheme, setups));
      }
    }
    return curves;
  }

  private static List<Setup> bsPowers(IntFunction<Setup> setup) {
    return sweep(30, 46, 2, setup);
  }

  private static List<Setup> sweep(int first, int last, int step, IntFunction<Setup> setup) {
    return IntStream.iterate(first, x -> x <= last, x -> x + step).mapToObj(setup).toList();
  }
}
