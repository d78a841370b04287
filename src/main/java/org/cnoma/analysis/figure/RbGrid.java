package org.cnoma.analysis.figure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cnoma.analysis.plot.Diagram;
import org.cnoma.analysis.stats.FirstGrants;
import org.cnoma.analysis.stats.FirstGrants.Part;
import org.cnoma.channel.Carrier;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;
import org.jspecify.annotations.Nullable;

/**
 * Draws who got which RBs in the first traced TTIs of one cell. Each TTI is a column. Beams that
 * share RBs stand side by side in that column, each in a lane of its own.
 */
final class RbGrid {
  /** The frame's height over its width, which leaves each of 52 RBs room for its text. */
  private static final double ASPECT = 1.1;

  /** The share of a TTI's column that its tiles fill. The rest is the gap to the next TTI. */
  private static final double COLUMN_FILL = 0.92;

  /** With more lanes than this across the figure, the users' numbers would not fit. */
  private static final int MOST_LANES = 16;

  /** Consecutive RBs of one grant. {@code weak} is null unless the grant serves a pair. */
  private record Block(
      Part user, @Nullable Part weak, int column, int lane, int firstRb, int lastRb) {
    boolean lost() {
      return failed(user) || (weak != null && failed(weak));
    }

    String text() {
      return nameOf(user)
          + (weak == null ? "" : "+" + nameOf(weak))
          + (user.helper() < 0 ? "" : " (" + user.helper() + ")");
    }
  }

  private RbGrid() {}

  static Picture draw(FirstGrants grants, Carrier carrier) {
    List<Long> times = grants.parts().stream().map(Part::nanos).distinct().toList();
    List<Block> all = blocksOf(grants.parts(), times);
    int lanes = 1 + all.stream().mapToInt(Block::lane).max().orElse(0);
    List<String> ttis =
        times.stream()
            .limit(Math.max(2, MOST_LANES / lanes))
            .map(nanos -> Long.toString(nanos / carrier.ttiNanos()))
            .toList();
    List<Block> blocks = all.stream().filter(block -> block.column < ttis.size()).toList();
    boolean helpers =
        blocks.stream().anyMatch(block -> ServiceMode.of(block.user) == ServiceMode.HELPED);
    List<ServiceMode> modes = ServiceMode.listed(helpers);
    Diagram.Swatches legend = ServiceMode.legendOf(modes);

    List<Diagram.Mark> tiles = new ArrayList<>();
    StringBuilder csv = new StringBuilder("TTI,First RB,Last RB,User,Weak user,Mode,Lost\n");
    double laneWidth = COLUMN_FILL / lanes;
    for (Block block : blocks) {
      ServiceMode mode = ServiceMode.of(block.user);
      double left = block.column - COLUMN_FILL / 2 + block.lane * laneWidth;
      double shade = legend.shadeOf(modes.indexOf(mode));
      tiles.add(
          new Diagram.Tile(
              left,
              left + laneWidth,
              block.firstRb - 0.5,
              block.lastRb + 0.5,
              shade,
              block.text()));
      double weakUe = block.weak == null ? Double.NaN : (double) block.weak.ue();
      csv.append(ttis.get(block.column)).append(',');
      csv.append(Picture.numbers(block.firstRb, block.lastRb, (double) block.user.ue(), weakUe));
      csv.append(',').append(mode.label).append(',').append(block.lost()).append('\n');
    }
    Diagram diagram =
        new Diagram(
            "Grants by RB and TTI",
            new Diagram.Axis("TTI", -0.5, ttis.size() - 0.5, Diagram.Steps.WHOLE_NUMBERS, ttis),
            new Diagram.Axis(
                "Resource block",
                -0.5,
                carrier.resourceBlocks() - 0.5,
                Diagram.Steps.WHOLE_NUMBERS),
            ASPECT,
            tiles,
            legend,
            List.of(note(grants.cell(), helpers, lanes)));
    return new Picture(diagram.svg(), csv.toString());
  }

  private static String note(int cell, boolean helpers, int lanes) {
    return ("Cell " + cell + ". Where there is room, a grant names its user, or its strong+weak")
        + " users. A * marks a lost block. White RBs were not used, and TTIs without a grant are"
        + " left out."
        + (helpers ? " A helper stands in brackets." : "")
        + (lanes > 1
            ? " Beams that share RBs stand side by side, so a used RB may be partly white."
            : "");
  }

  private static List<Block> blocksOf(List<Part> parts, List<Long> times) {
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part.rbs().isEmpty()) {
        continue;
      }
      boolean paired = i + 1 < parts.size() && parts.get(i + 1).role().equals("weak");
      int column = times.indexOf(part.nanos());
      for (String range : part.rbs().split(" ", -1)) {
        String[] ends = range.split("\\.\\.", -1);
        int first = rb(ends[0]);
        int last = rb(ends[ends.length - 1]);
        int lane = firstFreeLane(blocks, column, first, last);
        blocks.add(new Block(part, paired ? parts.get(i + 1) : null, column, lane, first, last));
      }
    }
    return blocks;
  }

  private static int firstFreeLane(List<Block> placed, int column, int firstRb, int lastRb) {
    BitSet taken = new BitSet();
    for (Block other : placed) {
      if (other.column == column && other.firstRb <= lastRb && firstRb <= other.lastRb) {
        taken.set(other.lane);
      }
    }
    return taken.nextClearBit(0);
  }

  private static int rb(String text) {
    return (int)
        Numbers.parseWhole(text)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "grants.csv: rb_list has " + Words.quote(text) + " for an RB"));
  }

  private static boolean failed(Part part) {
    return part.outcome().endsWith("_failed");
  }

  private static String nameOf(Part part) {
    return part.ue() + (failed(part) ? "*" : "");
  }
}
