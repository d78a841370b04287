package org.cnoma.cli.serve;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.cnoma.engine.Mode;
import org.cnoma.engine.PairProblem;
import org.cnoma.engine.PairSolution;
import org.cnoma.engine.PowerControl;
import org.cnoma.engine.RelayControl;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Choices;
import org.cnoma.input.Words;
import org.cnoma.plugins.agent.Frame;

/**
 * Solves a batch of pairs for the Python class {@code Engine}. A request holds the mode and the
 * relay control as two texts of 16 bytes, the index of its first pair for error messages, and ten
 * doubles for each pair. The reply holds six doubles for each pair.
 */
final class PairBatch {
  private static final int NAME_BYTES = 16;
  private static final int INPUTS = 10;
  private static final int OUTPUTS = 6;

  private PairBatch() {}

  static void solve(Frame request, Frame reply) {
    ByteBuffer in = request.body();
    long pair = -1;
    try {
      PowerControl control =
          new PowerControl(
              choice(in, Mode.class, "mode"), choice(in, RelayControl.class, "relay_control"));
      long first = in.getLong();
      int pairs = in.remaining() / (INPUTS * Double.BYTES);
      ByteBuffer out = reply.start(Frame.REPLY, pairs * OUTPUTS * Double.BYTES);
      PairProblem problem = new PairProblem();
      PairSolution solution = new PairSolution();
      for (pair = first; pair < first + pairs; pair++) {
        problem
            .gains(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble())
            .relayBudget(in.getDouble())
            .minRates(in.getDouble(), in.getDouble())
            .weights(in.getDouble(), in.getDouble())
            .sicResidual(in.getDouble());
        control.solve(problem, solution);
        out.putDouble(solution.feasible() ? 1 : 0).putDouble(code(solution.mode()));
        out.putDouble(solution.alpha()).putDouble(solution.relayPower());
        out.putDouble(solution.rateStrong()).putDouble(solution.rateWeak());
      }
    } catch (IllegalArgumentException | BadInputException e) {
      reply.text(Frame.REFUSAL, (pair < 0 ? "" : "pair " + pair + ": ") + e.getMessage());
    }
  }

  private static <E extends Enum<E>> E choice(ByteBuffer in, Class<E> type, String what) {
    byte[] name = new byte[NAME_BYTES];
    in.get(name);
    String typed = new String(name, StandardCharsets.UTF_8).trim();
    return Choices.parse(Words.oneOf(Choices.spellings(type), typed, what), type).orElseThrow();
  }

  private static int code(Mode mode) {
    return switch (mode) {
      case HD -> 1;
      case FD -> 2;
      default -> 0;
    };
  }
}
