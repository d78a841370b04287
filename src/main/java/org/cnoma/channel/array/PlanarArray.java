package org.cnoma.channel.array;

/**
 * An antenna array. It looks along its own x axis, and its columns follow each other along y and
 * its rows along z.
 *
 * @param slantDegrees that of the first polarisation, from the vertical; the second's is 90 less
 * @param downtiltDegrees how far the array itself is turned down
 */
public record PlanarArray(
    ArrayShape shape,
    Element element,
    Axis vertical,
    Axis horizontal,
    double slantDegrees,
    double downtiltDegrees) {
  /**
   * The array along one of its two axes. Lengths are in wavelengths.
   *
   * @param spacing from one element to the next
   * @param panelSpacing from one panel's centre to the next one's
   * @param steering the component, along this axis, of the unit vector to which ports are steered
   */
  public record Axis(double spacing, double panelSpacing, double steering) {
    /**
     * The power gain of K elements over one, sin^2(K x) / (K sin^2 x), where x is half the phase
     * step between them in a direction that has this component.
     */
    double gain(int elements, double component) {
      if (elements == 1) {
        return 1;
      }
      double x = 0.5 * spacing * (component - steering);
      double one = Turns.sin(x);
      double ratio = Math.abs(one) < 1e-6 ? elements : Turns.sin(elements * x) / one;
      return ratio * ratio / elements;
    }

    /** How far a port lies from the one before it, which may be on the panel before. */
    private double step(int port, int portsInPanel, int elementsInPort) {
      double inPanel = elementsInPort * spacing;
      return port % portsInPanel == 0 ? panelSpacing - (portsInPanel - 1) * inPanel : inPanel;
    }
  }

  /** A displacement within the array, in wavelengths. */
  public record Step(double y, double z) {}

  /**
   * The place next to this one that is nearer to place 0: that in the column before, or for the
   * first column that in the row before. Places are numbered as {@link org.cnoma.channel.Ports}.
   */
  public int placeBefore(int place) {
    return place % shape.gridColumns() > 0 ? place - 1 : place - shape.gridColumns();
  }

  /** The displacement to a place from its {@link #placeBefore}. */
  public Step stepTo(int place) {
    int column = place % shape.gridColumns();
    int row = place / shape.gridColumns();
    return column > 0
        ? new Step(horizontal.step(column, shape.portColumns(), shape.columnsInPort()), 0)
        : new Step(0, vertical.step(row, shape.portRows(), shape.rowsInPort()));
  }
}
