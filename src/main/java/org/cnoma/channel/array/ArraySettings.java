package org.cnoma.channel.array;

import java.util.List;
import java.util.Optional;
import org.cnoma.channel.Ports;
import org.cnoma.channel.geometry.Deployment;
import org.cnoma.channel.geometry.LayoutSettings;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;
import org.cnoma.settings.Unit;

/**
 * Reads the arrays of the base stations and of the UEs, from {@code arrays} and {@code antenna}.
 */
public final class ArraySettings {
  /** The element of TR 38.901, table 7.3-1, and the indoor one of Report ITU-R M.2412. */
  private enum ElementKind {
    SECTOR,
    INDOOR,
    ISOTROPIC
  }

  private static final Setting<String> BS_SHAPE =
      Setting.text(
              "arrays.bs_shape",
              "",
              "A cell's array under clustered fading, as \"(M,N,P,Mg,Ng;Mp,Np)\". By default arrays.bs_ports columns of antenna.elements.")
          .withoutDefault();
  private static final Setting<ElementKind> BS_ELEMENT =
      Setting.choice(
              "arrays.bs_element",
              ElementKind.SECTOR,
              "The pattern of a cell's elements. sector has 8dBi, a width of 65deg and a floor 30dB down; indoor has 5dBi, 90deg and 25dB; isotropic has 0dBi. By default sector with three sectors, and isotropic with one.")
          .withoutDefault();
  private static final Setting<Double> BS_COLUMN_SPACING =
      spacing(
          "arrays.bs_column_spacing",
          "The distance between the columns of a cell's array, in wavelengths. antenna.spacing sets that between its rows.");
  private static final Setting<Double> BS_PANEL_ROW_SPACING =
      panelSpacing("arrays.bs_panel_row_spacing", "above");
  private static final Setting<Double> BS_PANEL_COLUMN_SPACING =
      panelSpacing("arrays.bs_panel_column_spacing", "beside");
  private static final Setting<Double> BS_SLANT =
      angle(
              "arrays.bs_slant",
              90,
              "The angle of a cell's first polarisation from the vertical; the second has 90deg less. By default 45deg with two, and 0deg with one.")
          .withoutDefault();
  private static final Setting<Double> BS_STEERING_AZIMUTH =
      angle(
          "arrays.bs_steering_azimuth",
          90,
          "How far a port of several columns is steered anticlockwise. antenna.tilt steers it down.");
  private static final Setting<Double> BS_DOWNTILT =
      angle(
          "arrays.bs_downtilt",
          90,
          "How far a cell's array is turned down mechanically; at 90deg it faces the floor.");
  private static final Setting<String> UE_SHAPE =
      Setting.text(
              "arrays.ue_shape",
              "",
              "A UE's array of isotropic elements, as \"(M,N,P)\". By default one row of arrays.ue_ports.")
          .withoutDefault();
  private static final Setting<Double> UE_SPACING =
      spacing(
          "arrays.ue_spacing",
          "The distance between the rows and between the columns of a UE's array, in wavelengths.");
  private static final Setting<Double> UE_SLANT =
      angle(
          "arrays.ue_slant",
          90,
          "The angle of a UE's first polarisation from the vertical; the second has 90deg less.");
  private static final Setting<Double> UE_DOWNTILT =
      angle(
          "arrays.ue_downtilt", 90, "How far a UE's array is turned down; at 90deg it lies flat.");

  public static final List<Setting<?>> SETTINGS =
      List.of(
          BS_SHAPE,
          BS_ELEMENT,
          BS_COLUMN_SPACING,
          BS_PANEL_ROW_SPACING,
          BS_PANEL_COLUMN_SPACING,
          BS_SLANT,
          BS_STEERING_AZIMUTH,
          BS_DOWNTILT,
          UE_SHAPE,
          UE_SPACING,
          UE_SLANT,
          UE_DOWNTILT);

  private static final ArrayShape ONE_ELEMENT = ArrayShape.withPorts(1, 1);

  private ArraySettings() {}

  /** The array of each cell, at sites of this many sectors. */
  public static PlanarArray readBaseStation(Settings settings, Deployment deployment, int sectors) {
    ArrayShape shape =
        givenShape(settings, BS_SHAPE, Ports.AT_BASE_STATION, Ports.MAX_AT_BASE_STATION)
            .orElseGet(
                () ->
                    ArrayShape.withPorts(
                        settings.get(Ports.AT_BASE_STATION),
                        sectors > 1
                            ? settings.get(LayoutSettings.ELEMENTS)
                            : settings.get(LayoutSettings.ELEMENTS, 1)));
    double down =
        shape.rowsInPort() > 1
            ? StrictMath.toRadians(settings.get(LayoutSettings.TILT, deployment.tiltDegrees()))
            : 0;
    double aside =
        shape.columnsInPort() > 1 ? StrictMath.toRadians(settings.get(BS_STEERING_AZIMUTH)) : 0;
    double rowSpacing = shape.rows() > 1 ? settings.get(LayoutSettings.SPACING) : 0.5;
    double columnSpacing = shape.columns() > 1 ? settings.get(BS_COLUMN_SPACING) : 0.5;
    return new PlanarArray(
        shape,
        readElement(settings, sectors),
        new PlanarArray.Axis(
            rowSpacing,
            readPanelSpacing(
                settings, BS_PANEL_ROW_SPACING, shape.panelRows(), shape.rows(), rowSpacing),
            -StrictMath.sin(down)),
        new PlanarArray.Axis(
            columnSpacing,
            readPanelSpacing(
                settings,
                BS_PANEL_COLUMN_SPACING,
                shape.panelColumns(),
                shape.columns(),
                columnSpacing),
            StrictMath.cos(down) * StrictMath.sin(aside)),
        settings.get(BS_SLANT, shape.polarisations() == 2 ? 45.0 : 0.0),
        settings.get(BS_DOWNTILT));
  }

  /** The array of each UE. Each of its elements is a port. */
  public static PlanarArray readUe(Settings settings) {
    ArrayShape shape =
        givenShape(settings, UE_SHAPE, Ports.AT_UE, Ports.MAX_AT_UE)
            .orElseGet(() -> ArrayShape.withPorts(settings.get(Ports.AT_UE), 1));
    if (shape.rows() * shape.columns() != shape.places()) {
      settings.reject(
          UE_SHAPE, "a UE has one panel, each of whose elements is a port; write (M,N,P)");
      shape = ONE_ELEMENT;
    }
    PlanarArray.Axis axis =
        new PlanarArray.Axis(shape.places() > 1 ? settings.get(UE_SPACING) : 0, 0, 0);
    return new PlanarArray(
        shape, Element.isotropic(0), axis, axis, settings.get(UE_SLANT), settings.get(UE_DOWNTILT));
  }

  private static Optional<ArrayShape> givenShape(
      Settings settings, Setting<String> setting, Setting<Integer> ports, int maxPorts) {
    return settings
        .find(setting)
        .map(
            text -> {
              Optional<Integer> count = settings.find(ports);
              Optional<ArrayShape> shape = ArrayShape.parse(text);
              Optional<String> fault =
                  shape.isEmpty()
                      ? Optional.of(
                          "expected (M,N,P), (M,N,P,Mg,Ng) or (M,N,P,Mg,Ng;Mp,Np), in quotes, such as \"(8,4,2,1,1;1,4)\"")
                      : faultOf(shape.get(), maxPorts);
              if (fault.isPresent()) {
                settings.reject(setting, "found " + Words.quote(text) + ", " + fault.get());
                // Without a shape, nobody can tell which of the arrays' other settings apply.
                List.of("antenna", "arrays", "mimo").forEach(settings::excuse);
                return ONE_ELEMENT;
              }
              int actual = shape.orElseThrow().ports();
              if (count.isPresent() && count.get() != actual) {
                settings.reject(
                    ports,
                    "found "
                        + count.get()
                        + ", but "
                        + setting.key()
                        + " has "
                        + actual
                        + "; remove one of the two");
              }
              return shape.orElseThrow();
            });
  }

  private static Optional<String> faultOf(ArrayShape shape, int maxPorts) {
    if (shape.polarisations() > 2) {
      return Optional.of("but P, the number of polarisations, is 1 or 2");
    }
    if (shape.rows() % shape.portRows() != 0 || shape.columns() % shape.portColumns() != 0) {
      return Optional.of(
          "but ports share the elements evenly, so Mp must divide M, and Np must divide N");
    }
    long ports = (long) shape.gridRows() * shape.gridColumns() * shape.polarisations();
    return ports > maxPorts
        ? Optional.of("which has " + ports + " ports; the limit is " + maxPorts)
        : Optional.empty();
  }

  private static Element readElement(Settings settings, int sectors) {
    return switch (settings.get(
        BS_ELEMENT, sectors > 1 ? ElementKind.SECTOR : ElementKind.ISOTROPIC)) {
      case SECTOR ->
          new Element(
              settings.get(LayoutSettings.GAIN, 8.0),
              settings.get(LayoutSettings.BEAMWIDTH),
              65,
              30);
      case INDOOR ->
          new Element(
              settings.get(LayoutSettings.GAIN, 5.0),
              settings.get(LayoutSettings.BEAMWIDTH, 90.0),
              90,
              25);
      case ISOTROPIC -> Element.isotropic(settings.get(LayoutSettings.GAIN, 0.0));
    };
  }

  private static double readPanelSpacing(
      Settings settings, Setting<Double> setting, int panels, int elements, double spacing) {
    if (panels == 1) {
      return 0;
    }
    double wavelengths = settings.get(setting, elements * spacing);
    if (wavelengths <= (elements - 1) * spacing) {
      settings.reject(
          setting,
          ("found " + Numbers.format(wavelengths) + ", but the panels would overlap: each spans ")
              + (Numbers.rounded((elements - 1) * spacing, 4) + " wavelengths"));
    }
    return wavelengths;
  }

  private static Setting<Double> spacing(String key, String help) {
    return Setting.number(key, 0.5, 0.01, 10, help);
  }

  private static Setting<Double> panelSpacing(String key, String relation) {
    return Setting.number(
            key,
            1,
            0.01,
            10_000,
            "The distance between the centres of two panels "
                + relation
                + " each other, in wavelengths. By default they leave no gap.")
        .withoutDefault();
  }

  private static Setting<Double> angle(String key, int limit, String help) {
    return Setting.quantity(key, Unit.ANGLE, "0deg", -limit + "deg", limit + "deg", help);
  }
}
