package org.cnoma.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cnoma.engine.Mode;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Scheduler;
import org.cnoma.mac.SchedulerException;
import org.cnoma.phy.Role;
import org.junit.jupiter.api.Test;

class GrantRulesTest {
  private static void assertIllegal(Scheduler scheduler, String rule, String... settings) {
    Scheduler late =
        (cell, grants) -> {
          if (cell.tti() == 3) {
            scheduler.schedule(cell, grants);
          }
        };
    Network network = Cells.of(ScriptedChannel.pair(100, 2, 3, 4), late, settings);
    assertThatThrownBy(() -> network.runUntil(5))
        .isInstanceOf(SchedulerException.class)
        .hasMessageContainingAll("scheduler of the caller", "TTI 3", rule);
  }

  @Test
  void userAndRbAreEachInOneGrant() {
    assertIllegal(
        (cell, grants) -> {
          grants.serve(0).addRb(0);
          grants.serve(0).addRb(1);
        },
        "UE 0 is in two grants");
    assertIllegal(
        (cell, grants) -> {
          grants.serve(0).addRbs(0, 2);
          grants.serve(1).addRb(1);
        },
        "RB 1 is granted twice");
    assertIllegal((cell, grants) -> grants.serve(0).addRb(2).addRb(2), "RB 2 is granted twice");
    assertIllegal((cell, grants) -> grants.pair(1, 1, Mode.FD, 0.5, 0), "paired with itself");
  }

  @Test
  void valuesStayInTheirRanges() {
    assertIllegal((cell, grants) -> grants.serve(2), "user 2 is not one of 0 to 1");
    assertIllegal((cell, grants) -> grants.serve(0).addRbs(2, 3), "RB 4 is not one of 0 to 3");
    assertIllegal((cell, grants) -> grants.pair(0, 1, Mode.FD, Double.NaN, 0), "alpha");
    assertIllegal((cell, grants) -> grants.pair(0, 1, Mode.FD, 0.5, 1.01), "outside its budget");
    assertIllegal((cell, grants) -> grants.pair(0, 1, Mode.NOMA, 0.5, 0.1), "outside its budget");
    assertIllegal((cell, grants) -> grants.pair(0, 1, Mode.HYBRID, 0.5, 0), "not HYBRID");
    assertIllegal((cell, grants) -> grants.serve(0).rates(-1, 0), "a rate of UE 0 is -1");
    assertIllegal((cell, grants) -> grants.serve(0).rates(1, 1), "no weak user");
  }

  @Test
  void relayCannotExceedItsAbility() {
    assertIllegal(
        (cell, grants) -> grants.pair(0, 1, Mode.FD, 0.5, 1),
        "relay ability HD",
        "radio.relay_ability=hd");
  }

  @Test
  void cancelledGrantFreesItsUserAndRbs() {
    Scheduler tries =
        (cell, grants) -> {
          Grant trial = grants.serve(0).addRbs(0, 4);
          grants.pair(0, 1, Mode.NOMA, 0.9, 0).addRbs(0, 4);
          trial.cancel();
        };
    Log log = Log.of(Cells.of(ScriptedChannel.pair(100, 2, 0, 0), tries), 1);
    assertThat(log.blocks).extracting(Log.Sent::role).containsExactly(Role.STRONG, Role.WEAK);
  }
}
