package org.cnoma.cli.solve;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cnoma.input.BadInputException;

/**
 * The lines that {@code solve} prints. They are held back until the whole file is known to be free
 * of faults.
 */
final class Answers {
  /**
   * The largest power and the largest gain, chosen so that their product is within the engine's
   * range.
   */
  static final double MAX_POWER = 1e9;

  static final double MAX_GAIN = 1e20;
  static final double MAX_RATE = 100;

  private static final int MAX_FAULTS = 20;
  private static final long MAX_CHARS = 500_000_000;

  private final List<String> lines = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private long chars;

  /**
   * Computes and keeps the output line of one problem. If the problem is bad input, keeps the fault
   * instead.
   */
  void add(Supplier<String> answer) {
    try {
      String line = answer.get();
      lines.add(line);
      chars += line.length();
    } catch (BadInputException e) {
      faults.add(e.getMessage());
    }
    if (chars > MAX_CHARS) {
      throw stop("the results are over the limit of " + MAX_CHARS + " characters; split the file");
    } else if (faults.size() == MAX_FAULTS) {
      throw stop("stopped after " + MAX_FAULTS + " faults");
    }
  }

  /** An exception with the faults so far, and a last one that ends the reading. */
  BadInputException stop(String fault) {
    List<String> all = new ArrayList<>(faults);
    all.add(fault);
    return new BadInputException(all);
  }

  int count() {
    return lines.size() + faults.size();
  }

  void printTo(PrintWriter out) {
    if (!faults.isEmpty()) {
      throw new BadInputException(faults);
    }
    for (String line : lines) {
      out.append(line).append('\n');
    }
    out.flush();
  }
}
