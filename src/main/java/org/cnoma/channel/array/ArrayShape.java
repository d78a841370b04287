package org.cnoma.channel.array;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * 3GPP's (M, N, P, Mg, Ng; Mp, Np): Mg x Ng panels, each of M rows and N columns of elements in P
 * polarisations. A panel has Mp x Np ports in each polarisation, and each port drives its own block
 * of elements.
 */
public record ArrayShape(
    int rows,
    int columns,
    int polarisations,
    int panelRows,
    int panelColumns,
    int portRows,
    int portColumns) {
  private static final Pattern NOTATION =
      Pattern.compile("\\(?\\s*[1-9]\\d{0,2}(\\s*[,; ]\\s*[1-9]\\d{0,2}){2,6}\\s*\\)?");

  /**
   * Reads (M,N,P), (M,N,P,Mg,Ng) or (M,N,P,Mg,Ng;Mp,Np). Without the last two numbers each element
   * is a port.
   */
  static Optional<ArrayShape> parse(String text) {
    if (!NOTATION.matcher(text.strip()).matches()) {
      return Optional.empty();
    }
    int[] n =
        Pattern.compile("\\d+")
            .matcher(text)
            .results()
            .mapToInt(number -> Integer.parseInt(number.group()))
            .toArray();
    return switch (n.length) {
      case 3 -> Optional.of(new ArrayShape(n[0], n[1], n[2], 1, 1, n[0], n[1]));
      case 5 -> Optional.of(new ArrayShape(n[0], n[1], n[2], n[3], n[4], n[0], n[1]));
      case 7 -> Optional.of(new ArrayShape(n[0], n[1], n[2], n[3], n[4], n[5], n[6]));
      default -> Optional.empty();
    };
  }

  /**
   * One panel with this many ports, each a column of elements. An even number has two
   * polarisations, and an even number of more than eight places lies in two rows.
   */
  static ArrayShape withPorts(int ports, int elementsInPort) {
    int polarisations = ports % 2 == 0 ? 2 : 1;
    int places = ports / polarisations;
    int portRows = places > 8 && places % 2 == 0 ? 2 : 1;
    int columns = places / portRows;
    return new ArrayShape(
        portRows * elementsInPort, columns, polarisations, 1, 1, portRows, columns);
  }

  /** The rows of ports over all panels. */
  public int gridRows() {
    return panelRows * portRows;
  }

  /** The columns of ports over all panels. */
  public int gridColumns() {
    return panelColumns * portColumns;
  }

  /** The places of ports. The polarisations share them. */
  public int places() {
    return gridRows() * gridColumns();
  }

  public int ports() {
    return places() * polarisations;
  }

  int rowsInPort() {
    return rows / portRows;
  }

  int columnsInPort() {
    return columns / portColumns;
  }
}
