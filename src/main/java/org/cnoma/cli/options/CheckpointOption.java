package org.cnoma.cli.options;

import java.time.Duration;
import org.cnoma.campaign.Run;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Words;
import org.cnoma.settings.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --checkpoint-every}, as a picocli mixin. */
public final class CheckpointOption {
  @Option(
      names = "--checkpoint-every",
      paramLabel = "TIME",
      description = "The wall time between a run's checkpoints, or 'off'. Default: 30s.")
  private @Nullable String period;

  private boolean restartAllowed;

  public boolean given() {
    return period != null;
  }

  /** Lets the runner start a run again if it cannot go on from a checkpoint. */
  public void allowRestart() {
    restartAllowed = true;
  }

  public boolean restartAllowed() {
    return restartAllowed;
  }

  /** A runner that writes checkpoints as often as the option says. */
  public Run runner() {
    return restartAllowed ? withPeriod().allowRestart() : withPeriod();
  }

  private Run withPeriod() {
    String text = period;
    if (text == null) {
      return new Run();
    }
    if (text.equalsIgnoreCase("off")) {
      return new Run().withoutCheckpoints();
    }
    return Quantity.nanoseconds(text)
        .filter(nanos -> nanos > 0)
        .map(nanos -> new Run().checkpointEvery(Duration.ofNanos(nanos)))
        .orElseThrow(
            () ->
                new BadInputException(
                    "--checkpoint-every: found "
                        + Words.quote(text)
                        + "; allowed: a time above 0 with its unit, such as 30s or 5min, or off"));
  }
}
