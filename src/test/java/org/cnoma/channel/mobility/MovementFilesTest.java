package org.cnoma.channel.mobility;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.cnoma.channel.Placement;
import org.cnoma.channel.physical.Rig;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the nodes of each format are. A backslash stands for a line end. */
class MovementFilesTest {
  private static final String BUS =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <fcd-export>
        <timestep time="0.00"><vehicle id="bus" x="100.00" y="40.00" speed="10.00"/></timestep>
        <timestep time="1.00"><vehicle id="bus" x="110.00" y="40.00" speed="10.00"/></timestep>
        <timestep time="2.00"><vehicle id="bus" x="120.00" y="40.00" speed="10.00"/></timestep>
        <timestep time="3.00"><vehicle id="bus" x="120.00" y="46.00" speed="6.00"/></timestep>
      </fcd-export>
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"500, 105, 40", "2000, 120, 40", "2500, 120, 43", "3500, 120, 46"})
  void aVehicleIsWhereSumoSawItAndOnTheLineBetween(int ttis, double x, double y)
      throws IOException {
    assertAt(new Rig("free-space", mobility(BUS, ""), 1).advance(ttis + 1).place(0), x, y);
  }

  @Test
  void aRunMayBeginInTheMiddleOfACompressedFile() throws IOException {
    String yaml = mobility("", "start: 1.5s");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("moves")))) {
      out.write(BUS.replaceAll("time=\"(\\d)", "time=\"00:00:0$1").getBytes(UTF_16));
    }
    Rig rig = new Rig("free-space", yaml, 1);
    assertAt(rig.advance(1).place(0), 115, 40);
    assertAt(rig.advance(1000).place(0), 120, 43);
  }

  @ParameterizedTest
  @CsvSource({"179.999, -179.999, 180", "359.999, 0.001, 0"})
  void aVehicleTakesTheShortWayWhereTheLongitudeWraps(double from, double to, int middle)
      throws IOException {
    String file =
        ("<fcd-export><timestep time='0'><vehicle id='a' x='" + from + "' y='0'/></timestep>")
            + ("<timestep time='4'><vehicle id='a' x='" + to + "' y='0'/></timestep></fcd-export>");
    String yaml =
        mobility(file, "coordinates: lon-lat")
            + ("layout: {origin: {latitude: 0, longitude: " + middle + "}}\n");
    assertAt(
        new Rig("free-space", yaml, 1).advance(1001).place(0),
        -6_378_137 * Math.toRadians(0.0005),
        0);
  }

  @Test
  void sumosDegreesAreProjected() throws IOException {
    String file =
        """
        <!-- <configuration><output><fcd-output.geo value="true"/></output></configuration> -->
        <fcd-export>
          <timestep time="0"><person id="a" x="30.001" y="0"/></timestep>
          <timestep time="9"><person id="a" x="30.010" y="0"/></timestep>
        </fcd-export>
        """;
    String yaml = mobility(file, "") + "layout: {origin: {latitude: 0, longitude: 30}}\n";
    assertAt(
        new Rig("free-space", yaml, 1).advance(1001).place(0),
        6_378_137 * Math.toRadians(0.002),
        0);
    assertThat(warnings(yaml)).isEmpty();
    mobility(file.substring(file.indexOf('\n')), "");
    assertThat(warnings(yaml))
        .singleElement()
        .asString()
        .contains("read as longitude and latitude");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          0.0 100.0 50.0 10.0 200.0 50.0\\0.0 -60.0 80.0 5.0 -60.0 130.0 10.0 -60.0 130.0
          '#3D\\0 100 50 0 5 150 50 9 10 200 50 0\\0 -60 80 3 5 -60 130 3 9 -60 130 3'
          0 100 50 0 10 200 50 0\\0 -60 80 3 5 -60 130 3
          """)
  void bonnMotionsNodesGoFromWaypointToWaypoint(String lines) throws IOException {
    Rig rig = new Rig("free-space", mobility(lines, ""), 2).advance(2001);
    assertAt(rig.place(0), 120, 50);
    assertAt(rig.place(1), -60, 100);
  }

  /** The way is 50 m over the ground. A climb of 120 m makes it 130 m long. */
  @ParameterizedTest
  @CsvSource({"10.0, 1.5, 15", "130.0, 2.6, 10"})
  void aSetdestWithAHeightGivesTheSpeedAlongTheSlope(double z, double speed, double metres)
      throws IOException {
    String yaml =
        mobility(
            "$node_(0) set X_ 110.0\\$node_(0) set Y_ 60.0\\$node_(0) set Z_ 10.0\\"
                + ("$ns_ at 0.0 \"$node_(0) setdest 150.0 90.0 " + z + " " + speed + "\""),
            "");
    Placement place = new Rig("free-space", yaml, 1).advance(10_001).place(0);
    assertAt(place, 110 + 0.8 * metres, 60 + 0.6 * metres);
    assertThat(warnings(yaml)).singleElement().asString().contains("ue.height");
  }

  @Test
  void aMapFarFromEverySiteIsWarnedOf() throws IOException {
    String yaml = mobility("0 9000 100 10 9000 200", "");
    assertThat(warnings(yaml)).singleElement().asString().contains("9 km away", "[9000, 150]");
    assertThat(warnings(yaml + "layout: {positions: [[0, 0], [9100, 0]]}")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          <fcd-export>\\<timestep time="0">\\<vehicle id="a" x="1" y="2"/> ! cut short
          <fcd-export>\\<timestep time="0">\\<vehicle id="a" y="2"/> ! moves:3: x: found nothing
          <fcd-export>\\<timestep time="5"/>\\<timestep time="4"/> ! moves:3: time: found '4'
          <fcd-export><timestep time="0"/></fcd-export> ! no vehicle
          <routes/> ! --fcd-output
          0 1 2 5 3 4\\0 1 2 5 3 ! moves:2: found 5 numbers
          0 1 2\\1 2 3\\2 3 4 ! not a table
          $ns_ at 0.0 "$g(0) start" ! mobility.activity_file
          """)
  void aBadFileGetsItsCause(String text, String message) {
    assertThatThrownBy(() -> warnings(mobility(text, "")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anEntityIsNeverFetched() throws IOException {
    Path other = Files.writeString(folder.resolve("other.xml"), "<vehicle id='a' x='1' y='2'/>");
    String yaml =
        mobility(
            ("<!DOCTYPE fcd-export [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>")
                + "<fcd-export><timestep time='0'>&e;</timestep></fcd-export>",
            "");
    assertThatThrownBy(() -> warnings(yaml)).hasMessageContaining("has a DOCTYPE");
  }

  private static void assertAt(Placement place, double x, double y) {
    assertThat(new double[] {place.xMetres(), place.yMetres()})
        .containsExactly(new double[] {x, y}, within(1e-6));
  }

  private static List<String> warnings(String yaml) {
    return Scenario.parse("duration: 3s\nchannel: {model: free-space}\n" + yaml)
        .settings()
        .warnings();
  }

  private String mobility(String text, String keys) throws IOException {
    Path file = Files.writeString(folder.resolve("moves"), text.replace('\\', '\n'));
    return "mobility: {model: replay, file: '" + file + "', " + keys + "}\n";
  }
}
