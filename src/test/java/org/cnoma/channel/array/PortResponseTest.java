package org.cnoma.channel.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cnoma.channel.geometry.Deployment;
import org.cnoma.channel.geometry.SectorAntenna;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Settings;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortResponseTest {
  private static PlanarArray array(String yaml) {
    Settings settings = Settings.parse(yaml);
    PlanarArray array = ArraySettings.readBaseStation(settings, Deployment.UMA, 3);
    settings.finish(Scenario.catalog());
    return array;
  }

  private static double gainDbi(PlanarArray array, double zenith, double azimuth) {
    PortResponse response = new PortResponse(array);
    response.aim(zenith, azimuth);
    return 10 * Math.log10(response.gain());
  }

  @ParameterizedTest
  @CsvSource({"102, 0, 19.632", "90, 0, 17.568", "100, 20, 11.093"})
  void portOfSixteenElementsHasTheGainOfTheClosedForm(double zenith, double azimuth, double dbi) {
    assertThat(gainDbi(array("arrays: {bs_shape: '(4,4,1,1,1;1,1)'}"), zenith, azimuth))
        .isCloseTo(dbi, within(0.001));
  }

  @Test
  void defaultPortIsTheColumnOfTheOtherChannels() {
    SectorAntenna column = new SectorAntenna(8, 65, 10, 0.5, 12);
    for (double down = -35; down < 80; down += 7.3) {
      assertThat(gainDbi(array("{}"), 90 + down, 400))
          .isCloseTo(
              column.elementGainDbi(down, 40) + 10 * Math.log10(column.arrayGain(down)),
              within(1e-4));
    }
  }

  @Test
  void steeredPortGainsAsItsElementsAddUp() {
    PlanarArray array =
        array(
            """
            antenna: {spacing: 0.8, tilt: 20deg}
            arrays: {bs_shape: '(6,4,1,1,1;2,1)', bs_element: isotropic, bs_steering_azimuth: 35deg}
            """);
    double zenith = Math.toRadians(104);
    double azimuth = Math.toRadians(22);
    double steered = Math.toRadians(110);
    double y =
        Math.sin(zenith) * Math.sin(azimuth) - Math.sin(steered) * Math.sin(Math.toRadians(35));
    double z = Math.cos(zenith) - Math.cos(steered);
    Complex sum = Complex.ZERO;
    for (int element = 0; element < 12; element++) {
      int row = element / 4;
      sum = sum.add(new Complex(0, 2 * Math.PI * (0.5 * (element % 4) * y + 0.8 * row * z)).exp());
    }

    assertThat(gainDbi(array, 104, 22))
        .isCloseTo(10 * Math.log10(sum.norm() * sum.norm() / 12), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"180, 0, 5", "135, 0, 2", "135, 90, 2", "135, 180, 2", "0, 0, -20"})
  void indoorElementThatFacesTheFloorIsThreeDecibelsDownAt45Degrees(
      double zenith, double azimuth, double dbi) {
    PlanarArray array =
        array("arrays: {bs_shape: '(1,1,1)', bs_element: indoor, bs_downtilt: 90deg}");
    assertThat(gainDbi(array, zenith, azimuth)).isCloseTo(dbi, within(1e-6));
  }

  @Test
  void sinesAndCosinesAreThoseOfTheLibrary() {
    for (double turns = -3; turns < 3; turns += 0.00137) {
      assertThat(Turns.cos(turns)).isCloseTo(Math.cos(2 * Math.PI * turns), within(1e-9));
      assertThat(Turns.sin(turns)).isCloseTo(Math.sin(2 * Math.PI * turns), within(1e-9));
    }
  }
}
