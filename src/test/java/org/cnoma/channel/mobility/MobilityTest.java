package org.cnoma.channel.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cnoma.Shared;
import org.cnoma.channel.Placement;
import org.cnoma.channel.physical.Rig;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MobilityTest {
  private static final String START = "$node_(0) set X_ 0\n$node_(0) set Y_ 20\n";

  @TempDir Path folder;

  @Test
  void aListedUserKeepsItsVelocity() {
    Rig rig =
        new Rig(
            "free-space",
            "users: {positions: [[100, 0]]}\nmobility: {model: constant-velocity, speed: 72km/h, direction: 90deg}",
            1);
    Placement place = rig.advance(30_001).place(0);
    assertThat(place.xMetres()).isCloseTo(100, within(1e-6));
    assertThat(place.yMetres()).isCloseTo(600, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"constant-velocity", "random-waypoint"})
  void droppedUsersStayInTheirRingAndKeepTheirSpeed(String model) {
    Rig rig =
        new Rig(
                "free-space",
                "layout: {radius: 100m, min_distance: 20m}\nmobility: {model: "
                    + model
                    + ", speed: 10m/s}",
                20)
            .advance(1);
    List<Double> steps = new ArrayList<>();
    for (int period = 0; period < 600; period++) {
      Placement before = rig.place(period % 20);
      Placement after = rig.advance(100).place(period % 20);
      steps.add(Math.hypot(after.xMetres() - before.xMetres(), after.yMetres() - before.yMetres()));
      assertThat(Math.hypot(after.xMetres(), after.yMetres())).isBetween(20.0, 100.0);
    }
    assertThat(steps)
        .allMatch(step -> step < 1 + 1e-9)
        .filteredOn(step -> step > 1 - 1e-9)
        .hasSizeGreaterThan(570);
  }

  @Test
  void underWrapAroundUsersComeBackInFromTheOtherSide() {
    Rig rig =
        new Rig(
            "free-space",
            "layout: {sites: 1, site_distance: 200m, wrap_around: true}\nusers: {positions: [[30, 0]]}\nmobility: {model: constant-velocity, speed: 50m/s, direction: 90deg}",
            1);
    assertThat(rig.advance(3001).place(0).yMetres()).isCloseTo(150 - 200, within(1e-6));
  }

  @Test
  void aWaypointUserRestsForItsPauses() {
    Rig rig =
        new Rig(
            "free-space",
            "layout: {radius: 100m, min_distance: 0m}\nmobility: {model: random-waypoint, speed: 10m/s, pause: 9s, update_period: 200ms}",
            1);
    int resting = 0;
    for (int period = 0; period < 20_000; period++) {
      double x = rig.place(0).xMetres();
      resting += rig.advance(200).place(0).xMetres() == x ? 1 : 0;
    }
    double legSeconds =
        128 * 100 / (45 * Math.PI) / 10; // The mean distance between two points of a disc.
    assertThat(resting / 20_000.0).isCloseTo((9 - 0.2) / (9 + legSeconds), within(0.03));
  }

  @Test
  void aNodeSetsOutAnewFromWhereverItIsAndStopsAtItsDestination() throws IOException {
    Rig rig =
        following(
            """
            # The commands need not be in order.
            $ns_ at 3.0 "$node_(7) setdest 20 50 15"
            $node_(7) set X_ 0
            $node_(7) set Y_ 20
            $node_(7) set Z_ 0
            $god_ set-dist 0 1 2
            $ns_ at 1.0 "$node_(7) setdest 100 20 10"
            $ns_ at 8 "$node_(7) set X_ 300"
            $node_(2) set X_ 5
            $node_(2) set Y_ 6
            """,
            2);
    double[][] expected = {
      {0, 20}, {0, 20}, {10, 20}, {20, 20}, {20, 35}, {20, 50}, {20, 50}, {20, 50}, {300, 50}
    };
    rig.advance(1);
    for (double[] place : expected) {
      assertThat(new double[] {rig.place(1).xMetres(), rig.place(1).yMetres()})
          .containsExactly(place, within(1e-9));
      rig.advance(1000);
    }
    assertThat(rig.place(0).xMetres()).isEqualTo(5);
  }

  @Test
  void theMovementFileOfNs3IsFollowed() throws IOException {
    Rig rig =
        following(Files.readString(Shared.file("samples/default.ns_movements")), 2).advance(201);
    assertThat(rig.place(0).yMetres())
        .isCloseTo(93.98597018956875 + 0.2 * 50.40378694202284, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$ns_ at 1 \"$node_(0) setdest 1 2\" | moves.tcl:3: found '$ns_ at 1",
        "$ns_ at 1 \"$node_(0) setdest 1 2 -3\" | moves.tcl:3: speed: found '-3'",
        "$ns_ at 1,5 \"$node_(0) setdest 1 2 3\" | moves.tcl:3: time: found '1,5'",
        "$ns_ at 1 \"$node_(4) setdest 1 2 3\" | node 4 has no starting position"
      })
  void aBadCommandIsNamed(String line, String message) {
    assertThatThrownBy(() -> following(START + line, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void moreUsersThanNodesAreRefusedBeforeTheRun() throws IOException {
    String yaml = "channel: {model: uma}\n" + mobility(START);
    assertThat(Scenario.parse(yaml).settings().warnings()).isEmpty();
    assertThatThrownBy(() -> Scenario.parse(yaml + "users: {count: 2}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("has 1 nodes");
  }

  private Rig following(String commands, int users) throws IOException {
    return new Rig("free-space", mobility(commands), users);
  }

  private String mobility(String commands) throws IOException {
    return "mobility: {model: ns2, file: '"
        + Files.writeString(folder.resolve("moves.tcl"), commands)
        + "'}\n";
  }
}
