package org.cnoma.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Damages a valid file in seeded ways. A reader has to take each result, or refuse it as bad input.
 * The properties {@code fuzz.seed} and {@code fuzz.times} give other and longer campaigns.
 */
public final class Fuzzer {
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-0",
          "-1",
          "1",
          "2",
          "3",
          "0.5",
          "1e-300",
          "1e300",
          "-1e300",
          "1e308",
          "1e999",
          "NaN",
          ".inf",
          "-Infinity",
          "2147483647",
          "2147483648",
          "9223372036854775807",
          "1,5",
          "1.000,5",
          "0x10",
          "",
          "99",
          "1e-9");
  private static final List<String> MARKS =
      List.of(
          "\n",
          "\r",
          "\t",
          " ",
          ",",
          ";",
          ":",
          ": ",
          "\"",
          "'",
          "[",
          "]",
          "{",
          "}",
          "[]",
          "{}",
          "#",
          "%",
          "&a ",
          "*a",
          "<<: ",
          "? ",
          "- ",
          "!!",
          "|",
          "---\n",
          "\\",
          "\\U",
          "\\u",
          "\\x",
          "null",
          "$",
          "(",
          ")",
          ".",
          "e",
          "\0",
          "\u00ff",
          "\u00ef\u00bb\u00bf");

  private final SplittableRandom random = new SplittableRandom(Long.getLong("fuzz.seed", 1));

  private Fuzzer() {}

  /** Writes {@code rounds} damaged copies of {@code valid} to {@code file}, and reads each. */
  public static void run(Path file, String valid, int rounds, Consumer<Path> reader)
      throws IOException {
    reader.accept(Files.writeString(file, valid, ISO_8859_1));
    Fuzzer fuzzer = new Fuzzer();
    int refused = 0;
    for (int round = 0; round < rounds * Integer.getInteger("fuzz.times", 1); round++) {
      String text = fuzzer.damage(valid);
      while (fuzzer.random.nextInt(3) == 0) {
        text = fuzzer.damage(text);
      }
      // Some file systems flush a file that is overwritten, which is far slower than a new one.
      Files.delete(file);
      try {
        reader.accept(Files.writeString(file, text, ISO_8859_1));
      } catch (BadInputException expected) {
        refused++;
      } catch (RuntimeException | AssertionError | VirtualMachineError e) {
        throw new AssertionError("round " + round + ": " + e + " on:\n" + text, e);
      }
    }
    assertThat(refused).as("damaged files refused").isPositive();
  }

  private String damage(String text) {
    int at = random.nextInt(text.length() + 1);
    String before = text.substring(0, at);
    String after = text.substring(at);
    return switch (random.nextInt(8)) {
      case 0 -> before;
      case 1 -> before + after.substring(Math.min(after.length(), random.nextInt(1, 9)));
      case 2 -> before + (char) random.nextInt(256) + after;
      case 3 -> before + pick(MARKS) + after;
      case 4 -> moveLines(text);
      default -> before + after.replaceFirst("(?<![\\w.])-?\\d[\\d.]*", pick(NUMBERS));
    };
  }

  private String moveLines(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    int from = random.nextInt(lines.size());
    int to = random.nextInt(lines.size());
    switch (random.nextInt(3)) {
      case 0 -> lines.remove(from);
      case 1 -> lines.add(to, lines.get(from));
      default -> Collections.swap(lines, from, to);
    }
    return String.join("\n", lines);
  }

  private String pick(List<String> words) {
    return words.get(random.nextInt(words.size()));
  }
}
