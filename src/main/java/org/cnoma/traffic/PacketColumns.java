package org.cnoma.traffic;

import org.cnoma.input.Column;
import org.cnoma.input.TimeColumn;

/**
 * Where a table has its sizes and times.
 *
 * @param time the column of times or gaps; it is unused if the timing is {@code NONE}
 * @param unitNanos the unit of that column, unless a setting or its heading gives another
 */
record PacketColumns(Column size, Column time, Timing timing, long unitNanos, Basis basis) {
  /** How rows get their times. */
  enum Timing {
    TIMES,
    GAPS,
    /** The rows are frames, at a rate that the file does not give. */
    NONE
  }

  /** What the choice of columns rests on. */
  enum Basis {
    /** A header or the user names them, or they can be read in one way only. */
    CERTAIN,
    /** The rows have the layout of a known list of frames, which need not be in order of time. */
    FRAME_LIST,
    GUESS
  }

  PacketColumns(Column size, Column time, Timing timing, Basis basis) {
    this(size, time, timing, TimeColumn.SECOND_NANOS, basis);
  }
}
