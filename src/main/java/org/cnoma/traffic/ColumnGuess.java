package org.cnoma.traffic;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Column;
import org.cnoma.input.Table;
import org.cnoma.traffic.PacketColumns.Basis;
import org.cnoma.traffic.PacketColumns.Timing;

/** Finds the sizes and the times in a table without a header, from its first rows. */
final class ColumnGuess {
  /**
   * Matches a row of ffprobe's CSV. Such a row starts with packet or frame, or has a time with six
   * decimals and later a size, or has a size and a frame type.
   */
  static final Pattern FFPROBE_ROW =
      Pattern.compile(
          "(packet|frame),(.*,)?\\d+(,.*)?|(.*,)?-?\\d+\\.\\d{6},(.*,)?\\d+(,.*)?|\\d+,[IPB](,.*)?");

  static final String SETTINGS =
      (PacketFormat.SIZE.key() + ", " + PacketFormat.TIME.column().key())
          + (" or " + PacketFormat.GAP.key());

  private static final Column FIRST = Column.required("1");
  private static final int SAMPLE_ROWS = 1000;
  private static final long MILLISECOND_NANOS = 1_000_000;

  /**
   * If times are whole numbers and their mean step is at least this, they are taken as
   * milliseconds.
   */
  private static final double MILLISECONDS_FROM_STEP = 5;

  /**
   * A column whose mean is at least this may hold sizes: packets have at least 20 bytes, and gaps
   * are rarely as long as 20 seconds.
   */
  private static final double SMALLEST_PACKET = 20;

  /** In this many rows, gaps would hardly rise by chance, so a rising column holds times. */
  private static final int MANY_ROWS = 10;

  private final Path file;
  private final List<ColumnSample> all;
  private final List<ColumnSample> numeric;

  private ColumnGuess(Path file, List<ColumnSample> all) {
    this.file = file;
    this.all = all;
    numeric = all.stream().filter(ColumnSample::isNumeric).toList();
  }

  /**
   * Guesses the columns from the first rows of a table without a header. Columns that the settings
   * name are kept.
   */
  static PacketColumns of(Path file, Table table, PacketFormat format) {
    List<Column> columns = table.header().stream().map(name -> Column.required(name)).toList();
    List<List<String>> rows = new ArrayList<>();
    while (rows.size() < SAMPLE_ROWS && table.next()) {
      if (!isSideData(table)) {
        rows.add(columns.stream().map(table::text).toList());
      }
    }
    List<ColumnSample> samples =
        IntStream.range(0, filledWidth(rows))
            .mapToObj(
                i ->
                    new ColumnSample(columns.get(i), rows.stream().map(row -> row.get(i)).toList()))
            .toList();
    ColumnGuess guess = new ColumnGuess(file, samples);
    return format.namesSize() || format.namesTime() || format.namesGap()
        ? guess.completing(format)
        : guess.choose(table.allowsRaggedRows());
  }

  /** The number of columns, without empty ones at the end. */
  private static int filledWidth(List<List<String>> rows) {
    return rows.stream()
        .flatMapToInt(
            row -> IntStream.rangeClosed(1, row.size()).filter(n -> !row.get(n - 1).isEmpty()))
        .max()
        .orElse(0);
  }

  /** ffprobe may give the side data of a frame a row of its own. */
  static boolean isSideData(Table table) {
    return table.allowsRaggedRows() && table.text(FIRST).startsWith("side_data");
  }

  /**
   * Completes the columns that the settings name. A column is inferred only if it is the last
   * numeric one that is left.
   */
  private PacketColumns completing(PacketFormat format) {
    List<ColumnSample> left =
        numeric.stream().filter(sample -> !format.named().contains(sample.column)).toList();
    if (format.namesTime() || format.namesGap()) {
      return new PacketColumns(
          format.namesSize() ? format.size() : only(left).column,
          format.namesGap() ? format.gap() : format.time().column(),
          format.namesGap() ? Timing.GAPS : Timing.TIMES,
          Basis.CERTAIN);
    }
    return left.size() == 1
        ? new PacketColumns(
            format.size(),
            left.get(0).column,
            left.get(0).risesSteadily() ? Timing.TIMES : Timing.GAPS,
            Basis.GUESS)
        : new PacketColumns(format.size(), format.size(), Timing.NONE, Basis.CERTAIN);
  }

  private PacketColumns choose(boolean ffprobe) {
    boolean typed = all.size() > 1 && all.get(0).isNumeric() && all.get(1).isFrameTypes();
    if (typed && all.size() == 5 && numeric.size() == 4) {
      // Evalvid's sender trace: number, type, bytes, packets, seconds.
      return new PacketColumns(column(3), column(5), Timing.TIMES, Basis.FRAME_LIST);
    } else if (typed && all.size() == 4 && numeric.size() == 3) {
      // The MPEG-4 traces of ns-3's UdpTraceClient: number, type, milliseconds, bytes.
      return new PacketColumns(column(4), column(3), Timing.TIMES, MILLISECOND_NANOS, Basis.GUESS);
    } else if (numeric.size() == 1) {
      return new PacketColumns(numeric.get(0).column, column(1), Timing.NONE, Basis.CERTAIN);
    }
    return numeric.size() == 2 ? ofTwo(numeric.get(0), numeric.get(1)) : ofMany(ffprobe);
  }

  private PacketColumns ofTwo(ColumnSample first, ColumnSample second) {
    boolean sizesCanBeSecond = second.isMostlyWhole() && first.rows() > 1;
    boolean firstIsNoSize =
        !first.isMostlyWhole() || (first.hasDecimals() && !second.hasDecimals());
    if (sizesCanBeSecond && firstIsNoSize) {
      return new PacketColumns(
          second.column,
          first.column,
          first.roughlyRises() ? Timing.TIMES : Timing.GAPS,
          Basis.GUESS);
    } else if (sizesCanBeSecond && first.rises() && second.mean() >= SMALLEST_PACKET) {
      return times(second, first);
    } else if (second.risesSteadily() && (second.rows() >= MANY_ROWS || second.first() == 0)) {
      return times(first, second);
    }
    return new PacketColumns(
        first.column,
        second.column,
        Timing.GAPS,
        second.isWhole() || second.risesSteadily() ? Basis.GUESS : Basis.CERTAIN);
  }

  /**
   * Chooses among three or more numeric columns. ffprobe writes an entry's size after its times.
   * Its position in the media file comes there too, but that rises steadily, and sizes do not.
   */
  private PacketColumns ofMany(boolean ffprobe) {
    List<ColumnSample> fractions = matching(numeric, ColumnSample::hasDecimals);
    List<ColumnSample> clocks =
        matching(
            fractions.isEmpty() ? numeric : fractions, c -> c.isComplete() && c.roughlyRises());
    int after = ffprobe && !fractions.isEmpty() ? all.indexOf(last(fractions)) : -1;
    List<ColumnSample> sizes =
        matching(
            numeric,
            sample ->
                all.indexOf(sample) > after
                    && !sample.hasDecimals()
                    && sample.mean() >= SMALLEST_PACKET
                    && !sample.roughlyRises());
    List<ColumnSample> varying = matching(sizes, sample -> !sample.isConstant());
    if (ffprobe && !varying.isEmpty() && !fractions.isEmpty() && !clocks.isEmpty()) {
      ColumnSample clock = firstOf(clocks, ColumnSample::rises).orElse(clocks.get(0));
      return new PacketColumns(varying.get(0).column, clock.column, Timing.TIMES, Basis.GUESS);
    }
    return times(only(varying.isEmpty() ? sizes : varying), only(clocks));
  }

  private static PacketColumns times(ColumnSample size, ColumnSample time) {
    return time.isWhole() && time.meanStep() >= MILLISECONDS_FROM_STEP
        ? new PacketColumns(size.column, time.column, Timing.TIMES, MILLISECOND_NANOS, Basis.GUESS)
        : new PacketColumns(size.column, time.column, Timing.TIMES, Basis.GUESS);
  }

  private ColumnSample only(List<ColumnSample> candidates) {
    if (candidates.size() != 1) {
      throw new BadInputException(
          (file + ": has no header, and its " + numeric.size() + " columns of numbers do not show")
              + (" which are sizes and which are times; number them from 1 in " + SETTINGS));
    }
    return candidates.get(0);
  }

  private Column column(int number) {
    return all.get(number - 1).column;
  }

  private static List<ColumnSample> matching(
      List<ColumnSample> samples, Predicate<ColumnSample> test) {
    return samples.stream().filter(test).toList();
  }

  private static Optional<ColumnSample> firstOf(
      List<ColumnSample> samples, Predicate<ColumnSample> test) {
    return samples.stream().filter(test).findFirst();
  }

  private static ColumnSample last(List<ColumnSample> samples) {
    return samples.get(samples.size() - 1);
  }
}
