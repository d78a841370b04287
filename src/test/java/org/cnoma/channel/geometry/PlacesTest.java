package org.cnoma.channel.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cnoma.channel.Antenna;
import org.cnoma.channel.physical.Rig;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tests a backslash stands for a line end. */
class PlacesTest {
  // The lengths of a degree at 50 degrees north, from the usual series for WGS 84.
  private static final double NORTH_METRES =
      111_132.954 - 559.822 * Math.cos(Math.toRadians(100)) + 1.175 * Math.cos(Math.toRadians(200));
  private static final double EAST_METRES =
      111_412.84 * Math.cos(Math.toRadians(50))
          - 93.5 * Math.cos(Math.toRadians(150))
          + 0.118 * Math.cos(Math.toRadians(250));

  @TempDir Path folder;

  @Test
  void sitesAndUsersInDegreesShareTheFirstSiteAsTheirOrigin() throws IOException {
    Rig rig =
        new Rig(
            "uma",
            table("layout", "radio,cell,lon,lat\\LTE,101,10.0000,50.0000\\LTE,102,10.0000,50.0072")
                + table("users", "Latitude (deg);Longitude (deg);x;y\\50,0000;10,0140;1;1"),
            1);
    Antenna second = rig.channel.antenna(1).orElseThrow();
    assertThat(second.xMetres()).isCloseTo(0, within(1e-6));
    assertThat(second.yMetres()).isCloseTo(0.0072 * NORTH_METRES, within(0.01));
    assertThat(rig.place(0).xMetres()).isCloseTo(0.014 * EAST_METRES, within(0.01));
    assertThat(rig.place(0).yMetres()).isCloseTo(0, within(0.1));
  }

  @Test
  void zerosInPlaceOfAPositionGetAWarning() throws IOException {
    String sites = table("layout", "lat,lon\\50,10");
    assertThat(warnings(sites + table("users", "lat,lon\\50.001,10\\0,0\\50.002,10")))
        .anyMatch(warning -> warning.contains("latitude 0 and longitude 0"));
  }

  @Test
  void aGivenOriginAndOrderHoldForListedNumbers() {
    Rig rig =
        new Rig(
            "uma",
            """
            layout: {origin: {latitude: 50, longitude: 10}}
            users: {positions: [[49.999, 10, 7]], coordinates: lat-lon}
            """,
            1);
    assertThat(rig.place(0).yMetres()).isCloseTo(-0.001 * NORTH_METRES, within(0.01));
    assertThat(rig.place(0).zMetres()).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({"179.99, -179.99, 0.02", "0, 0.9, 0.9", "0, 170, 170"})
  void distancesAlongTheEquatorAreThoseOfItsCircle(double from, double to, double degrees) {
    Projection projection = new Projection(Coordinates.LON_LAT, new GeoPoint(0, from));
    assertThat(projection.apply(to, 0, new GroundPoint()).x)
        .isCloseTo(6_378_137 * Math.toRadians(degrees), withinPercentage(1e-6));
  }

  @Test
  void aNameMayStartWithAHash() throws IOException {
    String yaml = table("users", "name,x,y\\#1,120,30\\# gone,1,1\\#2,200,45\\third,300,10");
    assertThat(new Rig("uma", yaml, 3).place(1).xMetres()).isEqualTo(200);
    assertThat(warnings(yaml)).singleElement().asString().contains("users.hash_rows");
    assertThat(
            Scenario.read(Settings.parse("channel: {model: uma}\n" + yaml).asStored())
                .settings()
                .resolvedYaml())
        .contains("hash_rows: comments", "count: 1\n");
    assertThat(new Rig("uma", table("users", "id,x,y\\#1,120,30\\2,200,45"), 1).place(0).xMetres())
        .as("among numbers, such a row is a comment")
        .isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          layout ! X,Y,site\\10.0000,50.0000,north\\10.0140,50.0000,east ! look like degrees
          users ! x,y\\48.13712,11.57541 ! users.coordinates
          users ! x,y,altitude\\120,30,20\\200,45,20 ! the column altitude is not used
          users ! time,x,y\\0,120,30\\1,200,45 ! mobility.file
          users ! x,y\\571200,5539100\\571300,5539000 ! far from every site
          users ! lat,lon\\50,10\\50.002,10 ! {latitude: 50.001, longitude: 10}; layout.origin
          layout ! lat,lon\\50,10\\50,10 ! sites 0 and 1 stand in one place
          """)
  void whatMayBeMisreadIsWarnedOf(String section, String rows, String warning) throws IOException {
    assertThat(warnings(table(section, rows))).anyMatch(text -> text.contains(warning));
  }

  @Test
  void aDamagedRowWithAHashNameDoesNotPassForAComment() {
    assertThatThrownBy(() -> warnings(table("users", "name,x,y\\#1,NaN,30\\third,300,10")))
        .hasMessageContaining("users.csv:2: column x");
  }

  @Test
  void ordinaryMetresGetNoWarning() throws IOException {
    assertThat(warnings(table("users", "x,y,elevation\\50,10,\\51.25,10,"))).isEmpty();
    assertThat(warnings("users: {positions: [[40.0001, 40]], coordinates: metres}")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          {layout: {positions: [[0, 0]]}, users: {positions: [[10, 50]], coordinates: lon-lat}} ! layout.origin
          {users: {positions: [[130, -20]], coordinates: lat-lon}} ! are not degrees in the order lat-lon
          {layout: {origin: {latitude: 50, longitude: 10}}} ! has no effect
          """)
  void degreesThatCannotBePlacedAreRefused(String yaml, String message) {
    assertThatThrownBy(() -> Scenario.parse("{channel: {model: uma}, " + yaml.substring(1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static List<String> warnings(String yaml) {
    return Scenario.parse("channel: {model: uma}\n" + yaml).settings().warnings();
  }

  private String table(String section, String rows) throws IOException {
    Path file = Files.writeString(folder.resolve(section + ".csv"), rows.replace('\\', '\n'));
    return section + ": {positions_file: '" + file + "'}\n";
  }
}
