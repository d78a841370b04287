package org.cnoma.cli.options;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --set} option, as a picocli mixin. */
public final class Overrides {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Change one setting, as in radio.bs_power=30dBm. The value null removes a key. 'cnoma settings' lists the keys.")
  private List<String> assignments = new ArrayList<>();

  /** The {@code key.path=value} texts, in the order given. */
  public List<String> list() {
    return List.copyOf(assignments);
  }
}
