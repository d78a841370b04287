package org.cnoma.plugins.agent;

import java.util.Arrays;
import java.util.List;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Choices;
import org.cnoma.input.Words;

/**
 * How an agent wants to see a cell and to act on it.
 *
 * @param maxUsers the rows of its arrays; 0 for as many as the scenario needs
 */
public record AgentRequest(Level level, int maxUsers, List<UserFeature> features) {
  /** How much of a decision the agent makes. */
  public enum Level {
    WEIGHTS,
    PAIRS,
    GRANTS
  }

  /** Reads four lines: the version of the messages, the level, the rows and the features. */
  public static AgentRequest parse(String text) {
    String[] lines = text.split("\n", -1);
    requireVersion(lines[0]);
    String level = Words.oneOf(Choices.spellings(Level.class), lines[1], "action");
    return new AgentRequest(
        Choices.parse(level, Level.class).orElseThrow(),
        Integer.parseInt(lines[2]),
        Arrays.stream(lines[3].split(",", -1)).map(UserFeature::named).distinct().toList());
  }

  /** Whether its decisions may put several beams on an RB, as those of {@code cnoma-pf} do. */
  public boolean sharesRbs() {
    return level == Level.WEIGHTS;
  }

  /** Refuses a Python package whose messages are not those of this release. */
  public static void requireVersion(String version) {
    if (!version.equals(Integer.toString(Frame.VERSION))) {
      throw new BadInputException(
          "the Python package and the simulator are of different releases; install both from one");
    }
  }
}
