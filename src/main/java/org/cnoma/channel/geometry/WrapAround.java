package org.cnoma.channel.geometry;

/**
 * Wrap-around: copies of a hexagonal grid tile the plane, so that every cell has neighbours on all
 * sides.
 */
public final class WrapAround {
  /** A plane without copies. */
  static final WrapAround NONE = new WrapAround(0, 0);

  // Two shifts of the grid, 60 degrees apart. Every copy lies at a whole multiple of each.
  private final double x0;
  private final double y0;
  private final double x1;
  private final double y1;

  /** 2 / (3 L^2) for shifts of length L, or 0 without copies. */
  private final double scale;

  /** A tiling in which one of the nearest copies is shifted by (x, y). */
  WrapAround(double x, double y) {
    x0 = x;
    y0 = y;
    x1 = (x - Math.sqrt(3) * y) / 2;
    y1 = (Math.sqrt(3) * x + y) / 2;
    scale = x == 0 && y == 0 ? 0 : 2 / (3 * (x * x + y * y));
  }

  boolean wraps() {
    return scale > 0;
  }

  /** Replaces a displacement by the one to the nearest copy of its end. */
  public GroundPoint shorten(GroundPoint offset) {
    if (!wraps()) {
      return offset;
    }
    // Write the offset as i shift0 + j shift1. Rounding i and j gives the nearest copy or a
    // neighbour of it. One more step along the shift with the larger remainder corrects that.
    double a = (offset.x * x0 + offset.y * y0) * scale;
    double b = (offset.x * x1 + offset.y * y1) * scale;
    double i = 2 * a - b;
    double j = 2 * b - a;
    double wholeI = Math.rint(i);
    double wholeJ = Math.rint(j);
    double restI = i - wholeI;
    double restJ = j - wholeJ;
    double stepI = Math.rint(restI + restJ / 2);
    double stepJ = Math.rint(restJ + restI / 2);
    boolean alongI = Math.abs(restI) >= Math.abs(restJ);
    wholeI += alongI ? stepI : 0;
    wholeJ += alongI ? 0 : stepJ;
    return offset.set(offset.x - wholeI * x0 - wholeJ * x1, offset.y - wholeI * y0 - wholeJ * y1);
  }
}
