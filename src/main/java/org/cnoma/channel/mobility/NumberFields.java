package org.cnoma.channel.mobility;

import java.util.function.Function;
import org.cnoma.channel.geometry.PositionList;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;

/**
 * Checks the numbers of a movement file.
 *
 * @param fault puts the file and the present line before a message
 */
record NumberFields(Function<String, BadInputException> fault) {
  double seconds(String text) {
    return number("time", text, 0, MovementFile.MAX_SECONDS);
  }

  double coordinate(String name, String text) {
    double limit = PositionList.MAX_COORDINATE_METRES;
    return number(name, text, -limit, limit);
  }

  double number(String name, String text, double min, double max) {
    double value = Numbers.parse(text).orElse(Double.NaN);
    if (!(value >= min && value <= max)) {
      throw fault.apply(
          (name + ": found " + (text.isEmpty() ? "nothing" : Words.quote(text)))
              + (", expected a number from " + Numbers.format(min) + " to " + Numbers.format(max)));
    }
    return value;
  }
}
