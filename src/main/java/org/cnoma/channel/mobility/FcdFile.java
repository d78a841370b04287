package org.cnoma.channel.mobility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cnoma.channel.Stay;
import org.cnoma.channel.geometry.Coordinates;
import org.cnoma.channel.geometry.Extent;
import org.cnoma.input.BadInputException;
import org.cnoma.input.LineReader;
import org.cnoma.input.Numbers;
import org.cnoma.input.TextInput;
import org.cnoma.input.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads SUMO's floating car data (FCD) as a stream. The file has a {@code timestep} element for
 * each time, which lists the vehicles and persons on the road. Each of them stays until the first
 * time step that lacks it, even if the file leaves that step out. One that returns later becomes a
 * new node.
 */
final class FcdFile {
  /** Reading stops after the time step in which the stored waypoints reach this number. */
  private static final int MAX_WAYPOINTS = 10_000_000;

  /** SUMO copies its options into a comment at the top. */
  private static final Pattern GEO_OPTION =
      Pattern.compile("<fcd-output\\.geo\\s+value=\"(?i:true|1|yes|on)\"");

  /** Times such as 1:02:03.5, which SUMO writes with its option human-readable-time. */
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,5}):)?(\\d{1,5}):(\\d\\d):(\\d\\d(?:\\.\\d+)?)");

  /** A vehicle or person from the time at which it appears. */
  private static final class Traveller {
    final Waypoints waypoints = new Waypoints();
    final boolean isPerson;
    final double fromSeconds;
    double seenSeconds = Double.NaN;
    double untilSeconds = Double.POSITIVE_INFINITY;

    Traveller(boolean isPerson, double fromSeconds) {
      this.isPerson = isPerson;
      this.fromSeconds = fromSeconds;
    }
  }

  private final TextInput input;
  private final XMLStreamReader xml;
  private final double startSeconds;
  private final NumberFields fields = new NumberFields(this::fault);
  private final List<Traveller> travellers = new ArrayList<>();
  private final Map<String, Traveller> onTheRoad = new HashMap<>();
  private final Extent extent = new Extent();
  private double nowSeconds = Double.NaN;

  /** The shortest time from one step to the next. */
  private double stepSeconds = Double.POSITIVE_INFINITY;

  private long waypoints;
  private boolean saysGeo;
  private boolean hasHeights;

  private FcdFile(TextInput input, XMLStreamReader xml, double startSeconds) {
    this.input = input;
    this.xml = xml;
    this.startSeconds = startSeconds;
  }

  /** Reads the file, but keeps nothing that lies wholly before {@code startSeconds}. */
  static MovementFile read(TextInput input, double startSeconds) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      return new FcdFile(
              input,
              factory.createXMLStreamReader(new LineReader(new Lines(input)::next)),
              startSeconds)
          .read();
    } catch (XMLStreamException e) {
      Location where = e.getLocation();
      throw new BadInputException(
          (input.file() + ":" + (where == null ? input.lineNumber() : where.getLineNumber()))
              + ": is not well-formed XML, or is cut short, as when SUMO was stopped early",
          e);
    }
  }

  private MovementFile read() throws XMLStreamException {
    readPrologue();
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        switch (xml.getLocalName()) {
          case "timestep" -> beginStep();
          case "vehicle" -> record(false);
          case "person" -> record(true);
          default -> {}
        }
      } else if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("timestep")) {
        onTheRoad.values().removeIf(this::hasLeft);
        if (waypoints >= MAX_WAYPOINTS) {
          return finish(nowSeconds);
        }
      }
    }
    return finish(Double.POSITIVE_INFINITY);
  }

  private void readPrologue() throws XMLStreamException {
    for (int event = xml.next(); event != XMLStreamConstants.START_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.DTD) {
        throw fault("has a DOCTYPE, which SUMO does not write and which is not read; remove it");
      }
      saysGeo |= event == XMLStreamConstants.COMMENT && GEO_OPTION.matcher(xml.getText()).find();
    }
    if (!xml.getLocalName().equals("fcd-export")) {
      throw fault(
          ("found the XML element " + Words.quote(xml.getLocalName()))
              + ", expected fcd-export, as 'sumo --fcd-output FILE' writes it");
    }
  }

  private void beginStep() {
    double seconds = seconds(attribute("time"));
    if (seconds <= nowSeconds) {
      throw fault(
          ("time: found " + Words.quote(attribute("time")))
              + (", expected a time after " + Numbers.format(nowSeconds) + " s"));
    }
    stepSeconds =
        Double.isNaN(nowSeconds) ? stepSeconds : Math.min(stepSeconds, seconds - nowSeconds);
    nowSeconds = seconds;
  }

  private double seconds(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return fields.seconds(text);
    }
    long days = clock.group(1) == null ? 0 : Long.parseLong(clock.group(1));
    long minutes =
        (24 * days + Long.parseLong(clock.group(2))) * 60 + Long.parseLong(clock.group(3));
    return (double) (60 * minutes) + Double.parseDouble(clock.group(4));
  }

  private void record(boolean isPerson) {
    if (Double.isNaN(nowSeconds) || attribute("id").isEmpty()) {
      throw fault("a " + xml.getLocalName() + " needs an id, and must be inside a timestep");
    }
    // A person and a vehicle may have the same id.
    String name = xml.getLocalName() + " " + attribute("id");
    Traveller traveller = onTheRoad.computeIfAbsent(name, key -> appear(isPerson));
    if (traveller.seenSeconds == nowSeconds) {
      throw fault(Words.quote(name) + " is in this timestep twice");
    }
    traveller.seenSeconds = nowSeconds;
    double x = fields.coordinate("x", attribute("x"));
    double y = fields.coordinate("y", attribute("y"));
    hasHeights = hasHeights || Numbers.parse(attribute("z")).orElse(0) != 0;
    extent.add(x, y);
    waypoints -= traveller.waypoints.count();
    if (nowSeconds <= startSeconds) {
      traveller.waypoints.clear();
    }
    traveller.waypoints.add(nowSeconds, x, y);
    waypoints += traveller.waypoints.count();
  }

  private Traveller appear(boolean isPerson) {
    Traveller traveller = new Traveller(isPerson, nowSeconds);
    travellers.add(traveller);
    return traveller;
  }

  /** Ends the stay of a traveller that this time step lacks. */
  private boolean hasLeft(Traveller traveller) {
    if (traveller.seenSeconds == nowSeconds) {
      return false;
    }
    traveller.untilSeconds = nowSeconds;
    traveller.waypoints.trim();
    return true;
  }

  private MovementFile finish(double knownUntilSeconds) {
    if (travellers.isEmpty()) {
      throw new BadInputException(input.file() + ": holds no vehicle and no person");
    }
    nowSeconds += stepSeconds;
    onTheRoad.values().removeIf(this::hasLeft);
    long persons = travellers.stream().filter(traveller -> traveller.isPerson).count();
    return new MovementFile(
        ("SUMO FCD with " + Words.count(travellers.size() - persons, "vehicle"))
            + (persons > 0 ? " and " + Words.count(persons, "person") : ""),
        travellers.stream().map(each -> new MovementFile.Node(each.waypoints, stay(each))).toList(),
        MovementFile.Evidence.LISTED,
        extent,
        // If the road network has no geographic reference, SUMO writes metres despite the option.
        saysGeo && extent.suits(Coordinates.LON_LAT),
        knownUntilSeconds,
        hasHeights ? List.of(MovementFile.heightsIgnored(input.file(), "z")) : List.of());
  }

  /**
   * A file may leave out the time steps in which the road is empty. A traveller seen before such a
   * gap leaves one step later, and not at the end of the gap.
   */
  private Stay stay(Traveller traveller) {
    boolean stepsAreLeftOut = traveller.untilSeconds - traveller.seenSeconds > 1.5 * stepSeconds;
    return new Stay(
        traveller.fromSeconds,
        stepsAreLeftOut ? traveller.seenSeconds + stepSeconds : traveller.untilSeconds);
  }

  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private BadInputException fault(String what) {
    return new BadInputException(
        input.file() + ":" + xml.getLocation().getLineNumber() + ": " + what);
  }

  /**
   * The decoded lines without the XML declaration, which the parser would refuse after a blank
   * line.
   */
  private static final class Lines {
    private final TextInput input;
    private boolean begun;

    Lines(TextInput input) {
      this.input = input;
    }

    @Nullable String next() {
      String line = input.readLine();
      if (line == null || begun) {
        return line;
      }
      begun = !line.isBlank();
      return line.replaceFirst("^\\s*<\\?xml[^>]*\\?>", "");
    }
  }
}
