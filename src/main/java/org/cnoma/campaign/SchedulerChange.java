package org.cnoma.campaign;

import java.util.Optional;
import org.cnoma.input.Internal;
import org.cnoma.scenario.Scenario;
import org.cnoma.trace.format.Manifest;

/** A built-in scheduler has another revision now than when a stored run began. */
@Internal
public record SchedulerChange(String scheduler, int before, int now) {
  /** The change between a stored run and its scenario as this release reads it, if there is one. */
  public static Optional<SchedulerChange> of(Manifest begun, Scenario scenario) {
    return of(begun, scenario.schedulerRevision());
  }

  /** The change between a stored run and the scheduler's present revision, if there is one. */
  public static Optional<SchedulerChange> of(Manifest begun, int now) {
    return begun.schedulerRevision() == now
        ? Optional.empty()
        : Optional.of(new SchedulerChange(begun.scheduler(), begun.schedulerRevision(), now));
  }

  /** Describes the change in words that follow "scheduler". {@code job} is such as "this run". */
  public String since(String job) {
    return (scheduler + " has " + (now > before ? "improved" : "changed") + " since " + job)
        + (" began, from revision " + before + " to " + now);
  }

  String fromTti(long tti) {
    return ("Scheduler "
            + since("this run")
            + ". Revision "
            + now
            + " decides from TTI "
            + tti
            + " on")
        + (tti > 0
            ? ", so the results mix both. For those of one revision, start a new run."
            : ".");
  }
}
