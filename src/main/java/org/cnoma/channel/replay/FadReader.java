package org.cnoma.channel.replay;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.StringTokenizer;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.input.TextInput;
import org.cnoma.input.Words;
import org.cnoma.settings.Levels;

/**
 * Parses a {@code .fad} file. The file has no header, so only its numbers of values and lines can
 * confirm the dimensions that the settings give.
 */
record FadReader(int rbs, int samples, int usedRbs) {
  private static final double LIMIT_DB = 200;

  /** The linear gains of the used RBs, at {@code sample * usedRbs + rb}. */
  float[] read(Path file) {
    float[] gains = new float[usedRbs * samples];
    long values = 0;
    long lines = 0;
    boolean linesAreRbs = true;
    try (TextInput input = TextInput.open(file)) {
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        long before = values;
        for (StringTokenizer words = new StringTokenizer(line); words.hasMoreTokens(); values++) {
          double gainDb = decibels(words.nextToken(), input);
          if (values < gains.length) {
            int at = (int) (values % samples * usedRbs + values / samples);
            gains[at] = (float) Levels.ratio(gainDb);
          }
        }
        lines += values > before ? 1 : 0;
        linesAreRbs &= values == before || values - before == samples;
      }
    }
    boolean oneRun = lines == 1 || lines == values;
    if (values != (long) rbs * samples || !(linesAreRbs || oneRun)) {
      throw wrongSize(file, values, lines);
    }
    return gains;
  }

  private static double decibels(String word, TextInput input) {
    OptionalDouble gainDb = Numbers.parse(word.replace(',', '.'));
    if (gainDb.isEmpty() || Math.abs(gainDb.getAsDouble()) > LIMIT_DB) {
      throw input.fault(
          "found " + Words.quote(word) + ", expected gains from -200 to 200 dB between blanks");
    }
    return gainDb.getAsDouble();
  }

  private BadInputException wrongSize(Path file, long values, long lines) {
    return new BadInputException(
        file
            + ": has the wrong size: "
            + values
            + " values on "
            + lines
            + (lines == 1 ? " line" : " lines")
            + ", where "
            + rbs
            + " RBs of "
            + samples
            + " samples need "
            + (long) rbs * samples
            + ", a line for each RB. "
            + (values < (long) rbs * samples ? "If it is not cut short, set " : "Set ")
            + FadingFile.RBS.key()
            + " and "
            + FadingFile.SAMPLES.key()
            + " to its shape");
  }
}
