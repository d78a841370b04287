package org.cnoma.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;

/** The Python files that a newcomer starts from. */
public final class PythonTemplate {
  private static final String SUFFIX = ".py";

  /** A script hides the module of its own name, and the templates need these. */
  private static final Set<String> TAKEN =
      Set.of("cnoma", "gymnasium", "json", "numpy", "random", "re", "types", "typing");

  private static final String PROGRAM =
      """
      \"""Gives the whole TTI to the user whose rate is highest for its average.

      It needs no library. docs/scheduler-protocol.md describes the requests and the answers.
      \"""

      import json
      import sys
      from typing import Any


      def schedule(cell: dict[str, Any]) -> list[dict[str, Any]]:
          users = cell["users"]
          # Change this line first: the rate alone, for one, gives the highest throughput.
          priorities = [user["rate_alone"] / max(user["average_bps"], 1) for user in users]
          best = priorities.index(max(priorities))
          # For two users on the same RBs, add "weak", "mode", "alpha" and "relay_power_w".
          return [{"user": best, "rbs": list(range(cell["resource_blocks"]))}]


      for line in sys.stdin:
          request = json.loads(line)
          print(json.dumps({"id": request["id"], "grants": schedule(request)}), flush=True)
      """;

  private static final String POLICY =
      """
      \"""Gives each user the weight of proportional fairness, and leaves the rest to the engine.

      It needs the Python package cnoma. docs/python.md describes the observations and actions.
      \"""

      import numpy as np

      import cnoma


      def policy(observation: cnoma.Array, info: cnoma.Info) -> cnoma.Array:
          # Change this line first. For a trained model: model.predict(observation)[0].
          return np.asarray(1 / np.maximum(info["average_bps"], 1))


      # Give the action, features and max_users of the environment that the policy was trained in.
      cnoma.serve_policy(policy, action="weights")
      """;

  private PythonTemplate() {}

  /** Whether a name that the user gave is that of a Python file. */
  public static boolean isNamedBy(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(SUFFIX);
  }

  /** Writes a new file: a policy for the Python package, or a program that needs no library. */
  public static Path write(String name, boolean policy) throws IOException {
    Path file = Path.of(isNamedBy(name) ? name : name + SUFFIX);
    String fileName = String.valueOf(file.getFileName());
    String module = fileName.substring(0, fileName.length() - SUFFIX.length());
    if (module.isEmpty() || module.endsWith(".java") || TAKEN.contains(module)) {
      throw new BadInputException(
          Words.quote(module)
              + " cannot name the script; take a name that no Python module has, such as"
              + " my_scheduler");
    }
    return SchedulerTemplate.create(file, policy ? POLICY : PROGRAM);
  }
}
